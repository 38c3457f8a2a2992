#!/usr/bin/env python3
"""Score the known solutions of SHARED_DIR/itc2019 and itc2007, then solve and check each instance.

usage: competition.py HORARIO_BINARY SHARED_DIR
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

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


def run(*words: str | Path) -> tuple[int, dict[str, Any]]:
    done = subprocess.run([*words, "--json"], capture_output=True, text=True, check=False)
    if done.returncode == 2 or not done.stdout:
        sys.exit(f"{' '.join(map(str, words))}: {done.stderr}")
    return done.returncode, json.loads(done.stdout)


def scores_as_known(binary: str, folder: Path, name: str) -> bool:
    problem = folder / f"{name.split('.')[0]}.xml"
    code, report = run(binary, "check", problem, folder / "solutions" / f"{name}.xml")
    parts = [report["quality"][part] for part in PARTS]
    good = parts == KNOWN[name] and code == (1 if KNOWN[name][0] is None else 0)
    print(f"{'ok' if good else 'FAILED':7}{name}: {parts}", flush=True)
    return good


def costs_as_known(binary: str, folder: Path, name: str) -> bool:
    problems = sorted((folder / "curriculum").glob(f"{name}.*ctt"))
    costs = [
        run(binary, "check", problem, folder / "solutions" / f"{name}.sol")[1]["cost"] for problem in problems
    ]
    good = set(costs) == {KNOWN_2007[name]}
    print(f"{'ok' if good else 'FAILED':7}{name}: {costs}", flush=True)
    return good


def solves(binary: str, problem: Path) -> bool:
    with tempfile.TemporaryDirectory() as scratch:
        solution = Path(scratch) / ("solution.xml" if problem.suffix == ".xml" else "solution.sol")
        code, answer = run(binary, "solve", problem, "--first", "--time-limit", "20", "-o", solution)
        good = code == 0
        if good:
            code, report = run(binary, "check", problem, solution)
            good = code == 0 and report["cost"] == answer["cost"]
    result = f"{answer['status']} in {answer['seconds']:.2f} s, cost {answer['cost']}"
    print(f"{'ok' if good else 'FAILED':7}{problem.name}: {result}", flush=True)
    return good


def main() -> None:
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    binary, folder = sys.argv[1], Path(sys.argv[2]) / "itc2019"
    results = [scores_as_known(binary, folder, name) for name in KNOWN]
    results += [solves(binary, problem) for problem in sorted(folder.glob("*.xml"))]
    folder = folder.with_name("itc2007")
    results += [costs_as_known(binary, folder, name) for name in KNOWN_2007]
    results += [solves(binary, problem) for problem in sorted(folder.glob("curriculum/*ctt"))]
    sys.exit(0 if all(results) else 1)


if __name__ == "__main__":
    main()
