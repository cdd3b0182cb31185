// Which verbs of a language have this headword or lemma?
// @param lang: text -- the language
// @param name: text -- a headword or a lemma
MATCH (v:Verb)
WHERE v.lang = $lang AND (v.headword = $name OR v.lemma = $name)
RETURN v.id AS id, v.headword AS headword, v.count AS count
ORDER BY count DESC, headword
