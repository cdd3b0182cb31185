// Which verbs does the lexicon have, and in which word forms?
MATCH (v:Verb)
RETURN v.id AS id, v.lang AS lang, v.headword AS verb, v.lemma AS lemma,
       v.search_key AS search_key, v.count AS count, v.form_keys AS form_keys
