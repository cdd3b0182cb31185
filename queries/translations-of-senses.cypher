// With which senses of another language is each sense of a verb linked directly?
// All links are listed, whatever their score. For pivots, use `valency lookup`.
// @param source: text -- the source language
// @param target: text -- the target language
// @param verb: text -- a headword of the source language
// @param limit: int = 50 -- the most rows to return
MATCH (:Verb {lang: $source, headword: $verb})-[:HAS_SENSE]->(s:Sense)-[m:MEANS]->(t:Sense)
WHERE t.lang = $target
RETURN s.number AS sense, s.label AS label, t.headword AS target_verb, t.number AS target_sense,
       t.label AS target_label, m.kind AS kind, m.count AS links, round(m.score, 3) AS score
ORDER BY sense, score DESC, target_verb, target_sense
LIMIT $limit
