// Which relations, forms and functors do the arguments of a language have? The commonest first.
// @param lang: text -- the language
MATCH (a:Argument {lang: $lang})
RETURN a.deprel AS deprel, a.form AS form, a.functor AS functor, sum(a.expressed) AS occurrences
ORDER BY occurrences DESC, deprel, form, functor
