// Which senses does the lexicon have?
MATCH (s:Sense)
RETURN s.id AS id, s.verb AS verb, s.lang AS lang, s.label AS label, s.kind AS kind,
       s.number AS number, s.count AS count, s.checked AS checked
