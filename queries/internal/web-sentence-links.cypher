// With which verbs are the verbs of a sentence linked, and through which dependents?
// The slots are those of the link as it is stored, from the language whose code sorts first.
// @param sentence: int -- the sentence
MATCH (s:Sentence {id: $sentence})<-[:IN_SENTENCE]-(a:Occurrence)-[l:ALIGNED_WITH]-(b:Occurrence)
RETURN a.id AS source, b.id AS target, b.lang AS lang, b.sentence AS sentence, l.score AS score,
       l.dependent_source_slot AS first_slots, l.dependent_target_slot AS second_slots
ORDER BY source, target
