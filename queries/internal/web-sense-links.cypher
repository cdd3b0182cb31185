// Which occurrences of two senses translate each other, surest first?
// @param sense: text -- one sense
// @param target: text -- the other
MATCH (s:Sense {id: $sense})<-[:IN_SENSE]-(a:Occurrence)-[l:ALIGNED_WITH]-(b:Occurrence)
      -[:IN_SENSE]->(t:Sense {id: $target})
RETURN a.id AS source, b.id AS target, l.score AS score
ORDER BY score DESC, source, target
