// Which words typically fill these roles?
// @param ids: texts -- the roles
UNWIND $ids AS wanted
MATCH (r:Role {id: wanted})
// Only OPTIONAL makes Ladybug start from the ids.
OPTIONAL MATCH (r)<-[t:TYPICAL_OF]-(:Lexeme)
WITH wanted, t WHERE t.rank IS NOT NULL
RETURN wanted AS role, t.rank AS rank, t.lemma AS lemma, t.count AS count,
       t.association AS association, t.examples AS examples,
       t.translation_langs AS translation_langs, t.translation_verbs AS translation_verbs,
       t.translation_fillers AS translation_fillers, t.translation_counts AS translation_counts
ORDER BY role, rank
