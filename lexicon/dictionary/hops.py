"""The beam's width, under its former module."""

from lexicon.dictionary.paths import BEAM

__all__ = ["BEAM"]
