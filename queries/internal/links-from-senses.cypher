// Which senses of a language translate these senses?
// @param ids: texts -- the senses
// @param lang: text -- the language
UNWIND $ids AS wanted
MATCH (a:Sense {id: wanted})
// Only OPTIONAL makes Ladybug start from the ids.
OPTIONAL MATCH (a)-[m:MEANS]->(b:Sense)
WITH wanted, m, b WHERE b.lang = $lang
RETURN wanted AS source, b.id AS target, b.verb AS verb, b.label AS label,
       b.lang AS lang, m.kind AS kind, m.count AS count, m.score AS score,
       m.weight AS weight, m.probability AS probability,
       m.reverse_probability AS reverse_probability,
       m.verb_probability AS verb_probability,
       m.verb_reverse_probability AS verb_reverse_probability, m.mapping AS mapping,
       m.source_filler AS source_filler, m.target_filler AS target_filler,
       m.fillers AS fillers, m.source_examples AS source_examples,
       m.target_examples AS target_examples, m.example_keys AS example_keys
