// Which verbs combine several roles in one frame, such as ADDR as Dat and PAT as a clause?
// `guessed` counts the roles whose functor is only a guess.
// @param lang: text -- the language
// @param roles: texts -- functors, each with a form or without, such as "ADDR Dat, PAT clause"
// @param limit: int = 50 -- the most rows to return
MATCH (f:Frame {lang: $lang})-[:HAS_ARGUMENT]->(a:Argument)
UNWIND $roles AS role
WITH f, a, role, a.functor + ' ' AS opening
WHERE role = a.functor OR role = opening + a.form OR role = opening + a.deprel
   OR role = opening + a.deprel + ':' + a.form
   OR (role = opening + 'clause' AND a.deprel IN ['csubj', 'ccomp', 'xcomp'])
WITH f, role, min(CASE WHEN a.functor_source = 'default' THEN 1 ELSE 0 END) AS guess
WITH f, count(role) AS found, sum(guess) AS guessed
WHERE found = size($roles)
// The two engines number a list alike only from its end.
WITH f, guessed, f.examples[-size(f.examples)] AS example
MATCH (:Occurrence {id: example})-[:IN_SENTENCE]->(s:Sentence)
RETURN f.headword AS verb, f.label AS frame, f.count AS occurrences, guessed, s.text AS text
ORDER BY occurrences DESC, verb, frame
LIMIT $limit
