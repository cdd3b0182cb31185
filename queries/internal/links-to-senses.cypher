// In which sentences, and with which fillers, do senses of a language translate as these senses?
// @param ids: texts -- the senses
// @param lang: text -- the language
UNWIND $ids AS wanted
MATCH (a:Sense {id: wanted})
// Only OPTIONAL makes Ladybug start from the ids.
OPTIONAL MATCH (a)<-[m:MEANS]-(b:Sense)
WITH wanted, m, b WHERE b.lang = $lang
RETURN wanted AS sense, b.id AS source, m.fillers AS fillers, m.example_keys AS example_keys,
       m.source_examples AS source_examples, m.target_examples AS target_examples
