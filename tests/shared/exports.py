#!/usr/bin/env python3
"""Expect the right result of each case of SHARED_DIR/cases/registrar and SHARED_DIR/cases/typed.

usage: exports.py HORARIO_BINARY SHARED_DIR
"""

import csv
import json
import sys
from pathlib import Path
from typing import Any

sys.path.insert(0, str(Path(__file__).resolve().parents[2]))

from tests.shared.case_folders import Expectation, Trial, run_cases
from tests.shared.harness import expect


def audit(*kinds: str, says: tuple[str, ...] = (), warnings: int = 99, **read: int) -> Expectation:
    """`check` finds violations of just these kinds, says these words, and has read these counts."""

    def expectation(trial: Trial) -> None:
        code = 1 if kinds else 0
        report: dict[str, Any] = json.loads(trial.run("check", trial.case, "--json", code=code).stdout)
        found = tuple(violation["kind"] for violation in report["violations"])
        expect(found == kinds, f"violations: {found}")
        expect(report["read"] | read == report["read"], f"read: {report['read']}")
        done = trial.run("check", trial.case, code=code)
        expect(all(words in done.stdout + done.stderr for words in says), done.stdout + done.stderr)
        expect(done.stderr.count("warning:") <= warnings, done.stderr)

    return expectation


def both(first: Expectation, second: Expectation) -> Expectation:
    def expectation(trial: Trial) -> None:
        first(trial)
        second(trial)

    return expectation


def one_error(words: str) -> Expectation:
    def expectation(trial: Trial) -> None:
        said = trial.run("check", trial.case, code=2).stderr
        expect(said.count("error:") == 1 and words in said, said)

    return expectation


def solved_rows(trial: Trial, *words: str | Path) -> tuple[list[dict[str, str]], str]:
    done = trial.run("solve", *words)
    return list(csv.DictReader(done.stdout.splitlines())), done.stderr


def stays_together(trial: Trial) -> None:
    trial.run("init", "next", "--from", trial.case)
    answer = json.loads(trial.run("solve", "next", "--from", trial.case, "--json").stdout)
    expect(answer["moved"] == [], f"moved: {answer['moved']}")
    first, second, _ = solved_rows(trial, "next")[0]
    expect(all(first[key] == second[key] for key in ("days", "start", "end")), f"{first} and {second}")


def nothing_else_at_night(trial: Trial) -> None:
    trial.run("init", "next", "--from", trial.case)
    at_night = [row["course"] for row in solved_rows(trial, "next")[0] if row["start"] < "06:00"]
    expect(at_night in ([], ["Kite Design"]), f"at night: {at_night}")


def column_stays_dropped(trial: Trial) -> None:
    trial.run("init", "next", "--from", trial.case, "--column", "room=")
    rows, _ = solved_rows(trial, "next")
    expect(len(rows) == 3 and not any(row.get("room") for row in rows), str(rows))


def no_warning_on_spelling(trial: Trial) -> None:
    choice = ("--column", "professor=Titular")
    trial.run("init", "next", "--from", trial.case, *choice)
    _, said = solved_rows(trial, "next", "--from", trial.case, *choice)
    expect("spelling" not in said, said)


def page_is_filled(trial: Trial) -> None:
    trial.run("export", trial.case, "-o", "t.html", "-o", "t.csv")
    expect("Quillfeather" in (trial.scratch / "t.html").read_text(encoding="utf-8"), "the page is empty")


def midnight(trial: Trial) -> None:
    times = [(row["days"], row["start"], row["end"]) for row in trial.exported_rows()]
    expected = [("Mon", "22:30", "24:00"), ("Tue", "00:00", "00:30"), ("Tue", "22:30", "24:00")]
    expect(times == expected, str(times))


