// Where do these frames lead in a language, in one step?
// A frame's rarest links are left out, which keeps hubs cheap to cross.
// @param ids: texts -- the frames
// @param lang: text -- the language to step into
// @param floor: real -- the least probability
UNWIND $ids AS wanted
MATCH (a:Frame {id: wanted})
// Only OPTIONAL makes Ladybug start from the ids.
OPTIONAL MATCH (a)-[t:TRANSLATES]->(b:Frame)
WITH wanted, t, b WHERE b.lang = $lang AND t.probability >= $floor
RETURN wanted AS source, b.id AS target, b.verb AS verb, t.kind AS kind, t.count AS count,
       t.probability AS probability, t.reverse_probability AS reverse_probability,
       t.confidence AS confidence, t.mapping AS mapping,
       t.source_examples AS source_examples, t.target_examples AS target_examples
