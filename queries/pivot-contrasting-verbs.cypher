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
// The two engines number a list alike only from its end.
WITH f.headword AS source_verb, g.headword AS target_verb,
     round(sum(1.0 * c.count * d.count / onward), 2) AS links,
     min(f.examples[-size(f.examples)]) AS source_example,
     min(g.examples[-size(g.examples)]) AS target_example
ORDER BY links DESC, source_verb, target_verb
LIMIT $limit
OPTIONAL MATCH (x:Argument)<-[:HAS_ARGUMENT]-(:Frame)<-[:INSTANCE_OF]-(o:Occurrence {lang: $source})
               -[:ALIGNED_WITH]-(:Occurrence {lang: $via})-[:ALIGNED_WITH]-(p:Occurrence {lang: $target})
               -[:INSTANCE_OF]->(:Frame)-[:HAS_ARGUMENT]->(y:Argument)
WHERE o.verb = source_verb AND p.verb = target_verb
  AND (x.form = $source_form OR x.deprel = $source_form OR x.deprel + ':' + x.form = $source_form)
  AND (y.form = $target_form OR y.deprel = $target_form OR y.deprel + ':' + y.form = $target_form)
WITH source_verb, target_verb, links, source_example, target_example, min(o.id) AS shared
WITH source_verb, target_verb, links, shared IS NOT NULL AS parallel, target_example,
     coalesce(shared, source_example) AS source_example
MATCH (o:Occurrence {id: source_example})-[:IN_SENTENCE]->(s:Sentence)
OPTIONAL MATCH (o)-[:ALIGNED_WITH]-(:Occurrence {lang: $via})-[:ALIGNED_WITH]-(p:Occurrence {lang: $target})
WITH source_verb, target_verb, links, parallel, target_example, s.text AS source_text,
     min(CASE WHEN p.verb = target_verb THEN p.id END) AS counterpart
WITH source_verb, target_verb, links, parallel, source_text,
     CASE WHEN parallel THEN counterpart ELSE target_example END AS example
MATCH (:Occurrence {id: example})-[:IN_SENTENCE]->(t:Sentence)
RETURN source_verb, target_verb, links, 'inferred' AS evidence, $via AS via,
       source_text, t.text AS target_text, parallel
ORDER BY links DESC, source_verb, target_verb
