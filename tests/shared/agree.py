#!/usr/bin/env python3
"""Compare horario with an independent judge, SHARED_DIR/tools/verify.py.

usage: agree.py HORARIO_BINARY SHARED_DIR
"""

import json
import math
import subprocess
import sys
import tempfile
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Any

DATASETS = Path(__file__).resolve().parents[2] / "datasets"
SEMESTERS = ["spring-2020", "fall-2020", *(f"career-{n}-one-section" for n in (1, 2, 3))]
INSTANCES = ["campus-10", "campus-100"]
PUBLISHED = [(name, f"{name}-thesis-ip") for name in SEMESTERS] + [
    (name, f"{name}-catalog") for name in SEMESTERS[:2]
]


class DisagreementError(Exception):
    pass


def expect(holds: bool, otherwise: str) -> None:
    if not holds:
        raise DisagreementError(otherwise)


def run_json(*command: str | Path) -> tuple[int, dict[str, Any]]:
    done = subprocess.run(command, capture_output=True, text=True, timeout=300, check=False)
    try:
        return done.returncode, json.loads(done.stdout)
    except json.JSONDecodeError:
        raise DisagreementError(f"no JSON, exit {done.returncode}: {done.stderr.strip()}") from None


def expect_same_cost(ours: float | None, theirs: float) -> None:
    # The judge rounds to two places.
    same = ours is not None and math.isclose(ours, theirs, rel_tol=0, abs_tol=0.011)
    expect(same, f"cost {ours}, but the judge says {theirs}")


@dataclass
class Judges:
    horario: Path
    verify: Path

    def compare_check(self, semester: Path, timetable: Path) -> dict[str, Any]:
        """Return the judge's verdict, once `horario check` has agreed with it."""
        their_exit, theirs = run_json(sys.executable, self.verify, semester, timetable)
        our_exit, ours = run_json(self.horario, "check", semester, timetable, "--json")
        kinds = dict(Counter(violation["kind"] for violation in ours["violations"]))
        expect(kinds == theirs["violations"], f"{kinds}, but the judge says {theirs['violations']}")
        expect(ours["valid"] == theirs["valid"], f"valid is {ours['valid']}")
        expect(our_exit == their_exit, f"exit {our_exit}, but the judge's is {their_exit}")
        if theirs["valid"]:
            expect_same_cost(ours["cost"], theirs["cost"])
        else:
            expect(ours["cost"] is None, f"an invalid timetable costs {ours['cost']}")
        return theirs

    def compare_solve(self, semester: Path) -> None:
        with tempfile.TemporaryDirectory() as folder:
            timetable = Path(folder) / "timetable.csv"
            code, answer = run_json(self.horario, "solve", semester, "--first", "--json", "-o", timetable)
            expect(code == 0, f"exit {code}, status {answer.get('status')}")
            verdict = self.compare_check(semester, timetable)
        expect(verdict["valid"], f"the judge finds {verdict['violations']}")
        expect_same_cost(answer["cost"], verdict["cost"])


def passes(judges: Judges, semester: Path, timetable: Path | None) -> bool:
    name = f"check {timetable.stem}" if timetable else f"solve {semester.name}"
    try:
        if timetable:
            judges.compare_check(semester, timetable)
        else:
            judges.compare_solve(semester)
    except (DisagreementError, subprocess.TimeoutExpired) as error:
        print(f"FAIL {name}: {error}")
        return False
    print(f"ok   {name}")
    return True


def main() -> int:
    try:
        binary, shared = (Path(argument).resolve() for argument in sys.argv[1:])
    except ValueError:
        sys.exit(__doc__)
    judges = Judges(binary, shared / "tools" / "verify.py")
    results = [passes(judges, DATASETS / name, None) for name in SEMESTERS]
    results += [passes(judges, shared / "instances" / name, None) for name in INSTANCES]
    for semester, timetable in PUBLISHED:
        results.append(passes(judges, DATASETS / semester, DATASETS / "published" / f"{timetable}.csv"))
    print(f"{results.count(True)} passed, {results.count(False)} failed")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
