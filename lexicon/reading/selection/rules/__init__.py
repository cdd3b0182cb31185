"""A language for choosing sentences, after Bojar's AX, and the rule files that we ship."""
