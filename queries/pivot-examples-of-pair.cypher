// In which sentences do two verbs translate the same verb of a pivot language?
// @param source: text -- the source language
// @param target: text -- the target language
// @param via: text -- the pivot language
// @param source_verb: text -- a headword of the source language
// @param target_verb: text -- a headword of the target language
// @param limit: int = 50 -- the most rows to return
MATCH (:Verb {lang: $source, headword: $source_verb})-[:HAS_FRAME]->(:Frame)
      <-[:INSTANCE_OF]-(a:Occurrence)-[:ALIGNED_WITH]-(m:Occurrence)-[:ALIGNED_WITH]-(b:Occurrence)
WHERE m.lang = $via AND b.lang = $target AND b.verb = $target_verb
MATCH (a)-[:IN_SENTENCE]->(s:Sentence), (b)-[:IN_SENTENCE]->(t:Sentence)
RETURN DISTINCT s.corpus AS corpus, s.sent_id AS sent_id, s.text AS source_text,
       t.text AS target_text, 'inferred' AS evidence, $via AS via, m.verb AS pivot_verb
ORDER BY corpus, sent_id, source_text, target_text, pivot_verb
LIMIT $limit
