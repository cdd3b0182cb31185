"""Get treebanks: download those of Universal Dependencies, or parse text."""
