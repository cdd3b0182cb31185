// How do the roles of two linked senses correspond?
// @param sense: text -- one sense
// @param target: text -- the other
MATCH (s:Sense {id: $sense})-[m:MEANS]->(t:Sense {id: $target})
RETURN m.mapping AS mapping
