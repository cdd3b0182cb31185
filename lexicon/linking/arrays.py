"""Ragged arrays, held flat."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Ints = NDArray[np.int64]
Reals = NDArray[np.floating[Any]]
"""In the aligner, of 32 bits."""
Flags = NDArray[np.bool_]
Hashes = NDArray[np.uint64]

_SIEVE = (1 << 19) - 1


def starts_of(lengths: Ints) -> Ints:
    """Where each of some consecutive runs begins."""
    return np.cumsum(lengths) - lengths


def spans(starts: Ints, lengths: Ints) -> Ints:
    """The ranges from `starts` of `lengths`, joined."""
    return np.arange(lengths.sum()) + np.repeat(starts - starts_of(lengths), lengths)


def crossed(left_sizes: Ints, right_sizes: Ints) -> tuple[Ints, Ints]:
    """Each item of a left run with each item of its right run, as indices into the two sides."""
    partners = np.repeat(right_sizes, left_sizes)
    first_partner = np.repeat(starts_of(right_sizes), left_sizes)
    return np.repeat(np.arange(len(partners)), partners), spans(first_partner, partners)


def opens_run(values: Ints) -> Flags:
    """Whether each value differs from the one before it."""
    opens = np.ones(len(values), bool)
    opens[1:] = values[1:] != values[:-1]
    return opens


def sums(groups: Ints, values: Reals, size: int = 0) -> Reals:
    """The total of the values in each group."""
    return np.bincount(groups, values, size).astype(np.float32)


def sorted_with_order(codes: Ints) -> tuple[Ints, Ints]:
    """Natural numbers in stable order, and their indices."""
    bits = len(codes).bit_length()
    if int(codes.max(initial=0)).bit_length() + bits > 63:
        order = np.argsort(codes, kind="stable")
        return codes[order], order
    # numpy sorts plain numbers many times faster than it finds their order.
    packed = codes << bits | np.arange(len(codes))
    packed.sort()
    return packed >> bits, packed & ((1 << bits) - 1)


def look_up(known: Hashes | Ints, asked: Hashes | Ints) -> tuple[Ints, Flags]:
    """Where each asked value stands among the known, which ascend, and whether it is there."""
    places = np.minimum(np.searchsorted(known, asked), len(known) - 1)
    return places, known[places] == asked


def matches(known: Ints, asked: Ints) -> tuple[Ints, Ints]:
    """The indices of the asked values that are among the known, which ascend, and their places.

    It is quicker than `look_up` where most are not: a sieve of last digits rules those out.
    """
    sieve = np.zeros(_SIEVE + 1, bool)
    sieve[known & _SIEVE] = True
    passed = np.flatnonzero(sieve.take(asked & _SIEVE))
    values, order = sorted_with_order(asked[passed])
    places, found = look_up(known, values)
    return passed[order[found]], places[found]
