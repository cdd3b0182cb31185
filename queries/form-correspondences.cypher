// How do one language's cases and prepositions map to another's?
// If no corpus joins the languages, or `via` names a pivot, pivot-form-correspondences answers.
// @param source: text -- the source language
// @param target: text -- the target language
// @param form: text = "" -- only this source form, relation or both; empty for all
// @param limit: int = 50 -- the most rows to return
MATCH (a:Argument {lang: $source})-[c:CORRESPONDS]->(b:Argument {lang: $target})
WHERE c.count > 0
  AND ($form = '' OR a.form = $form OR a.deprel = $form OR a.deprel + ':' + a.form = $form)
RETURN a.deprel AS source_deprel, a.form AS source_form,
       b.deprel AS target_deprel, b.form AS target_form, sum(c.count) AS links
ORDER BY links DESC, source_deprel, source_form, target_deprel, target_form
LIMIT $limit
