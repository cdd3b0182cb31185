// Which words and which tree does a sentence have?
// @param sentence: int -- the sentence
MATCH (s:Sentence {id: $sentence})
RETURN s.corpus AS corpus, s.lang AS lang, s.sent_id AS sent_id, s.text AS text,
       s.tokens AS tokens, s.heads AS heads, s.relations AS relations
