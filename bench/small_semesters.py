#!/usr/bin/env python3
"""Checks that `horario solve --first` settles seeded small semesters within a time limit."""

import argparse
import sys
import tempfile
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from bench.command import ANSWERS, check, solve
from bench.small_semester_tables import SmallSemester

SLOWEST_SHOWN = 5


@dataclass(frozen=True)
class Run:
    seed: int
    status: str  # That of the solve, or "invalid" if the checker rejects its timetable.
    seconds: float  # The whole command's.

    def __str__(self) -> str:
        return f"seed {self.seed}: {self.status} in {self.seconds:.2f} s"


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path)
    parser.add_argument("--count", type=int, default=2000, metavar="N", help="how many semesters")
    parser.add_argument("--first-seed", type=int, default=1, metavar="N")
    parser.add_argument("--limit", type=float, default=2, metavar="SECONDS")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="write those that fail to FOLDER/SEED")
    arguments = parser.parse_args()
    if not arguments.binary.is_file():
        parser.error(f"there is no program {arguments.binary}; ./dev build makes build/horario")
    if arguments.count < 1 or arguments.limit <= 0:
        parser.error("--count and --limit must be above 0")
    return arguments


def measure(binary: Path, seed: int, limit: float) -> Run:
    with tempfile.TemporaryDirectory() as scratch:
        semester = Path(scratch) / "semester"
        timetable = Path(scratch) / "timetable.json"
        SmallSemester(seed).write(semester)
        result = solve(binary, semester, limit, "--first", "-o", timetable)
        if result.status == "solved" and check(binary, semester, timetable)["cost"] is None:
            return Run(seed, "invalid", result.wall)
        return Run(seed, result.status, result.wall)


def report_failure(run: Run, keep: Path | None) -> None:
    semester = SmallSemester(run.seed)
    print(f"{run}, with {len(semester.tables['sections'])} sections and {', '.join(semester.tables)}")
    for rule in semester.tables["rules"]:
        print("    " + ", ".join(f"{column} = {cell}" for column, cell in rule.items()), flush=True)
    if keep:
        semester.write(keep / str(run.seed))


def main() -> int:
    arguments = parse_arguments()
    runs: list[Run] = []
    failures = 0
    for seed in range(arguments.first_seed, arguments.first_seed + arguments.count):
        run = measure(arguments.binary.resolve(), seed, arguments.limit)
        runs.append(run)
        if run.status not in ANSWERS or run.seconds > arguments.limit:
            failures += 1
            report_failure(run, arguments.keep)

    counts = Counter(run.status for run in runs)
    print(", ".join(f"{count} {status}" for status, count in counts.most_common()))
    print("The slowest:")
    for run in sorted(runs, key=lambda run: -run.seconds)[:SLOWEST_SHOWN]:
        print(f"    {run}")
    print(f"{len(runs) - failures} of {len(runs)} are settled within {arguments.limit:g} s.")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
