"""Numbers as messages and reports give them."""


def counted(count: int, noun: str) -> str:
    """`1 frame`, `1,200 frames`."""
    return f"1 {noun}" if count == 1 else f"{count:,} {noun}s"


def percent(part: float, whole: float) -> float:
    return 100 * part / whole if whole else 0.0
