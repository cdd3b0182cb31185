// Which links of a sentence's verbs did a person make?
// @param sentence: int -- the sentence
MATCH (s:Sentence {id: $sentence})<-[:IN_SENTENCE]-(a:Occurrence)-[:MANUAL_LINK]-(b:Occurrence)
RETURN a.id AS source, b.id AS target
