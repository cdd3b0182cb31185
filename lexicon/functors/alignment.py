from lexicon.vallex.matching import Complement

__all__ = ["Complement"]
