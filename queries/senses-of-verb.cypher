// Which senses does a verb have?
// @param lang: text -- the language
// @param verb: text -- the headword
MATCH (:Verb {lang: $lang, headword: $verb})-[:HAS_SENSE]->(s:Sense)
RETURN s.number AS sense, s.label AS label, s.kind AS kind, s.pattern AS pattern,
       s.count AS occurrences, s.vallex_entry AS vallex_entry, s.gloss AS gloss
ORDER BY sense
