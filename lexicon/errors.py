"""The error for a request that cannot be met."""


class LexiconError(Exception):
    """A request that cannot be met. The message gives the cause and the remedy."""


def missing_extra(name: str) -> str:
    """How to install an optional part. The command names a folder, as we are not on PyPI."""
    return f"in your clone of valency-lexicon, run: pip install '.[{name}]'"
