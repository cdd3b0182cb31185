// What are these senses?
// @param ids: texts -- the senses
UNWIND $ids AS wanted
MATCH (s:Sense {id: wanted})
// Only OPTIONAL makes Ladybug start from the ids.
OPTIONAL MATCH (v:Verb)-[:HAS_SENSE]->(s)
RETURN s.id AS id, s.lang AS lang, v.lemma AS lemma, s.headword AS verb, s.number AS number,
       s.label AS label, s.kind AS kind, s.count AS count, s.vallex_entry AS vallex_entry,
       s.gloss AS gloss, s.manual AS manual, s.checked AS checked, s.marginal AS marginal
