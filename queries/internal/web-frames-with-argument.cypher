// Which frames have an argument like this?
// @param lang: text -- the language, or nothing for any
// @param form: text -- a form, a relation or both (obl:na+Acc), or nothing for any
// @param functor: text -- the functor, or nothing for any
// @param source: text -- where the functor comes from, or nothing for anywhere
// @param confidence: real -- the least confidence of the functor
// @param rivals: int -- the least number of rival functors
// @param least: int -- the least count of the frame
MATCH (f:Frame)-[:HAS_ARGUMENT]->(a:Argument)
WHERE (size($lang) = 0 OR a.lang = $lang)
  AND (size($form) = 0 OR a.form = $form OR a.deprel = $form OR a.deprel + ':' + a.form = $form)
  AND (size($functor) = 0 OR a.functor = $functor)
  AND (size($source) = 0 OR a.functor_source = $source)
  AND a.functor_confidence >= $confidence AND size(a.functor_rivals) >= $rivals
  AND f.count >= $least
RETURN DISTINCT f.verb AS verb, f.id AS id
