// Which verbs of a language have this idiom or light verb construction?
// @param lang: text -- the language
// @param name: text -- the phrase, in lower case
MATCH (v:Verb)-[:HAS_SENSE]->(s:Sense)
WHERE s.lang = $lang AND s.kind <> 'plain' AND toLower(s.label) = $name
RETURN DISTINCT v.id AS id, v.headword AS headword
ORDER BY headword
