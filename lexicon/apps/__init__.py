"""What people use: the commands, the web dictionary, exports, annotation and evaluation."""
