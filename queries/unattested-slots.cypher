// Which slots of a Vallex does no argument take, though frames of the corpus match their entry?
// @param lang: text -- the language
// @param limit: int = 50 -- the most rows to return
MATCH (f:Frame)-[:MATCHES]->(e:VallexFrame {lang: $lang})
WITH e, sum(f.count) AS occurrences
MATCH (e)-[:HAS_SLOT]->(s:Slot)
WHERE NOT EXISTS { MATCH (:Argument)-[:TAKES_SLOT]->(s) }
RETURN e.headword AS verb, e.vallex AS vallex, e.entry AS entry, occurrences,
       s.position AS slot, s.functor AS functor, s.status AS status, s.forms AS forms
ORDER BY occurrences DESC, verb, vallex, entry, slot
LIMIT $limit
