// Which senses do these verbs have?
// @param ids: texts -- the verbs
UNWIND $ids AS wanted
MATCH (v:Verb {id: wanted})
// Only OPTIONAL makes Ladybug start from the ids.
OPTIONAL MATCH (v)-[:HAS_SENSE]->(s:Sense)
WITH wanted, s WHERE s.id IS NOT NULL
RETURN wanted AS verb, s.id AS id, s.lang AS lang, s.label AS label, s.kind AS kind,
       s.number AS number, s.count AS count, s.examples AS examples
ORDER BY verb, number
