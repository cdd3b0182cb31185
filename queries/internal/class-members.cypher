// Which senses do these synonym classes have?
// @param ids: texts -- the classes
UNWIND $ids AS wanted
MATCH (c:Class {id: wanted})
// Only OPTIONAL makes Ladybug start from the ids.
OPTIONAL MATCH (c)<-[i:IN_CLASS]-(s:Sense)
WITH wanted, c, i, s WHERE s.id IS NOT NULL
RETURN wanted AS id, c.label AS name, c.roles AS functors, s.id AS sense, s.lang AS lang,
       s.label AS label, s.count AS count, s.marginal AS marginal, i.roles AS roles,
       i.score AS score
ORDER BY id, lang, count DESC, sense
