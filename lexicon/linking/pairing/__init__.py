"""Which sentences translate each other, by their ids or by their lengths and words."""
