// Which verbs take one form here and another there, such as Dat in Czech and obj in French?
// Each pair of verbs comes with its shortest sentence. If no corpus joins the languages, or `via`
// names a pivot, pivot-contrasting-verbs answers.
// @param source: text -- the source language
// @param target: text -- the target language
// @param source_form: text -- a form, a relation or both: Dat, obj, obl:na+Acc
// @param target_form: text -- the same for the target language
// @param limit: int = 50 -- the most rows to return
MATCH (a:Argument {lang: $source})<-[:HAS_ARGUMENT]-(:Frame)<-[i:INSTANCE_OF]-(o:Occurrence)
WHERE a.form = $source_form OR a.deprel = $source_form OR a.deprel + ':' + a.form = $source_form
// The two engines number a list alike only from its end.
WITH o, i.slots[a.position - size(i.slots) - 1] AS here
MATCH (o)-[l:ALIGNED_WITH]-(p:Occurrence)-[j:INSTANCE_OF]->(:Frame)-[:HAS_ARGUMENT]->(b:Argument)
WHERE p.lang = $target
  AND (b.form = $target_form OR b.deprel = $target_form OR b.deprel + ':' + b.form = $target_form)
WITH o, p, l, here, j.slots[b.position - size(j.slots) - 1] AS there
UNWIND range(1, size(l.dependent_source_slot)) AS k
WITH o, p, here, there, l.dependent_source_slot[-k] AS one, l.dependent_target_slot[-k] AS other
// A link starts in the language whose code sorts first.
WHERE (o.lang < p.lang AND one = here AND other = there)
   OR (o.lang > p.lang AND one = there AND other = here)
MATCH (o)-[:IN_SENTENCE]->(s:Sentence), (p)-[:IN_SENTENCE]->(t:Sentence)
WITH o.verb AS source_verb, p.verb AS target_verb, s.text AS original, t.text AS translation,
     size(s.text) * 1000000000 + s.id / 8192 % 1000000000 AS rank
WITH source_verb, target_verb, count(*) AS links, min(rank) AS least,
     collect({rank: rank, original: original, translation: translation}) AS examples
UNWIND examples AS example
WITH source_verb, target_verb, links, least, example WHERE example.rank = least
RETURN source_verb, target_verb, links, 'attested' AS evidence, '' AS via,
       min(example.original) AS source_text, min(example.translation) AS target_text
ORDER BY links DESC, source_verb, target_verb
LIMIT $limit
