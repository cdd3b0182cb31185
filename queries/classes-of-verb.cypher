// Which senses, in all languages, share a synonym class with each sense of a verb?
// @param lang: text -- the language
// @param verb: text -- the headword
// @param limit: int = 50 -- the most rows to return
MATCH (:Verb {lang: $lang, headword: $verb})-[:HAS_SENSE]->(s:Sense)-[:IN_CLASS]->(c:Class)
      <-[:IN_CLASS]-(t:Sense)
WHERE t.id <> s.id
RETURN s.number AS sense, c.label AS class, t.lang AS member_lang, t.headword AS member_verb,
       t.number AS member_sense, t.label AS member_label, t.pattern AS pattern,
       t.count AS occurrences
ORDER BY sense, member_lang, occurrences DESC, member_verb, member_sense
LIMIT $limit
