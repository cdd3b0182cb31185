"""Links between the senses of different languages, their scores, and synonym classes."""
