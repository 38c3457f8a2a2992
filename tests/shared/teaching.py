#!/usr/bin/env python3
"""Expect the right result of each case of SHARED_DIR/cases/teaching, and no conflict in the semesters of
SHARED_DIR/itc2007/enrolment once each of their cohorts is a student.

usage: teaching.py HORARIO_BINARY SHARED_DIR
"""

import csv
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from collections.abc import Callable
from datetime import date, timedelta
from functools import partial
from itertools import combinations
from pathlib import Path
from typing import Any

sys.path.insert(0, str(Path(__file__).resolve().parents[2]))

from tests.shared.harness import Case, binary_and_shared, expect, found_in, run_all, run_json

Rows = list[dict[str, str]]


def times_of(rows: Rows) -> dict[str, tuple[str, str]]:
    return {f"{row['course']}-{row['section']}": (row["days"], row["start"]) for row in rows}


def electives(rows: Rows) -> bool:
    times = times_of(rows)
    core = times.pop("Core-1")
    return core not in times.values() and sum(a == b for a, b in combinations(times.values(), 2)) == 2


def more_rules(rows: Rows) -> bool:
    first, second = sorted(rows, key=lambda row: row["start"])
    return (first["days"], first["end"], first["room"]) == (second["days"], second["start"], second["room"])


SOLVED: dict[str, Callable[[Rows], bool]] = {
    "electives": electives,
    "seats": lambda rows: times_of(rows)["Glass-1"] != times_of(rows)["Clay-1"],
    "choose-professor": lambda rows: rows[0]["professor"] == "Tom Beck",
    "travel": lambda rows: sorted(row["start"] for row in rows) == ["09:00", "11:00"],
    "more-rules": more_rules,
    "cohort-unavailable": lambda rows: times_of(rows)["Clay-1"][1] >= "18:00",
    "free-meeting-days": lambda rows: (
        sorted(day for row in rows for day in row["days"].split()) == ["Mon", "Thu"]
    ),
    "odd-even": lambda rows: set(times_of(rows).values()) == {("Mon", "09:00")},
}


def solved(binary: Path, case: Path, scratch: Path, *options: str) -> dict[str, Any]:
    """Solves, and expects the timetable to be read back with the same cost."""
    out = scratch / "timetable.xlsx"
    code, answer = run_json(binary, "solve", case, "--json", "-o", out, *options)
    expect(
        code == 0 and answer.get("student_conflicts", 0) == 0,
        f"exit {code}, {answer.get('student_conflicts')} conflicts",
    )
    code, report = run_json(binary, "check", case, out, "--json")
    expect(
        code == 0 and report["cost"] == answer["cost"],
        f"read back: {report['violations']}, cost {report['cost']}",
    )
    return answer


def try_case(binary: Path, case: Path, scratch: Path) -> None:
    if case.name == "linked-labs":
        code, report = run_json(binary, "check", case, "--json")
        expect(
            code == 1 and [v["kind"] for v in report["violations"]] == ["cohort"], str(report["violations"])
        )
    elif case.name == "partial":
        code, answer = run_json(binary, "solve", case, "--partial", "--json")
        untimed = [row["course"] for row in answer["timetable"] if not row["days"]]
        expect(code == 1 and "Ida Roth" in answer["explanation"], f"exit {code}")
        expect(len(untimed) == 1 and untimed == [one["course"] for one in answer["unplaced"]], str(untimed))
    elif case.name == "holidays":
        term = ["--term-start", "2027-01-11", "--term-end", "2027-05-07", "--time-zone", "UTC"]
        subprocess.run([str(binary), "export", str(case), "-o", str(scratch / "a.ics"), *term], check=True)
        text = (scratch / "a.ics").read_text()
        days = (date(2027, 1, 11) + timedelta(n) for n in range(200))
        listed = [f"{day:%Y%m%d}" for day in days if day.weekday() in (0, 2)][
            : int(re.findall(r"COUNT=(\d+)", text)[0])
        ]
        skipped = re.findall(r"EXDATE.*:(\d{8})", text)
        expect(
            skipped == ["20270118", "20270322", "20270324"] and len({*listed} - {*skipped}) == 31,
            str(skipped),
        )
    else:
        rows = solved(binary, case, scratch)["timetable"]
        expect(SOLVED[case.name](rows), str(rows))


def try_with_students(binary: Path, case: Path, scratch: Path) -> None:
    """Counts the conflicts again from the rows. Each course has one section, and periods are equal."""
    folder = Path(shutil.copytree(case, scratch / case.name, copy_function=shutil.copyfile))
    folder.chmod(0o755)
    with (folder / "sections.csv").open(newline="") as file:
        rows = list(csv.DictReader(file))
    asked = defaultdict(list)
    for row in rows:
        for student in filter(None, row.pop("program").split("; ")):
            asked[student].append(row["course"])
    with (folder / "sections.csv").open("w", newline="") as file:
        csv.writer(file).writerows([list(rows[0]), *(row.values() for row in rows)])
    with (folder / "students.csv").open("w", newline="") as file:
        csv.writer(file).writerows(
            [["student", "course"], *([name, "; ".join(own)] for name, own in asked.items())]
        )
    times = times_of(solved(binary, folder, scratch)["timetable"])
    busy = Counter((name, times[f"{course}-1"]) for name, own in asked.items() for course in own)
    expect(max(busy.values()) == 1, f"{busy.most_common(1)}")


def in_scratch(trial: Callable[[Path, Path, Path], None], binary: Path, case: Path) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        trial(binary, case, Path(scratch))


def main() -> int:
    binary, shared = binary_and_shared(__doc__)
    cases: list[Case] = [
        (case.name, partial(in_scratch, trial, binary, case))
        for trial, folder in ((try_case, "cases/teaching"), (try_with_students, "itc2007/enrolment"))
        for case in found_in(shared / folder, "*")
        if case.is_dir()
    ]
    return run_all(cases)


if __name__ == "__main__":
    sys.exit(main())
