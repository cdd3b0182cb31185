// Which synonym classes do these senses belong to?
// @param ids: texts -- the senses
UNWIND $ids AS wanted
MATCH (s:Sense {id: wanted})
// Only OPTIONAL makes Ladybug start from the ids.
OPTIONAL MATCH (s)-[:IN_CLASS]->(c:Class)
WITH wanted, c WHERE c.id IS NOT NULL
RETURN wanted AS sense, c.id AS id