def names_are_not_missed(trial: Trial) -> None:
    read = json.loads(trial.run("check", trial.case, "--json").stdout)
    warnings = solved_rows(trial, trial.case)[1].splitlines()
    answer = json.loads(trial.run("solve", trial.case, "--json").stdout)
    for pair in (
        ("Calculo I", "Cálculo I"),
        ("Física 1", "Física I"),
        ("P. Núñez", "Pablo Núñez"),
        ("Mecánica, Civil", "Civil"),
        ("Ing. Civil", "Civil"),
        ("Inés Mora o Luis Vega", "Inés Mora"),
    ):
        named = [line for line in warnings if all(f'"{spelling}"' in line for spelling in pair)]
        expect(bool(named), f"no warning names {pair}")
    people = {each["professor"] for each in answer["quality"]["professors"]}
    expect(not people & {"Dr. José Luis Haro", "Inés Mora y Luis Vega"}, str(people))
    expect(read["read"]["sections"] == 8, str(read["read"]))


def minutes_a_week(expected: dict[str, int], warning: str = "") -> Expectation:
    def expectation(trial: Trial) -> None:
        rows, said = solved_rows(trial, trial.case)
        minutes = dict.fromkeys(expected, 0)
        for row in rows:
            start, end = (60 * int(row[key][:2]) + int(row[key][3:]) for key in ("start", "end"))
            minutes[row["course"]] += len(row["days"].split()) * (end - start)
        expect(minutes == expected, str(minutes))
        expect(warning in said, said)
        cohorts = json.loads(trial.run("check", trial.case, "--json").stdout)["read"]["cohorts"]
        expect(cohorts == 1, f"{cohorts} cohorts")

    return expectation


CASES: dict[str, dict[str, Expectation]] = {
    "registrar": {
        "professor-column-unread.*": audit("professor"),
        "ordinary-headings-unknown.*": audit("professor", timed=3),
        "time-start-heading.*": audit(timed=3),
        "cross-list-false-clash.*": both(audit(says=("KITE 4100-001 = KITE 6100-001",)), stays_together),
        "professor-list-separators.*": audit(*["professor"] * 4, says=("Wrenfield, Ada has",)),
        "error-flood.*": one_error("like this, in rows 2, 3"),
        "date-ranges-ignored.*": audit(timed=3),
        "several-terms-in-one-file.*": audit(says=("2 calendar terms",), timed=3),
        "exam-rows-as-weekly.*": audit(timed=2),
        "repeated-meeting-rows.*": audit(says=("warning:",), warnings=1, sections=2),
        "room-differs-by-meeting.*": audit("room", says=("Tuesday", "Z2/002"), sections=2),
        "professor-differs-by-meeting.*": audit(timed=2, professors=2),
        "valid-with-nothing-read.*": both(audit("professor"), page_is_filled),
        "title-is-not-a-key.*": audit(sections=3, timed=1),
        "wrong-course-column.*": audit(sections=3, timed=3),
        "no-time-placeholders.*": audit(sections=4, timed=1),
        "night-typo-spreads.*": both(audit(says=("1:30", "likely a slip")), nothing_else_at_night),
        "group-heading-rows.*": audit(sections=2, timed=2),
        "workday-meeting-patterns.*": audit("professor", timed=3),
        "no-room-placeholders.*": audit(timed=4, rooms=0),
        "numbered-meeting-columns.*": audit("professor", says=("Friday",)),
        "portuguese.*": audit("room", timed=3),
        "local-time-code.*": one_error("horario"),
        "unheaded-notes-column.*": audit(warnings=1, sections=3),
        "dropped-column-returns.*": column_stays_dropped,
        "false-column-warning.*": no_warning_on_spelling,
        "team-by-weeks.*": audit(sections=1, professors=2),
        "two-rooms-in-a-cell.*": audit("room", says=("Room Kiln",)),
        "past-midnight.*": midnight,
    },
    "typed": {
        "names.csv": names_are_not_missed,
        "lengths.csv": minutes_a_week({"Óptica": 180, "Estática": 180, "Control": 240, "Dibujo": 220}),
        "bare-number.csv": minutes_a_week({"Óptica": 100, "Estática": 200}, warning="100 minutes a week"),
    },
}

if __name__ == "__main__":
    sys.exit(run_cases(CASES, __doc__))
