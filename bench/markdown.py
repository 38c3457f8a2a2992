"""Markdown tables, and the cells that several of them share."""

import re
from collections.abc import Iterable, Sequence
from statistics import geometric_mean

from bench.results import Result
from bench.units import duration, figure

Row = Sequence[str]


def escaped(text: str) -> str:
    return re.sub(r"([\\|<*`\[])", r"\\\1", " ".join(text.split()))


def lines(rows: Iterable[Row]) -> str:
    return "".join(f"| {' | '.join(map(escaped, row))} |\n" for row in rows)


def table(title: str, header: Row, rows: Iterable[Row], note: str = "") -> str:
    """Nothing if there are no rows."""
    body = lines(rows)
    head = f"### {escaped(title)}\n\n" + (f"{escaped(note)}\n\n" if note else "")
    return head + lines([header]) + "|---" * len(header) + "|\n" + body + "\n" if body else ""


def time_cell(result: Result | None) -> str:
    if result is None:
        return "–"
    if not result.ran:
        return result.outcome.split(":")[0] if result.applicable else "n/a"
    if not result.settled:
        return f"> {duration(result.charged)}"
    if result.seconds == 0:
        return "too short to time"
    return duration(result.seconds) + (" (unverified)" if result.outcome.endswith("unverified") else "")


def mean_ratio(pairs: Iterable[tuple[Result, Result]]) -> str:
    """The geometric mean of first over second. Time-outs on one side make it a bound, on both an estimate."""
    known = [(a, b) for a, b in pairs if (a.settled or b.settled) and a.charged and b.charged]
    if not known:
        return "–"
    above, below = any(not a.settled for a, _ in known), any(not b.settled for _, b in known)
    sign = "≈ " if above and below else "> " if above else "< " if below else ""
    return f"{sign}{figure(geometric_mean(a.charged / b.charged for a, b in known))}×"


def settled_cell(results: Sequence[Result]) -> str:
    ran = [r for r in results if r.ran]
    return f"{sum(r.settled for r in ran)}/{len(ran)}" if ran else time_cell(results[0] if results else None)
