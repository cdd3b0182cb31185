// What is the score of each sense's best direct translation?
MATCH (s:Sense)-[m:MEANS]->(t:Sense)
RETURN s.id AS id, max(m.score) AS score
