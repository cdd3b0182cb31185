// What are the roles of these senses?
// @param ids: texts -- the senses
UNWIND $ids AS wanted
MATCH (s:Sense {id: wanted})
// Only OPTIONAL makes Ladybug start from the ids.
OPTIONAL MATCH (s)-[:HAS_ROLE]->(r:Role)
WITH wanted, r WHERE r.id IS NOT NULL
RETURN wanted AS sense, r.id AS id, r.position AS position, r.functor AS functor,
       r.functor_source AS functor_source, r.functor_confidence AS functor_confidence,
       r.`optional` AS omissible, r.count AS count, r.forms AS forms,
       r.form_shares AS form_shares, r.word AS word
ORDER BY sense, position
