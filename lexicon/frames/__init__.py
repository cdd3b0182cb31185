"""From dependents to frames: which are arguments, which frames stand, and their functors."""
