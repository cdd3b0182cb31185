// Which are the occurrences of a sense, and which dependents fill their roles and arguments?
// @param sense: text -- the sense
MATCH (s:Sense {id: $sense})<-[u:IN_SENSE]-(o:Occurrence)-[i:INSTANCE_OF]->(f:Frame)
RETURN o.id AS id, u.slots AS roles, i.slots AS arguments, f.label AS frame,
       o.dependent_lemma AS lemmas, o.dependent_form AS forms
ORDER BY id
