// In which sentences does one verb translate another?
// If no corpus joins the languages, or `via` names a pivot, pivot-examples-of-pair answers.
// @param source: text -- the source language
// @param target: text -- the target language
// @param source_verb: text -- a headword of the source language
// @param target_verb: text -- a headword of the target language
// @param limit: int = 50 -- the most rows to return
MATCH (:Verb {lang: $source, headword: $source_verb})-[:HAS_FRAME]->(:Frame)
      <-[:INSTANCE_OF]-(a:Occurrence)-[:ALIGNED_WITH]-(b:Occurrence)
WHERE b.lang = $target AND b.verb = $target_verb
MATCH (a)-[:IN_SENTENCE]->(s:Sentence), (b)-[:IN_SENTENCE]->(t:Sentence)
RETURN DISTINCT s.corpus AS corpus, s.sent_id AS sent_id, s.text AS source_text,
       t.text AS target_text
ORDER BY corpus, sent_id, source_text, target_text
LIMIT $limit
