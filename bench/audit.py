#!/usr/bin/env python3
"""Times `horario check` on made-up registrar exports of growing size."""

import argparse
import csv
import json
import random
import string
import subprocess
import tempfile
import time
from pathlib import Path

HEADER = (
    "Term,CRN,Subject,Course Number,Section,Title,MeetingDays,Begin Time,End Time,"
    "Start Date,End Date,Building,Room,Instructor(s),Cross List,Enrolled,Status"
)
WHOLE_TERM = ("08/25/2031", "12/12/2031")
DATES = [WHOLE_TERM] * 4 + [("08/25/2031", "10/17/2031"), ("10/20/2031", "12/12/2031")]


def write_export(path: Path, sections: int) -> None:
    """A quarter of the sections have a second row, and a third run for half the term."""
    dice = random.Random(1)

    def word(length: int) -> str:
        return "".join(dice.choices(string.ascii_lowercase, k=length)).title()

    people = [f"{word(7)}, {word(5)}" for _ in range(sections // 3 + 1)]
    subjects = [word(6).upper() for _ in range(sections // 60 + 1)]
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        writer.writerow(HEADER.split(","))
        for i in range(sections):
            name = [
                "Fall 2031",
                100_000 + i,
                subjects[i // 60],
                100 + i % 60 // 3,
                i % 3 + 1,
                f"Topic {i // 3}",
            ]
            hour, person, dates = dice.randrange(8, 18), dice.choice(people), dice.choice(DATES)
            for days in [dice.choice(["MW", "TR"])] + ["F"] * (i % 4 == 0):
                room = [f"B{dice.randrange(sections // 400 + 1)}", dice.randrange(100, 140)]
                when = [days, f"{hour:02}00", f"{hour:02}50", *dates]
                writer.writerow([*name, *when, *room, person, "", dice.randrange(60), "Open"])


def seconds_to_audit(binary: Path, path: Path, sections: int) -> float:
    start = time.perf_counter()
    result = subprocess.run([binary, "check", path, "--json"], capture_output=True, check=False)
    seconds = time.perf_counter() - start
    if json.loads(result.stdout).get("read", {}).get("timed") != sections:
        raise SystemExit(f"not all {sections} sections were read")
    return seconds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path)
    parser.add_argument("--sections", type=int, nargs="+", default=[1_000, 10_000, 100_000], metavar="N")
    parser.add_argument("--runs", type=int, default=5, metavar="N")
    arguments = parser.parse_args()
    print("| Sections | Median seconds |\n|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "export.csv"
        for sections in arguments.sections:
            write_export(path, sections)
            times = sorted(seconds_to_audit(arguments.binary, path, sections) for _ in range(arguments.runs))
            print(f"| {sections:,} | {times[len(times) // 2]:.3f} |")


if __name__ == "__main__":
    main()
