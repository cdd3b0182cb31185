// From where did each argument of a verb get its functor?
// A row names the argument one step back, and the one with which the whole path begins.
// @param lang: text -- the language
// @param verb: text -- the headword
// @param limit: int = 50 -- the most rows to return
MATCH (:Verb {lang: $lang, headword: $verb})-[:HAS_FRAME]->(f:Frame)-[:HAS_ARGUMENT]->(a:Argument)
      -[p:PROJECTED_FROM]->(b:Argument)
MATCH (g:Frame)-[:HAS_ARGUMENT]->(b)
WITH f, a, p, b, g, p.origin AS first
MATCH (h:Frame)-[:HAS_ARGUMENT]->(:Argument {id: first})
RETURN f.label AS frame, f.count AS occurrences, a.position AS argument, a.functor AS functor,
       p.kind AS link, g.lang AS from_lang, g.headword AS from_verb, g.label AS from_frame,
       b.position AS from_argument, p.steps AS steps,
       h.lang AS origin_lang, h.headword AS origin_verb
ORDER BY occurrences DESC, frame, argument
LIMIT $limit
