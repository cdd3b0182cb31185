"""Numbers as messages and reports give them."""


def counted(count: int, noun: str) -> str:
    """`1 frame`, `1,200 frames`."""
    return f"{count:,} {noun}{'s' * (count != 1)}"


def percent(part: float, whole: float) -> float:
    return 100 * part / whole if whole else 0.0
