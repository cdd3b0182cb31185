// How many synonym classes are there?
MATCH (c:Class)
RETURN count(c) AS classes
