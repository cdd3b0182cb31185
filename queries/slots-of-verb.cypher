// Which slot of a Vallex entry does each argument of a verb take?
// A frame may match several entries; the score is that of the match.
// @param lang: text -- the language
// @param verb: text -- the headword
// @param limit: int = 50 -- the most rows to return
MATCH (:Verb {lang: $lang, headword: $verb})-[:HAS_FRAME]->(f:Frame)-[:HAS_ARGUMENT]->(a:Argument)
      -[t:TAKES_SLOT]->(s:Slot)<-[:HAS_SLOT]-(e:VallexFrame)
RETURN f.label AS frame, f.count AS occurrences, e.vallex AS vallex, e.entry AS entry,
       round(t.score, 3) AS score, a.position AS argument, a.form AS form,
       s.position AS slot, s.functor AS functor, s.status AS status
ORDER BY occurrences DESC, frame, score DESC, vallex, entry, argument
LIMIT $limit
