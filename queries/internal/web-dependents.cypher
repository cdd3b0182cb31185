// Which forms stand with each occurrence of a verb, and which of them fill its arguments?
// @param verb: text -- the verb's id
MATCH (v:Verb {id: $verb})-[:HAS_FRAME]->(f:Frame)<-[i:INSTANCE_OF]-(o:Occurrence)
RETURN o.id AS id, o.dependent_form AS forms, i.slots AS arguments
