"""The fitted weights. Each `NAME.toml` is written by the script `fit_NAME.py` beside it."""

import tomllib
from functools import cache
from pathlib import Path

Groups = dict[str, dict[str, float]]
"""The tables of one file: in each, the weight of every sign."""


def path_of(name: str) -> Path:
    return Path(__file__).with_name(f"{name}.toml")


@cache
def load_weights(name: str) -> Groups:
    return tomllib.loads(path_of(name).read_text(encoding="utf-8"))
