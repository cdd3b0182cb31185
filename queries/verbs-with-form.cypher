// Which verbs take an argument in a given form?
// @param lang: text -- the language
// @param form: text -- a form, a relation or both: Dat, for, obj, obl:na+Acc
// @param limit: int = 50 -- the most rows to return
MATCH (f:Frame)-[:HAS_ARGUMENT]->(a:Argument {lang: $lang})
WHERE a.form = $form OR a.deprel = $form OR a.deprel + ':' + a.form = $form
RETURN f.headword AS verb, f.label AS frame, a.functor AS functor, f.count AS occurrences
ORDER BY occurrences DESC, verb, frame, functor
LIMIT $limit
