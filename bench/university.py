#!/usr/bin/env python3
"""Times the first timetable of the `university` family, and a longer solve that ends students' conflicts."""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from bench.university_planter import write_university


def measure(binary: Path, folder: Path, *options: str) -> None:
    """Prints one row, of the whole command: reading, solving, checking and writing."""
    started = time.perf_counter()
    with tempfile.TemporaryFile() as out:
        process = subprocess.Popen(
            [str(binary), "solve", str(folder), "--json", *options], stdout=out, stderr=subprocess.DEVNULL
        )
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        wall = time.perf_counter() - started
        if process.returncode != 0:
            sys.exit(f"solve {' '.join(options)} ended with exit code {process.returncode}")
        out.seek(0)
        answer = json.load(out)
    troubled, students = answer["students_with_conflict"], answer["students"]
    print(
        f"| {' '.join(options)} | {wall:.1f} s | {usage.ru_maxrss // 1024} MB",
        f"{troubled} of {students} ({troubled / students:.2%})",
        f"{answer['cost']:.0f} | {answer['strain']:.0f} |",
        sep=" | ",
        flush=True,
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path)
    parser.add_argument("--departments", type=int, default=100, help="each has 100 sections and 300 students")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--seconds", default="60", help="of the longer solve")
    parser.add_argument("--keep", type=Path, help="write the semester to this folder, and solve nothing")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        write_university(arguments.keep or Path(scratch), arguments.departments, arguments.seed)
        if arguments.keep:
            return
        print("| Options | Wall | Memory | Students with a conflict | Cost | Strain |")
        print("|---|---|---|---|---|---|")
        measure(arguments.binary, Path(scratch), "--first")
        measure(arguments.binary, Path(scratch), "--time-limit", arguments.seconds)


if __name__ == "__main__":
    main()
