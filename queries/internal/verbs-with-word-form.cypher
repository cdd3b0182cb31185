// Which verbs of a language were seen in this word form?
// @param lang: text -- the language
// @param name: text -- the form, in lower case
MATCH (v:Verb)
WHERE v.lang = $lang AND $name IN v.forms
RETURN v.id AS id, v.headword AS headword, v.count AS count
ORDER BY count DESC, headword
