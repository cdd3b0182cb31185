// Since which additions were only the verbs that they touch derived again?
MATCH (u:Unsettled)
RETURN u.id AS name, u.kind AS kind
ORDER BY kind, name
