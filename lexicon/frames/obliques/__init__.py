"""Argument or adjunct: the decision on each oblique dependent."""
