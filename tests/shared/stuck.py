#!/usr/bin/env python3
"""Expect the right result of each case of SHARED_DIR/cases/stuck and SHARED_DIR/itc2007/enrolment.

usage: stuck.py HORARIO_BINARY SHARED_DIR
"""

import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

sys.path.insert(0, str(Path(__file__).resolve().parents[2]))

from tests.shared.harness import Case, binary_and_shared, expect, run_all, run_json
from tests.shared.judges import Judges, expect_same_cost

# A solve that is stuck never ends by itself, and a time limit would change what the others do.
PATIENCE_SECONDS = 60
FIRST_RULE, SECOND_RULE, ROOMS = r"\(rules, row 2\)", r"\(rules, row 3\)", r"\b[Rr]ooms?\b"
# For each impossible case, the patterns that its explanation must match.
IMPOSSIBLE = {
    "days-and-hours": [FIRST_RULE, SECOND_RULE],
    "hours-a-day": [FIRST_RULE],
    "lunch": [FIRST_RULE],
    "different-days": [FIRST_RULE],
    "rooms-long-classes": [ROOMS],
    "rooms-mixed-days": [ROOMS],
    "rooms-features": [ROOMS],
    "rooms-too-few": [r"\b2 rooms\b"],
    "spring-two-days": [r"\bProfessor 9\b", FIRST_RULE],
}
SOLVABLE = {
    "harmless-rule": ["--first"],
    "many-sections": ["--first", "--time-limit", "1"],
    "many-sections-lunch": ["--first"],
}
# Each of two professors comes on one day, and no 1000 is paid.
OPTIMA = {"trade-times": 60, "trade-rooms": 60}
# The fewest moves, and whether that must be proved.
MOVES = {"from-valid": (0, True), "from-one-move": (1, True), "from-room-closed": (8, False)}
ENROLMENT = ["pe01", "pe03", "pe05", "pe09", "pe13", "pe19", "pe22", "pe24"]
# verify.py needs a blocks table, and knows no costed unavailability.
VERIFIABLE = {"harmless-rule", "from-one-move", *ENROLMENT}


@dataclass
class Trial:
    """One solve of one case, and what is expected of it."""

    judges: Judges
    case: Path

    def solve(self, status: str, *options: str | Path) -> dict[str, Any]:
        command: list[str | Path] = [self.judges.horario, "solve", self.case, "--json", *options]
        done = subprocess.run(command, capture_output=True, text=True, timeout=PATIENCE_SECONDS, check=False)
        code = ["solved", "impossible"].index(status)
        expect(done.returncode == code, f"exit {done.returncode}: {done.stderr.strip()[:200]}")
        answer: dict[str, Any] = json.loads(done.stdout or "{}")
        expect(answer.get("status") == status, f"status {answer.get('status')}")
        return answer

    def expect_timetable(self, *options: str | Path) -> dict[str, Any]:
        with tempfile.TemporaryDirectory() as folder:
            timetable = Path(folder) / "timetable.csv"
            answer = self.solve("solved", *options, "-o", timetable)
            code, report = run_json(self.judges.horario, "check", self.case, timetable, "--json")
            expect(code == 0, f"check exits with {code}")
            expect_same_cost(answer["cost"], report["cost"])
            if self.case.name in VERIFIABLE:
                expect_same_cost(answer["cost"], self.judges.valid_cost(self.case, timetable))
        return answer

    def expect_impossible(self, patterns: list[str]) -> dict[str, Any]:
        answer = self.solve("impossible")
        expect(bool(answer.get("conflict")), "no section is blamed")
        for pattern in patterns:
            expect(bool(re.search(pattern, answer["explanation"])), f"the explanation lacks {pattern}")
        return answer

    def expect_both_classes_blamed(self) -> None:
        blamed = sorted(entry["section"] for entry in self.expect_impossible([r"\b[Rr]oom 1\b"])["conflict"])
        expect(blamed == ["0", "1"], f"the classes blamed are {blamed}")

    def expect_optimum(self, cost: float) -> None:
        answer = self.expect_timetable("--style", "compact")
        expect(answer["cost"] == cost, f"cost {answer['cost']}, not {cost}")
        expect(answer["optimal"], "not proved optimal")

    def expect_moves(self, moves: int, proved: bool) -> None:
        answer = self.expect_timetable("--from", self.case / "old.csv")
        expect(len(answer["moved"]) == moves, f"{len(answer['moved'])} moves, not {moves}")
        expect(answer["fewest_moves"] or not proved, "not proved fewest")


Expectation = Callable[[Trial], object]


def solved_with(options: list[str]) -> Expectation:
    return lambda trial: trial.expect_timetable(*options)


def stuck_cases() -> dict[str, Expectation]:
    cases: dict[str, Expectation] = {}
    for name, patterns in IMPOSSIBLE.items():
        cases[name] = partial(Trial.expect_impossible, patterns=patterns)
    for name, options in SOLVABLE.items():
        cases[name] = solved_with(options)
    for name, cost in OPTIMA.items():
        cases[name] = partial(Trial.expect_optimum, cost=cost)
    for name, (moves, proved) in MOVES.items():
        cases[name] = partial(Trial.expect_moves, moves=moves, proved=proved)
    cases["one-room.xml"] = Trial.expect_both_classes_blamed
    return cases


def main() -> int:
    binary, shared = binary_and_shared(__doc__)
    judges = Judges(binary, shared / "tools" / "verify.py")
    stuck, enrolment = shared / "cases" / "stuck", shared / "itc2007" / "enrolment"
    known = stuck_cases()
    cases: list[Case] = [(name, partial(each, Trial(judges, stuck / name))) for name, each in known.items()]
    cases += [
        (name, partial(solved_with(["--first"]), Trial(judges, enrolment / name))) for name in ENROLMENT
    ]
    readme = (stuck / "README.md").read_text(encoding="utf-8")
    for name in re.findall(r"^\| `(.+?)` \|", readme, re.MULTILINE):
        if name not in known:
            cases.append((name, partial(expect, False, "the README lists it, but this script does not")))
    return run_all(cases)


if __name__ == "__main__":
    sys.exit(main())
