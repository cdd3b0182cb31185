"""Group a verb's occurrences into senses, and describe each as a dictionary does."""
