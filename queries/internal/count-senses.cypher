// How many senses has each language?
MATCH (s:Sense)
RETURN s.lang AS lang, count(s) AS senses
