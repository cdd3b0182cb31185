// In which sentences does a verb have a given sense?
// @param lang: text -- the language
// @param verb: text -- the headword
// @param sense: int = 1 -- the number of the sense
// @param limit: int = 50 -- the most rows to return
MATCH (:Verb {lang: $lang, headword: $verb})-[:HAS_SENSE]->(m:Sense)
      <-[:IN_SENSE]-(o:Occurrence)-[:IN_SENTENCE]->(s:Sentence)
WHERE m.number = $sense
RETURN s.corpus AS corpus, s.sent_id AS sent_id, o.word AS word, s.text AS text
ORDER BY corpus, sent_id, word, text
LIMIT $limit
