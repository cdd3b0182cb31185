// With which occurrences in a language are those of these verbs linked, and through which slots?
// The link's slots are as it is stored, from the language whose code sorts first.
// @param ids: texts -- the verbs
// @param lang: text -- the other language
MATCH (f:Frame)<-[i:INSTANCE_OF]-(a:Occurrence)-[l:ALIGNED_WITH]-(b:Occurrence)
      -[j:INSTANCE_OF]->(g:Frame), (b)-[:IN_SENTENCE]->(s:Sentence)
WHERE f.verb IN $ids AND g.lang = $lang
RETURN a.id AS source, f.headword AS verb, f.label AS label, i.slots AS slots,
       b.id AS target, g.headword AS target_verb, g.label AS target_label, j.slots AS target_slots,
       l.dependent_source_slot AS first_slots, l.dependent_target_slot AS second_slots,
       s.text AS text, b.word AS word
ORDER BY source, target
