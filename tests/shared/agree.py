#!/usr/bin/env python3
"""Compare horario with an independent judge, SHARED_DIR/tools/verify.py.

usage: agree.py HORARIO_BINARY SHARED_DIR
"""

import csv
import subprocess
import sys
import tempfile
from collections import Counter
from functools import partial
from itertools import combinations
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2]))

from tests.shared.harness import Case, binary_and_shared, expect, run_all, run_json
from tests.shared.judges import Judges, expect_same_cost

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


def look(timetable: Path) -> Counter[tuple[str, ...]]:
    """Who teaches which course when. Section names are left out, so that a swap is no difference."""
    with timetable.open(newline="", encoding="utf-8-sig") as file:
        columns = ("course", "professor", "days", "start", "end")
        return Counter(tuple(row[column] for column in columns) for row in csv.DictReader(file))


def compare_solve(judges: Judges, semester: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        timetable = Path(folder) / "timetable.csv"
        code, answer = run_json(judges.horario, "solve", semester, "--first", "--json", "-o", timetable)
        expect(code == 0, f"exit {code}, status {answer.get('status')}")
        verdict = judges.compare_check(semester, timetable)
    expect(verdict["valid"], f"the judge finds {verdict['violations']}")
    expect_same_cost(answer["cost"], verdict["cost"])


def expect_improvement(judges: Judges, semester: Path, target: float) -> None:
    """The default effort reaches `target` in the compact style, and the judge agrees in both."""
    cost = improved_cost(judges, semester, COMPACT)
    expect(cost <= target, f"cost {cost}, above {target}")
    improved_cost(judges, semester, [])


def improved_cost(judges: Judges, semester: Path, style: list[str]) -> float:
    """Of the default effort, which gives the same bytes on every instruction set."""
    with tempfile.TemporaryDirectory() as folder:
        default = Path(folder) / "auto.csv"
        code, answer = run_json(judges.horario, "solve", semester, *style, "--json", "-o", default)
        expect(code == 0, f"exit {code}")
        cost = judges.valid_cost(semester, default)
        expect_same_cost(answer["cost"], cost)
        for isa in ISAS:
            file = Path(folder) / f"{isa}.csv"
            command: list[str | Path] = [judges.horario, "solve", semester, *style, "--isa", isa, "-o", file]
            done = subprocess.run(command, capture_output=True, text=True, timeout=300, check=False)
            if isa != "portable" and done.returncode == 2 and "processor" in done.stderr:
                continue
            expect(done.returncode == 0, f"--isa {isa}: exit {done.returncode}")
            expect(file.read_bytes() == default.read_bytes(), f"--isa {isa} gives another timetable")
    return cost


def expect_alternatives(judges: Judges, semester: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        out = Path(folder) / "out.csv"
        options = [*COMPACT, "--alternatives", "5", "--json"]
        code, _ = run_json(judges.horario, "solve", semester, *options, "-o", out)
        files = sorted(Path(folder).glob("out-*.csv"))
        expect(code == 0 and len(files) == 5, f"exit {code}, {len(files)} timetables")
        costs = [judges.valid_cost(semester, file) for file in files]
        looks = [look(file) for file in files]
    expect(costs == sorted(costs), f"the costs {costs} are out of order")
    expect(costs[-1] <= 1.1 * costs[0], f"the costs {costs} are not within 10% of the best")
    nearest = min((a - b).total() for a, b in combinations(looks, 2))
    expect(5 * nearest >= looks[0].total(), f"two differ in only {nearest} sections")


def expect_conflict(judges: Judges, semester: Path, prefix: str, count: int) -> None:
    code, answer = run_json(judges.horario, "solve", semester, "--first", "--json")
    expect(code == 1 and answer["status"] == "impossible", f"exit {code}, status {answer.get('status')}")
    blamed = [(entry["course"], entry["section"]) for entry in answer.get("conflict", [])]
    others = [course for course, _ in blamed if not course.startswith(prefix)]
    expect(not others, f"the conflict also blames {others}")
    expect(len(blamed) == len(set(blamed)) == count, f"{len(blamed)} sections blamed, not {count}")


def main() -> int:
    binary, shared = binary_and_shared(__doc__)
    judges = Judges(binary, shared / "tools" / "verify.py")
    solvable = [DATASETS / name for name in SEMESTERS] + [shared / "instances" / name for name in INSTANCES]
    cases: list[Case] = [(f"solve {path.name}", partial(compare_solve, judges, path)) for path in solvable]
    for name, target in COST_TARGETS.items():
        cases.append((f"improve {name}", partial(expect_improvement, judges, DATASETS / name, target)))
        cases.append((f"alternatives {name}", partial(expect_alternatives, judges, DATASETS / name)))
    for name, (prefix, count) in IMPOSSIBLE.items():
        refute = partial(expect_conflict, judges, shared / "instances" / name, prefix, count)
        cases.append((f"refute {name}", refute))
    for semester, name in PUBLISHED:
        check = partial(judges.compare_check, DATASETS / semester, DATASETS / "published" / f"{name}.csv")
        cases.append((f"check {name}", check))
    return run_all(cases)


if __name__ == "__main__":
    sys.exit(main())
