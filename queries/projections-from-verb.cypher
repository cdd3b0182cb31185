// To which verbs do the functors of a verb spread by projection?
// These are the verbs that a correction of its functors is likeliest to change.
// @param lang: text -- the language
// @param verb: text -- the headword
// @param limit: int = 50 -- the most rows to return
MATCH (:Verb {lang: $lang, headword: $verb})-[:HAS_FRAME]->(:Frame)-[:HAS_ARGUMENT]->(a:Argument)
MATCH p = (a)<-[:PROJECTED_FROM*1..6]-(b:Argument)
MATCH (g:Frame)-[:HAS_ARGUMENT]->(b)
WHERE g.lang <> $lang OR g.headword <> $verb
WITH g, b, min(length(p)) AS distance
RETURN g.lang AS target_lang, g.headword AS target_verb, b.functor AS functor,
       min(distance) AS steps, count(b) AS arguments, sum(g.count) AS occurrences
ORDER BY occurrences DESC, target_lang, target_verb, functor
LIMIT $limit
