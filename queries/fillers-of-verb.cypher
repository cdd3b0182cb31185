// Which words fill the arguments of a verb's frames?
// The association is logDice.
// @param lang: text -- the language
// @param verb: text -- the headword
// @param limit: int = 50 -- the most rows to return
MATCH (:Verb {lang: $lang, headword: $verb})-[:HAS_FRAME]->(f:Frame)
      -[:HAS_ARGUMENT]->(a:Argument)<-[x:FILLS]-(w:Lexeme)
RETURN f.label AS frame, a.deprel AS deprel, a.form AS form, w.lemma AS filler, w.upos AS upos,
       x.count AS occurrences, round(x.association, 2) AS association
ORDER BY occurrences DESC, association DESC, frame, deprel, form, filler, upos
LIMIT $limit
