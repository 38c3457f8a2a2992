#!/usr/bin/env python3
"""Compare horario with an independent judge, SHARED_DIR/tools/verify.py.

usage: agree.py HORARIO_BINARY SHARED_DIR
"""

import csv
import json
import math
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from itertools import combinations
from pathlib import Path
from typing import Any

DATASETS = Path(__file__).resolve().parents[2] / "datasets"
SEMESTERS = ["spring-2020", "fall-2020", *(f"career-{n}-one-section" for n in (1, 2, 3))]
INSTANCES = ["campus-10", "campus-100", "tight-100", "tight-400", "tight-1000", "latin-30", "latin-35"]
INSTANCES += ["rooms-10", "rooms-100"]
# For each impossible instance, how the names of the courses to blame begin, and how many sections they have.
IMPOSSIBLE = {"pigeon-20": ("", 21), "hidden-10": ("Course X", 15)}
# What plain annealing reaches in half a minute.
COST_TARGETS = {"spring-2020": 4662, "fall-2020": 4968}
COMPACT = ["--style", "compact"]
ISAS = ["portable", "avx2", "avx512"]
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


def look(timetable: Path) -> Counter[tuple[str, ...]]:
    """Who teaches which course when. Section names are left out, so that a swap is no difference."""
    with timetable.open(newline="", encoding="utf-8-sig") as file:
        columns = ("course", "professor", "days", "start", "end")
        return Counter(tuple(row[column] for column in columns) for row in csv.DictReader(file))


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

    def valid_cost(self, semester: Path, timetable: Path) -> float:
        verdict = self.compare_check(semester, timetable)
        expect(verdict["valid"], f"the judge finds {verdict['violations']} in {timetable.name}")
        return float(verdict["cost"])

    def expect_improvement(self, semester: Path, target: float) -> None:
        """The default effort reaches `target` in the compact style, and the judge agrees in both."""
        cost = self.improved_cost(semester, COMPACT)
        expect(cost <= target, f"cost {cost}, above {target}")
        self.improved_cost(semester, [])

    def improved_cost(self, semester: Path, style: list[str]) -> float:
        """Of the default effort, which gives the same bytes on every instruction set."""
        with tempfile.TemporaryDirectory() as folder:
            default = Path(folder) / "auto.csv"
            code, answer = run_json(self.horario, "solve", semester, *style, "--json", "-o", default)
            expect(code == 0, f"exit {code}")
            cost = self.valid_cost(semester, default)
            expect_same_cost(answer["cost"], cost)
            for isa in ISAS:
                file = Path(folder) / f"{isa}.csv"
                command: list[str | Path] = [
                    self.horario,
                    "solve",
                    semester,
                    *style,
                    "--isa",
                    isa,
                    "-o",
                    file,
                ]
                done = subprocess.run(command, capture_output=True, text=True, timeout=300, check=False)
                if isa != "portable" and done.returncode == 2 and "processor" in done.stderr:
                    continue
                expect(done.returncode == 0, f"--isa {isa}: exit {done.returncode}")
                expect(file.read_bytes() == default.read_bytes(), f"--isa {isa} gives another timetable")
        return cost

    def expect_alternatives(self, semester: Path) -> None:
        with tempfile.TemporaryDirectory() as folder:
            out = Path(folder) / "out.csv"
            options = [*COMPACT, "--alternatives", "5", "--json"]
            code, _ = run_json(self.horario, "solve", semester, *options, "-o", out)
            files = sorted(Path(folder).glob("out-*.csv"))
            expect(code == 0 and len(files) == 5, f"exit {code}, {len(files)} timetables")
            costs = [self.valid_cost(semester, file) for file in files]
            looks = [look(file) for file in files]
        expect(costs == sorted(costs), f"the costs {costs} are out of order")
        expect(costs[-1] <= 1.1 * costs[0], f"the costs {costs} are not within 10% of the best")
        nearest = min((a - b).total() for a, b in combinations(looks, 2))
        expect(5 * nearest >= looks[0].total(), f"two differ in only {nearest} sections")

    def expect_conflict(self, semester: Path, prefix: str, count: int) -> None:
        code, answer = run_json(self.horario, "solve", semester, "--first", "--json")
        expect(code == 1 and answer["status"] == "impossible", f"exit {code}, status {answer.get('status')}")
        blamed = [(entry["course"], entry["section"]) for entry in answer.get("conflict", [])]
        others = [course for course, _ in blamed if not course.startswith(prefix)]
        expect(not others, f"the conflict also blames {others}")
        expect(len(blamed) == len(set(blamed)) == count, f"{len(blamed)} sections blamed, not {count}")


def passes(name: str, comparison: Callable[[], object]) -> bool:
    try:
        comparison()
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
    solvable = [DATASETS / name for name in SEMESTERS] + [shared / "instances" / name for name in INSTANCES]
    results = [passes(f"solve {path.name}", partial(judges.compare_solve, path)) for path in solvable]
    for name, target in COST_TARGETS.items():
        results.append(passes(f"improve {name}", partial(judges.expect_improvement, DATASETS / name, target)))
        results.append(passes(f"alternatives {name}", partial(judges.expect_alternatives, DATASETS / name)))
    for name, (prefix, count) in IMPOSSIBLE.items():
        refute = partial(judges.expect_conflict, shared / "instances" / name, prefix, count)
        results.append(passes(f"refute {name}", refute))
    for semester, name in PUBLISHED:
        check = partial(judges.compare_check, DATASETS / semester, DATASETS / "published" / f"{name}.csv")
        results.append(passes(f"check {name}", check))
    print(f"{results.count(True)} passed, {results.count(False)} failed")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
