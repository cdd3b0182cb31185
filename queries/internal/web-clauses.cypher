// Which verbs does a sentence have, in which senses, and which words fill their roles?
// @param sentence: int -- the sentence
MATCH (s:Sentence {id: $sentence})<-[:IN_SENTENCE]-(o:Occurrence)-[u:IN_SENSE]->(e:Sense)
RETURN o.id AS id, o.word AS word, o.particle AS particle, o.dependent_word AS words,
       u.slots AS roles, e.id AS sense
ORDER BY id
