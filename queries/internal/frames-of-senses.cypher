// In which frames were these senses seen?
// @param ids: texts -- the senses
UNWIND $ids AS wanted
MATCH (s:Sense {id: wanted})
// Only OPTIONAL makes Ladybug start from the ids.
OPTIONAL MATCH (s)-[r:REALISED_AS]->(f:Frame)
WITH wanted, r, f WHERE f.id IS NOT NULL
RETURN wanted AS sense, f.id AS frame, f.label AS label, r.count AS count, r.marginal AS marginal
ORDER BY sense, count DESC, frame
