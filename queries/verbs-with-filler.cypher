// Which verbs take a given word as an argument, and in which form?
// @param lang: text -- the language
// @param filler: text -- a lemma, such as decision
// @param limit: int = 50 -- the most rows to return
MATCH (w:Lexeme {lang: $lang, lemma: $filler})-[x:FILLS]->(a:Argument)<-[:HAS_ARGUMENT]-(f:Frame)
RETURN f.headword AS verb, a.deprel AS deprel, a.form AS form, sum(x.count) AS occurrences
ORDER BY occurrences DESC, verb, deprel, form
LIMIT $limit
