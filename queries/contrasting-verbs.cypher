// Which verbs take one form here and another there, such as Dat in Czech and obj in French?
// Each pair of verbs comes with a sentence, a short one if it has any. If no corpus joins the
// languages, or `via` names a pivot, pivot-contrasting-verbs answers.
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
MATCH (o)-[:IN_SENTENCE]->(s:Sentence)
WITH o.verb AS source_verb, p.verb AS target_verb, count(*) AS links, min(o.id) AS first,
     min(CASE WHEN size(s.text) <= 120 THEN o.id END) AS short,
     min(CASE WHEN size(s.text) <= 60 THEN o.id END) AS shorter
WITH source_verb, target_verb, links, coalesce(shorter, short, first) AS example
MATCH (o:Occurrence {id: example})-[:IN_SENTENCE]->(s:Sentence)
// Only OPTIONAL makes Ladybug start from these occurrences.
OPTIONAL MATCH (o)-[:ALIGNED_WITH]-(p:Occurrence {lang: $target})
WITH source_verb, target_verb, links, s.text AS source_text,
     min(CASE WHEN p.verb = target_verb THEN p.id END) AS counterpart
MATCH (:Occurrence {id: counterpart})-[:IN_SENTENCE]->(t:Sentence)
RETURN source_verb, target_verb, links, 'attested' AS evidence, '' AS via,
       source_text, t.text AS target_text
ORDER BY links DESC, source_verb, target_verb
LIMIT $limit
