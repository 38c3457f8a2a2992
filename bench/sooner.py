#!/usr/bin/env python3
"""How soon the compact style reaches the cost that release 0.1.0 gives by default, on one thread and two."""

import argparse
import json
import subprocess
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from bench.command import solve

STEP = 1.15


def least_limit(binary: Path, semester: Path, threads: int, cost: float, first: float, last: float) -> float:
    """Raises the time limit from `first` until a solve costs at most `cost`. Infinite past `last`."""
    limit = first
    while limit <= last:
        run = solve(binary, semester, limit, "--style", "compact", "--threads", str(threads))
        print(f"{semester.name}, {threads} at once, {limit:.1f} s: {run.cost}", file=sys.stderr)
        if run.cost is not None and run.cost <= cost:
            return limit
        limit *= STEP
    return float("inf")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("released", type=Path)
    parser.add_argument("new", type=Path)
    parser.add_argument("semesters", type=Path, nargs="+")
    arguments = parser.parse_args()
    print("| Semester | 0.1.0: cost | time | One thread | Sooner | Two threads | Sooner than one |")
    print("|---" * 7 + "|")
    for semester in arguments.semesters:
        command = [arguments.released, "solve", semester, "--json"]
        old = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)
        cost, seconds = old["cost"], old["seconds"]
        one = least_limit(arguments.new, semester, 1, cost, seconds / 3 / STEP**2, seconds)
        two = least_limit(arguments.new, semester, 2, cost, min(one, seconds) / 1.6 / STEP, seconds)
        print(
            f"| {semester.name} | {cost:,.0f} | {seconds:.1f} s | {one:.1f} s | {seconds / one:.1f}× "
            f"| {two:.1f} s | {one / two:.2f}× |",
            flush=True,
        )


if __name__ == "__main__":
    main()
