// In which sentences do these occurrences stand, and which words fill their roles?
// @param ids: ints -- the occurrences
UNWIND $ids AS wanted
MATCH (o:Occurrence {id: wanted})
// Only OPTIONAL makes Ladybug start from the ids.
OPTIONAL MATCH (s:Sentence)<-[:IN_SENTENCE]-(o)-[i:IN_SENSE]->(:Sense)
RETURN o.id AS id, s.corpus AS corpus, s.lang AS lang, s.sent_id AS sent_id, s.text AS text,
       s.tokens AS tokens, o.word AS word, o.particle AS particle,
       i.slots AS slots, o.dependent_word AS words
