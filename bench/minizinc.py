#!/usr/bin/env python3
"""Solves listed MiniZinc problems with fzn-horario, and checks each verdict, cost and solution."""

import argparse
import csv
import json
import posixpath
import re
import resource
import shlex
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from bench.markdown import Row, table
from bench.units import duration

AS_DATA = ["--output-mode", "dzn", "--output-objective"]
OBJECTIVE = re.compile(r"^_objective = (-?\d+);\n", re.MULTILINE)
INCLUDE = re.compile(rb'^\s*include\s*"([^"]+)"', re.MULTILINE)
COLUMNS = ("instance", "model", "data", "answer", "cost")
# For flattening and checking, and for a solver that overruns its limit.
PATIENCE = 300


@dataclass(frozen=True)
class Answer:
    verdict: str  # As in answers.csv: opt, unsat, sat when there is a solution and no more, or open.
    cost: int | None = None
    solution: str | None = None  # As MiniZinc data.


class Fault(Exception):
    """A wrong answer, or a step that failed."""


def run(*words: str | Path, given: str = "", seconds: float = PATIENCE) -> str:
    try:
        done = subprocess.run(words, input=given, capture_output=True, text=True, timeout=seconds)
    except subprocess.TimeoutExpired:
        raise Fault(f"{Path(words[0]).name} was still running after {seconds:g} s") from None
    if done.returncode != 0:
        raise Fault(f"{Path(words[0]).name} failed: {done.stderr.strip()[-200:]}")
    return done.stdout


def copy_out(repository: Path, path: str, folder: Path) -> bool:
    """Copies a file, and those of the repository that it includes. False if there is no such file."""
    shown = subprocess.run(["git", "-C", repository, "show", f"HEAD:{path}"], capture_output=True)
    if shown.returncode != 0:
        return False
    (folder / path).parent.mkdir(parents=True, exist_ok=True)
    (folder / path).write_bytes(shown.stdout)
    for name in INCLUDE.findall(shown.stdout):
        included = posixpath.normpath(posixpath.join(posixpath.dirname(path), name.decode()))
        if not included.startswith(("..", "/")) and not (folder / included).exists():
            copy_out(repository, included, folder)
    return True


def fetch(problem: dict[str, str], repositories: dict[str, Path], folder: Path) -> list[Path]:
    """The model and its data. Each is listed as a repository's name, and then a path in it."""
    files = []
    for listed in filter(None, (problem["model"], problem["data"])):
        name, _, path = listed.partition("/")
        if name not in repositories or not copy_out(repositories[name], path, folder):
            raise Fault(f"found no {listed} in the repositories given")
        files.append(folder / path)
    return files


def read_answer(printed: str) -> Answer:
    *solutions, ending = printed.split("----------\n")
    if not solutions:
        return Answer("unsat" if "=====UNSATISFIABLE=====" in ending else "open")
    objective = OBJECTIVE.search(solutions[-1])
    if objective is None:
        return Answer("sat", None, solutions[-1])
    verdict = "opt" if "==========" in ending else "sat"
    return Answer(verdict, int(objective[1]), OBJECTIVE.sub("", solutions[-1]))


def processor_seconds() -> float:
    used = resource.getrusage(resource.RUSAGE_CHILDREN)
    return used.ru_utime + used.ru_stime


def solve(files: list[Path], folder: Path, options: argparse.Namespace) -> tuple[Answer, float]:
    flat, output = folder / "flat.fzn", folder / "flat.ozn"
    run("minizinc", "-c", "--solver", options.solver, *AS_DATA, "--fzn", flat, "--ozn", output, *files)
    executable = options.solver.parent / json.loads(options.solver.read_text())["executable"]
    flags = ["-t", str(round(options.seconds * 1000)), *shlex.split(options.flags)]
    before = processor_seconds()
    printed = run(executable, *flags, flat, seconds=options.seconds + PATIENCE)
    seconds = processor_seconds() - before
    return read_answer(run("minizinc", "--ozn-file", output, given=printed)), seconds


def check_solution(answer: Answer, files: list[Path], folder: Path) -> None:
    """Gives the solution back as data, with the standard library, so that nothing of ours judges it."""
    if answer.solution is None:
        return
    data = folder / "solution.dzn"
    data.write_text(answer.solution)
    checked = read_answer(run("minizinc", "--solver", "gecode", "-G", "std", *AS_DATA, *files, data))
    if checked.solution is None:
        raise Fault("MiniZinc rejects the solution")
    if checked.cost != answer.cost:
        raise Fault(f"the solution costs {checked.cost} by MiniZinc")


def check_verdict(answer: Answer, problem: dict[str, str]) -> None:
    known = problem["answer"]
    if answer.verdict == "unsat" and known in ("sat", "opt"):
        raise Fault("it has a solution")
    if answer.solution is not None and known == "unsat":
        raise Fault("it has no solution")
    if answer.verdict == "opt" and known == "opt" and answer.cost != int(problem["cost"]):
        raise Fault(f"the optimum is {problem['cost']}")


def is_settled(answer: Answer) -> bool:
    return answer.verdict in ("opt", "unsat") or (answer.verdict == "sat" and answer.cost is None)


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="holds answers.csv, which lists the problems")
    parser.add_argument("benchmarks", type=Path, help="a clone of MiniZinc/minizinc-benchmarks")
    parser.add_argument("challenge", type=Path, help="a clone of MiniZinc/mzn-challenge")
    parser.add_argument("--solver", type=Path, default=Path("build/horario.msc"), help="default: %(default)s")
    parser.add_argument("--seconds", type=float, default=10, help="for each problem (default: %(default)s)")
    parser.add_argument("--flags", default="", help="for fzn-horario, as in --flags=-f")
    parser.add_argument("--only", default="", help="solve only the problems whose names hold this")
    options = parser.parse_args()
    options.solver = options.solver.resolve()
    for needed in (options.folder / "answers.csv", options.solver, options.benchmarks, options.challenge):
        if not needed.exists():
            parser.error(f"no such file or folder: {needed}")
    with (options.folder / "answers.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = csv.DictReader(file)
        if not set(COLUMNS) <= set(rows.fieldnames or ()):
            parser.error(f"answers.csv needs the columns {', '.join(COLUMNS)}")
        options.problems = [row for row in rows if options.only in row["instance"]]
    if not options.problems:
        parser.error("answers.csv lists no such problem")
    return options


def main() -> int:
    options = parse_options()
    repositories = {"minizinc-benchmarks": options.benchmarks, "mzn-challenge": options.challenge}
    rows: list[Row] = []
    settled = faults = 0
    for problem in options.problems:
        known = [problem["instance"], f"{problem['answer']} {problem['cost']}"]
        try:
            with tempfile.TemporaryDirectory() as scratch:
                files = fetch(problem, repositories, Path(scratch))
                answer, seconds = solve(files, Path(scratch), options)
                check_solution(answer, files, Path(scratch))
            check_verdict(answer, problem)
        except Fault as fault:
            faults += 1
            rows.append([*known, f"FAULT: {fault}", "–"])
        else:
            settled += is_settled(answer)
            found = answer.verdict if answer.cost is None else f"{answer.verdict} {answer.cost}"
            rows.append([*known, found, duration(seconds) if is_settled(answer) else "not settled"])
        print(*rows[-1], sep=", ", file=sys.stderr)
    note = f"Settled {settled} of {len(rows)} in {options.seconds:g} s each, with {faults} faults."
    print(table("MiniZinc problems", ["Problem", "Known", "Found", "CPU time"], rows, note), end="")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
