// Which idioms and light-verb constructions does a language have?
// @param lang: text -- the language
// @param verb: text = "" -- only those of this headword; empty for all
// @param limit: int = 50 -- the most rows to return
MATCH (s:Sense {lang: $lang})
WHERE s.kind <> 'plain' AND ($verb = '' OR s.headword = $verb)
RETURN s.label AS phrase, s.kind AS kind, s.headword AS verb, s.number AS sense,
       s.pattern AS pattern, s.count AS occurrences
ORDER BY occurrences DESC, verb, sense
LIMIT $limit
