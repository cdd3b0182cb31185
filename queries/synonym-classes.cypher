// Which are the largest synonym classes that a language has a part in?
// @param lang: text -- the language
// @param limit: int = 50 -- the most rows to return
MATCH (s:Sense {lang: $lang})-[:IN_CLASS]->(c:Class)
WITH c, count(s) AS senses, sum(s.count) AS occurrences
RETURN c.id AS id, c.label AS class, c.size AS members, senses, occurrences
ORDER BY members DESC, occurrences DESC, id
LIMIT $limit
