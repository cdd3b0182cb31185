// Which translations has a person accepted or rejected?
MATCH (c:Correction)
WHERE c.kind = 'translation'
RETURN c.lang AS lang, c.verb AS verb, c.item AS item, c.value AS value
