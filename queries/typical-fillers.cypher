// Which words are typical of each role in each sense of a verb?
// This is the verb's word sketch. The association is logDice.
// @param lang: text -- the language
// @param verb: text -- the headword
// @param limit: int = 50 -- the most rows to return
MATCH (:Verb {lang: $lang, headword: $verb})-[:HAS_SENSE]->(s:Sense)
      -[:HAS_ROLE]->(r:Role)<-[x:TYPICAL_OF]-(w:Lexeme)
RETURN s.number AS sense, r.position AS role, r.functor AS functor,
       r.functor_source AS functor_source, x.rank AS rank, w.lemma AS filler,
       x.count AS occurrences, round(x.association, 2) AS association
ORDER BY sense, role, rank, filler
LIMIT $limit
