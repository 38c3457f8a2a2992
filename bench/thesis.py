#!/usr/bin/env python3
"""Runs the thesis's two models as printed, and counts the real clashes in their answers.

Both compare block ids, so they miss different blocks that share minutes. The clashes are those of
`horario check`. This reads only the clean tables of datasets/.
"""

import argparse
import importlib
import importlib.util
import json
import multiprocessing
import sys
import tempfile
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from itertools import combinations
from pathlib import Path
from typing import Any

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from bench.clean_tables import (
    DATASETS,
    Row,
    allowed_blocks,
    dealt_weeks,
    read_cohorts,
    read_tables,
    sections_taught,
    write_timetable,
)
from bench.command import check
from bench.markdown import lines

SECONDS = 60.0

Result = dict[str, Any]


@dataclass
class Model:
    sections: list[Row]
    blocks: list[Row]
    allowed: list[list[int]]  # For each section, its blocks.
    groups: list[list[int]]  # Sections of which no two may take the same block.


def read_model(folder: Path) -> Model:
    sections, blocks, windows, further = read_tables(folder)
    # Neither model can count, so a window with a limit is left unused.
    allowed = [allowed_blocks(section, blocks, windows) for section in sections]
    # Dealt weeks stand in for the combinations of sections that the thesis writes out by hand.
    weeks = [week for cohort in read_cohorts(sections, further) for week in dealt_weeks(cohort)]
    return Model(sections, blocks, allowed, [*sections_taught(sections), *weeks])


def solve_ip(model: Model) -> list[int] | None:
    highspy = importlib.import_module("highspy")
    highs = highspy.Highs()
    for option, value in {"output_flag": False, "threads": 1, "time_limit": SECONDS}.items():
        highs.setOptionValue(option, value)
    x = [{block: highs.addBinary() for block in blocks} for blocks in model.allowed]
    for choices in x:
        highs.addConstr(highs.qsum(choices.values()) == 1)
    for group in model.groups:
        for block in range(len(model.blocks)):
            rivals = [x[section][block] for section in group if block in x[section]]
            if len(rivals) > 1:
                highs.addConstr(highs.qsum(rivals) <= 1)
    highs.run()
    if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
        return None
    values = highs.getSolution().col_value
    return [next(block for block, var in choices.items() if values[var.index] > 0.5) for choices in x]


def solve_cp(model: Model) -> list[int] | None:
    cp_model = importlib.import_module("ortools.sat.python.cp_model")
    program = cp_model.CpModel()
    x = [program.new_int_var_from_domain(cp_model.Domain.from_values(blocks), "") for blocks in model.allowed]
    for group in model.groups:
        for first, second in combinations(group, 2):
            program.add(x[first] != x[second])
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.max_time_in_seconds = SECONDS
    if solver.solve(program) not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return None
    return [solver.value(var) for var in x]


SOLVERS: dict[str, tuple[str, Callable[[Model], list[int] | None]]] = {
    "IP, HiGHS": ("highspy", solve_ip),
    "CP, CP-SAT": ("ortools", solve_cp),
}


def count_violations(binary: Path, folder: Path, model: Model, answer: list[int]) -> Result:
    if any(len({answer[section] for section in group}) < len(group) for group in model.groups):
        raise RuntimeError(f"{folder.name}: the answer breaks the thesis's own model")
    with tempfile.TemporaryDirectory() as scratch:
        file = Path(scratch) / "timetable.csv"
        write_timetable(file, model.sections, model.blocks, answer)
        kinds = Counter(violation["kind"] for violation in check(binary, folder, file)["violations"])
    return {"professor": kinds.pop("professor", 0), "cohort": kinds.pop("cohort", 0), "other": kinds.total()}


def run(binary: Path) -> list[Result]:
    """A result for each model and semester."""
    # The thesis's own semesters are those that list their blocks.
    models = {path.parent: read_model(path.parent) for path in sorted(DATASETS.glob("*/blocks.csv"))}
    results = []
    for name, (package, solve) in SOLVERS.items():
        installed = importlib.util.find_spec(package) is not None
        # OR-Tools bundles a HiGHS of its own, so each solver gets a process.
        with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
            for folder, model in models.items():
                result: Result = {"semester": folder.name, "sections": len(model.sections), "model": name}
                if not installed:
                    result["status"] = "skipped"
                elif (answer := process.submit(solve, model).result()) is None:
                    result["status"] = "no answer"
                else:
                    result |= {"status": "solved"} | count_violations(binary, folder, model, answer)
                results.append(result)
    return results


def markdown(results: list[Result]) -> str:
    columns = {
        "semester": "Semester",
        "sections": "Sections",
        "model": "Model",
        "status": "Status",
        "professor": "Professor clashes",
        "cohort": "Broken cohorts",
        "other": "Other violations",
    }
    rows = [list(columns.values()), ["---"] * len(columns)]
    rows += [[str(result.get(key, "")) for key in columns] for result in results]
    return lines(rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path, metavar="HORARIO_BINARY")
    parser.add_argument("--out", type=Path, metavar="FOLDER", help="write thesis.json and thesis.md here")
    arguments = parser.parse_args()
    results = run(arguments.binary)
    print(markdown(results), end="")
    if arguments.out:
        arguments.out.mkdir(parents=True, exist_ok=True)
        (arguments.out / "thesis.json").write_text(json.dumps(results, indent=2) + "\n", encoding="utf-8")
        (arguments.out / "thesis.md").write_text(markdown(results), encoding="utf-8")


if __name__ == "__main__":
    main()
