#!/usr/bin/env python3
"""Times the whole of `horario options --json`, with its clearing moves, for sections of a solved semester."""

import argparse
import json
import statistics
import subprocess
import tempfile
import time
from pathlib import Path


def time_sections(binary: Path, semester: Path, most: int) -> list[float]:
    """Of up to `most` sections, spread evenly through the semester."""
    with tempfile.TemporaryDirectory() as scratch:
        timetable = Path(scratch) / "timetable.csv"
        solved = subprocess.run(
            [binary, "solve", semester, "--json", "-o", timetable], capture_output=True, check=True
        )
        rows = json.loads(solved.stdout)["timetable"]
        names = list(dict.fromkeys(f"{row['course']}-{row['section']}".removesuffix("-") for row in rows))
        seconds = []
        for name in names[:: -(-len(names) // most)]:
            start = time.perf_counter()
            subprocess.run(
                [binary, "options", semester, timetable, name, "--json"], capture_output=True, check=True
            )
            seconds.append(time.perf_counter() - start)
        return seconds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path)
    parser.add_argument("semesters", type=Path, nargs="+")
    parser.add_argument("--sections", type=int, default=80, metavar="N")
    arguments = parser.parse_args()
    print("| Semester | Sections tried | Median | Slowest |\n|---|---|---|---|")
    for semester in arguments.semesters:
        seconds = time_sections(arguments.binary, semester, arguments.sections)
        median, slowest = 1000 * statistics.median(seconds), 1000 * max(seconds)
        print(f"| {semester.name} | {len(seconds)} | {median:.0f} ms | {slowest:.0f} ms |")


if __name__ == "__main__":
    main()
