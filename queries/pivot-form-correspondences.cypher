// How do one language's cases and prepositions map to another's, through a pivot language?
// The links are an estimate: each link of an argument with the pivot is shared out among the
// arguments with which the pivot's argument is linked in the target language.
// @param source: text -- the source language
// @param target: text -- the target language
// @param via: text -- the pivot language
// @param form: text = "" -- only this source form, relation or both; empty for all
// @param limit: int = 50 -- the most rows to return
MATCH (m:Argument {lang: $via})-[e:CORRESPONDS]->(:Argument {lang: $target})
WITH m, sum(e.count) AS onward
MATCH (a:Argument {lang: $source})-[c:CORRESPONDS]->(m)-[d:CORRESPONDS]->(b:Argument {lang: $target})
WHERE c.count > 0 AND d.count > 0
  AND ($form = '' OR a.form = $form OR a.deprel = $form OR a.deprel + ':' + a.form = $form)
RETURN a.deprel AS source_deprel, a.form AS source_form,
       b.deprel AS target_deprel, b.form AS target_form,
       round(sum(1.0 * c.count * d.count / onward), 2) AS links, 'inferred' AS evidence, $via AS via
ORDER BY links DESC, source_deprel, source_form, target_deprel, target_form
LIMIT $limit
