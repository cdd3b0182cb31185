"""The graph: the Store interface, and the two engines that hold a lexicon."""
