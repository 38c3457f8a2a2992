#!/usr/bin/env python3
"""Runs the thesis's two models as printed, and counts the real clashes in their answers.

Both compare block ids, so they miss different blocks that share minutes. The clashes are those of
`horario check`. This reads only the clean tables of datasets/.
"""

import argparse
import csv
import importlib
import importlib.util
import json
import multiprocessing
import subprocess
import tempfile
from collections import Counter, defaultdict
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from itertools import combinations
from pathlib import Path
from typing import Any

DATASETS = Path(__file__).resolve().parents[1] / "datasets"
SECONDS = 60.0

Row = dict[str, str]
Result = dict[str, Any]


@dataclass
class Model:
    sections: list[Row]
    blocks: list[Row]
    allowed: list[list[int]]  # For each section, its blocks.
    groups: list[list[int]]  # Sections of which no two may take the same block.


def read_table(path: Path) -> list[Row]:
    if not path.exists():
        return []
    with path.open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def items(cell: str) -> list[str]:
    return [item.strip() for item in cell.split(";") if item.strip()]


def allowed_blocks(section: Row, blocks: list[Row], windows: list[Row]) -> list[int]:
    """Neither model can count, so a window with a limit is left unused."""

    def applies(window: Row) -> bool:
        terms = window["terms"].split("-")
        return int(terms[0]) <= int(section["term"]) <= int(terms[-1])

    def holds(window: Row, block: Row) -> bool:
        on_its_days = set(block["days"].split()) <= set(window["days"].split())
        return on_its_days and window["from"] <= block["start"] and block["end"] <= window["to"]

    own = [window for window in windows if applies(window)]
    return [
        index
        for index, block in enumerate(blocks)
        if block["structure"] in items(section["structure"])
        and (not own or any(holds(window, block) for window in own if not window.get("limit")))
    ]


def dealt_weeks(sections: list[Row], further: list[Row]) -> list[list[int]]:
    """Stands in for the combinations of sections that the thesis writes out by hand."""
    cohorts: dict[tuple[str, str], dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
    for index, section in enumerate(sections):
        keys = [(program, section["term"]) for program in items(section["program"])]
        keys += [
            (row["program"], row["term"])
            for row in further
            if row["course"] == section["course"]
            and (not row["section"] or section["section"] in items(row["section"]))
        ]
        for key in dict.fromkeys(keys):
            cohorts[key][section["course"]].append(index)
    return [
        [course[turn % len(course)] for course in courses.values()]
        for courses in cohorts.values()
        for turn in range(max(map(len, courses.values())))
    ]


def read_model(folder: Path) -> Model:
    sections, blocks, windows, further = (
        read_table(folder / f"{table}.csv") for table in ("sections", "blocks", "windows", "cohorts")
    )
    taught: dict[str, list[int]] = defaultdict(list)
    for index, section in enumerate(sections):
        for professor in items(section["professor"]):
            taught[professor].append(index)
    allowed = [allowed_blocks(section, blocks, windows) for section in sections]
    return Model(sections, blocks, allowed, [*taught.values(), *dealt_weeks(sections, further)])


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


def count_violations(binary: str | Path, folder: Path, model: Model, answer: list[int]) -> Result:
    if any(len({answer[section] for section in group}) < len(group) for group in model.groups):
        raise RuntimeError(f"{folder.name}: the answer breaks the thesis's own model")
    with tempfile.NamedTemporaryFile("w", suffix=".csv", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, ["course", "section", "days", "start", "end"], extrasaction="ignore")
        writer.writeheader()
        writer.writerows(row | model.blocks[block] for row, block in zip(model.sections, answer, strict=True))
        file.flush()
        checked = subprocess.run(
            [binary, "check", folder, file.name, "--json"], capture_output=True, text=True
        )
    if checked.returncode not in (0, 1):
        raise RuntimeError(f"horario check failed: {checked.stderr}")
    kinds = Counter(violation["kind"] for violation in json.loads(checked.stdout)["violations"])
    return {"professor": kinds.pop("professor", 0), "cohort": kinds.pop("cohort", 0), "other": kinds.total()}


def run(binary: str | Path) -> list[Result]:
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
    return "".join(f"| {' | '.join(row)} |\n" for row in rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", metavar="HORARIO_BINARY")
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
