// Which frames were folded into each sense of a verb?
// A frame is marginal if it has a form that the sense does not list.
// @param lang: text -- the language
// @param verb: text -- the headword
// @param limit: int = 50 -- the most rows to return
MATCH (:Verb {lang: $lang, headword: $verb})-[:HAS_SENSE]->(s:Sense)-[r:REALISED_AS]->(f:Frame)
RETURN s.number AS sense, s.label AS label, f.label AS frame, r.count AS occurrences,
       r.marginal AS marginal
ORDER BY sense, occurrences DESC, frame
LIMIT $limit
