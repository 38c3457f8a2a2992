#!/usr/bin/env python3
"""Score the known solutions of SHARED_DIR/itc2019 and itc2007, then solve and check each instance.

usage: competition.py HORARIO_BINARY SHARED_DIR
"""

import sys
import tempfile
from functools import partial
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2]))

from tests.shared.harness import Case, binary_and_shared, expect, found_in, run_all, run_json

PARTS = ["cost", "time", "room", "distribution", "student_conflicts"]
KNOWN: dict[str, list[int | None]] = {
    "lums-spr18.zsh": [95, 0, 25, 14, 0],
    "lums-spr18.lemos": [820, 0, 575, 49, 0],
    "tg-fal17.zsh": [4215, 1792, 31, 30, 0],
    "tg-fal17.lemos": [6774, 1792, 30, 158, 0],
    "muni-fsps-spr17.lemos": [211142, 58, 292, 360, 2040],
    "yach-fal17.lemos": [32198, 8, 1008, 687, 4856],
    "mary-spr17.zsh": [None, 793, 52, 2567, 0],  # Invalid: it enrols no student.
}
KNOWN_2007 = {"comp01": 5, "comp02": 24, "comp03": 64, "comp05": 285, "comp12": 294}


def scores_as_known(binary: Path, folder: Path, name: str) -> None:
    problem = folder / f"{name.split('.')[0]}.xml"
    code, report = run_json(binary, "check", problem, folder / "solutions" / f"{name}.xml", "--json")
    parts = [report["quality"][part] for part in PARTS]
    expect(parts == KNOWN[name] and code == (1 if KNOWN[name][0] is None else 0), f"exit {code}, {parts}")


def costs_as_known(binary: Path, folder: Path, name: str) -> None:
    for problem in found_in(folder / "curriculum", f"{name}.*ctt"):
        _, report = run_json(binary, "check", problem, folder / "solutions" / f"{name}.sol", "--json")
        expect(report["cost"] == KNOWN_2007[name], f"cost {report['cost']} in {problem.name}")


def solves(binary: Path, problem: Path) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        solution = Path(scratch) / ("solution.xml" if problem.suffix == ".xml" else "solution.sol")
        code, answer = run_json(
            binary, "solve", problem, "--first", "--time-limit", "20", "-o", solution, "--json"
        )
        expect(code == 0, f"exit {code}, status {answer.get('status')}")
        code, report = run_json(binary, "check", problem, solution, "--json")
    expect(code == 0, f"check exits with {code}")
    expect(report["cost"] == answer["cost"], f"cost {answer['cost']}, but check says {report['cost']}")


def main() -> int:
    binary, shared = binary_and_shared(__doc__)
    itc2019, itc2007 = shared / "itc2019", shared / "itc2007"
    problems = found_in(itc2019, "*.xml") + found_in(itc2007 / "curriculum", "*ctt")
    cases: list[Case] = [(f"score {name}", partial(scores_as_known, binary, itc2019, name)) for name in KNOWN]
    cases += [(f"score {name}", partial(costs_as_known, binary, itc2007, name)) for name in KNOWN_2007]
    cases += [(f"solve {problem.name}", partial(solves, binary, problem)) for problem in problems]
    return run_all(cases)


if __name__ == "__main__":
    sys.exit(main())
