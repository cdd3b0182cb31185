// Which verbs take one form here and another there, as far as a pivot language shows?
// The links are an estimate, as in pivot-form-correspondences. The two sentences translate each
// other only where `parallel` is true, that is, where both translate one sentence of the pivot.
// @param source: text -- the source language
// @param target: text -- the target language
// @param via: text -- the pivot language
// @param source_form: text -- a form, a relation or both: Dat, obj, obl:na+Acc
// @param target_form: text -- the same for the target language
// @param limit: int = 50 -- the most rows to return
MATCH (m:Argument {lang: $via})-[e:CORRESPONDS]->(:Argument {lang: $target})
WITH m, sum(e.count) AS onward
MATCH (a:Argument {lang: $source})-[c:CORRESPONDS]->(m)-[d:CORRESPONDS]->(b:Argument {lang: $target})
WHERE c.count > 0 AND d.count > 0
  AND (a.form = $source_form OR a.deprel = $source_form OR a.deprel + ':' + a.form = $source_form)
  AND (b.form = $target_form OR b.deprel = $target_form OR b.deprel + ':' + b.form = $target_form)
MATCH (f:Frame)-[:HAS_ARGUMENT]->(a)
MATCH (g:Frame)-[:HAS_ARGUMENT]->(b)
WITH f, g, sum(1.0 * c.count * d.count / onward) AS estimate
OPTIONAL MATCH (f)<-[:INSTANCE_OF]-(o:Occurrence)-[:ALIGNED_WITH]-(:Occurrence {lang: $via})
               -[:ALIGNED_WITH]-(:Occurrence)-[:INSTANCE_OF]->(g)
WITH f, g, estimate, min(o.id) AS witness
// The two engines number a list alike only from its end.
WITH f.headword AS source_verb, g.headword AS target_verb, round(sum(estimate), 2) AS links,
     min(witness) AS shared, min(f.examples[-size(f.examples)]) AS source_example,
     min(g.examples[-size(g.examples)]) AS target_example
WITH source_verb, target_verb, links, shared IS NOT NULL AS parallel, target_example,
     coalesce(shared, source_example) AS source_example
MATCH (o:Occurrence {id: source_example})-[:IN_SENTENCE]->(s:Sentence)
OPTIONAL MATCH (o)-[:ALIGNED_WITH]-(:Occurrence {lang: $via})-[:ALIGNED_WITH]-(p:Occurrence {lang: $target})
WITH source_verb, target_verb, links, parallel, s.text AS source_text,
     min(CASE WHEN NOT parallel THEN target_example WHEN p.verb = target_verb THEN p.id END) AS example
MATCH (:Occurrence {id: example})-[:IN_SENTENCE]->(t:Sentence)
RETURN source_verb, target_verb, links, 'inferred' AS evidence, $via AS via,
       source_text, t.text AS target_text, parallel
ORDER BY links DESC, source_verb, target_verb
LIMIT $limit
