#!/usr/bin/env python3
"""Expect the right result of each case of SHARED_DIR/cases/outputs and SHARED_DIR/cases/workbooks.

usage: files.py HORARIO_BINARY SHARED_DIR
"""

import json
import re
import sys
from pathlib import Path
from typing import Any

sys.path.insert(0, str(Path(__file__).resolve().parents[2]))

from tests.shared.case_folders import Expectation, Trial, run_cases
from tests.shared.harness import expect


def calendar(trial: Trial, name: str, start: str = "2027-01-11") -> tuple[list[dict[str, str]], str]:
    """The events of t.ics once `name` is written over it, and the warnings."""
    term = ["--term-start", start, "--term-end", "2027-05-07", "--time-zone", "Europe/Madrid"]
    done = trial.run("export", trial.case.with_name(name), "-o", "t.ics", *term)
    text = (trial.scratch / "t.ics").read_text(encoding="utf-8").replace("\n ", "")
    events = text.split("BEGIN:VEVENT\n")[1:]
    return [dict(re.findall(r"^([A-Z-]+)[^:]*:(.*)", each, re.MULTILINE)) for each in events], done.stderr


def revised(trial: Trial) -> None:
    (old,), _ = calendar(trial, "before.csv")
    (new,), _ = calendar(trial, "after.csv")
    expect(old["UID"] == new["UID"], "the UID changed")
    expect(int(old["SEQUENCE"]) < int(new["SEQUENCE"]), "SEQUENCE did not rise")
    expect(old["DTSTAMP"] < new["DTSTAMP"], "DTSTAMP did not rise")


def another_uid(trial: Trial) -> None:
    (first,), _ = calendar(trial, trial.case.name)
    (ours,), _ = calendar(trial, "before.csv")
    (again,), _ = calendar(trial, trial.case.name)
    expect(ours["UID"] not in (first["UID"], again["UID"]), "the UID is the same")


def warns_of_botany(trial: Trial) -> None:
    events, said = calendar(trial, trial.case.name)
    expect(len(events) == 1 and re.search("warning: Botany.* no date in the term", said) is not None, said)


def sixteen_meetings(trial: Trial) -> None:
    (event,), _ = calendar(trial, trial.case.name, start="2027-01-10")
    expect(event["RRULE"].endswith("COUNT=16") and "EXDATE" not in event, event["RRULE"])
    expect(event["DTSTART"] == "20270110T090000", event["DTSTART"])


def solved(trial: Trial) -> None:
    trial.run("solve", trial.case, "-o", "solution.xml")
    trial.run("check", trial.case, "solution.xml")


def out_of_time(trial: Trial) -> None:
    said = trial.run("check", trial.case.with_suffix(".csv"), trial.case.with_suffix(".sol"), code=2).stderr
    expect("HiGHS" in said and "Time limit reached" in said, said)


def clashes(kind: str, warning: str = "") -> Expectation:
    def expectation(trial: Trial) -> None:
        report: dict[str, Any] = json.loads(trial.run("check", trial.case, "--json", code=1).stdout)
        kinds = [violation["kind"] for violation in report["violations"]]
        expect(kinds == [kind], f"violations: {kinds}")
        expect(warning in trial.run("check", trial.case, code=1).stderr, f"no warning of {warning}")

    return expectation


def never_calculated(trial: Trial) -> None:
    said = trial.run("check", trial.case, code=2).stderr
    expect("never calculated" in said, said)


def valid_with(**columns: list[str]) -> Expectation:
    def expectation(trial: Trial) -> None:
        trial.run("check", trial.case)
        rows = trial.exported_rows()
        found = {name: [row[name] for row in rows] for name in columns}
        expect(found == columns, f"read as {found}")

    return expectation


CASES: dict[str, dict[str, Expectation]] = {
    "outputs": {
        "before.csv": revised,
        "after.csv": revised,
        "other-department.csv": another_uid,
        "past-the-term.csv": warns_of_botany,
        "sunday.csv": sixteen_meetings,
        "no-penalty.xml": solved,
        "with-solution.xml": solved,
        "no-solution.*": out_of_time,
    },
    "workbooks": {
        "afternoon.xlsx": clashes("professor", warning="has no am or pm"),
        "formula-zero.xlsx": never_calculated,
        "format-rooms.xlsx": clashes("room"),
        "format-times.xlsx": valid_with(start=["09:30"], end=["10:20"]),
        "format-prefix.xlsx": valid_with(room=["A-101", "B-101"]),
        "strict-*.xlsx": valid_with(start=["10:00"], end=["11:00"]),
        "part-*": valid_with(course=["Algebra"]),
    },
}


if __name__ == "__main__":
    sys.exit(run_cases(CASES, __doc__))
