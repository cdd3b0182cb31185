"""The web dictionary. Each view answers with plain values, which become a page or JSON."""
