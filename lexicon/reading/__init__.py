"""From the files named on a command line to treebanks."""
