"""`horario check` beside an independent judge, SHARED_DIR/tools/verify.py."""

import math
import sys
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tests.shared.harness import expect, run_json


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

    def valid_cost(self, semester: Path, timetable: Path) -> float:
        verdict = self.compare_check(semester, timetable)
        expect(verdict["valid"], f"the judge finds {verdict['violations']} in {timetable.name}")
        return float(verdict["cost"])
