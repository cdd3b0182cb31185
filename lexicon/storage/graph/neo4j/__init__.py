"""The Neo4j store: a lexicon in a database that people and other programs use too.

As in a folder, the tables are the lexicon and the graph is made from them. A write changes the
graph in place, by the difference, so that what users have added to it stays where it is.
"""
