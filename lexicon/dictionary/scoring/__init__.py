"""Follow links through pivot languages, and score the translations that they lead to."""
