// Which sentences of a corpus have this name, in any language?
// @param corpus: text -- the corpus
// @param sent_id: text -- the name
MATCH (s:Sentence {sent_id: $sent_id})
WHERE s.corpus = $corpus
RETURN s.id AS id, s.lang AS lang
ORDER BY lang, id
