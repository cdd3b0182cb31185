// Which verbs differ from these in aspect?
// @param ids: texts -- the verbs
UNWIND $ids AS wanted
MATCH (v:Verb {id: wanted})
// Only OPTIONAL makes Ladybug start from the ids.
OPTIONAL MATCH (v)-[p:ASPECT_PAIR]->(w:Verb)
WITH wanted, p, w WHERE w.id IS NOT NULL
RETURN wanted AS verb, w.headword AS headword, p.aspect AS aspect, p.score AS score
ORDER BY verb, score DESC, headword
