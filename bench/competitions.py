"""Solves problems of ITC 2007 and ITC 2019 through the command line, and sets their costs beside others."""

import argparse
import csv
import math
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean

from bench.command import check, solve
from bench.markdown import Row, table
from bench.units import duration

SOLUTION_SUFFIXES = {".ctt": ".sol", ".ectt": ".sol", ".xml": ".xml"}


@dataclass(frozen=True)
class Entry:
    problem: Path
    first: float | None = None  # Seconds to a first solution.
    cost: float | None = None  # The checker's.
    remark: str = ""  # Why there is no cost.
    failed: bool = False


def problems_at(path: Path) -> list[Path]:
    if not path.exists():
        raise ValueError(f"no such file or folder: {path}")
    files = sorted(path.iterdir()) if path.is_dir() else [path]
    found = [file for file in files if file.suffix.lower() in SOLUTION_SUFFIXES]
    if not found:
        raise ValueError(f"{path} has no competition problem ({', '.join(SOLUTION_SUFFIXES)})")
    # An .ectt file beside its .ctt is the same problem again.
    return [file for file in found if file.suffix != ".ectt" or file.with_suffix(".ctt") not in found]


def read_references(path: Path) -> dict[str, float]:
    """Rows of a name and a cost, after any heading."""
    references = {}
    with path.open(encoding="utf-8-sig", newline="") as file:
        for line, row in enumerate(csv.reader(file), 1):
            name, text = (cell.strip() for cell in [*row, "", ""][:2])
            try:
                cost = float(text)
            except ValueError:
                cost = math.nan
            if 0 <= cost < math.inf:
                references[name] = cost
            elif line > 1 and (text or len(row) == 1):
                raise ValueError(f"{path}, line {line}: expected a name and a cost, as in 'comp01,5'")
    return references


def checked_cost(binary: Path, problem: Path, solution: Path) -> float | None:
    try:
        cost: float | None = check(binary, problem, solution)["cost"]
    except ValueError:
        return None
    return cost


def enter(binary: Path, problem: Path, seconds: float, seed: int) -> Entry:
    first = None
    with tempfile.TemporaryDirectory() as scratch:
        solution = Path(scratch) / f"solution{SOLUTION_SUFFIXES[problem.suffix.lower()]}"
        for options in (["--first"], []):
            done = solve(binary, problem, seconds, "--seed", str(seed), "-o", solution, *options)
            if done.status != "solved":
                remark = {"unknown": "none found", "refused": "cannot be read"}.get(done.status, done.status)
                return Entry(problem, first, None, remark, done.status not in ("unknown", "impossible"))
            if checked_cost(binary, problem, solution) != done.cost:
                return Entry(problem, first, None, "fails the check", True)
            if options:
                first = done.seconds
    return Entry(problem, first, done.cost)


def ratio(cost: float, reference: float) -> float | None:
    return 1 if cost == reference else cost / reference if cost and reference else None


def cost_cells(cost: float, reference: float) -> Row:
    share = ratio(cost, reference)
    return [f"{cost:,.0f}", f"{reference:,.10g}", "–" if share is None else f"{share:.2f}"]


def markdown(title: str, entries: list[Entry], references: dict[str, float]) -> str:
    rows: list[Row] = []
    pairs = []
    for entry in entries:
        reference = references.get(entry.problem.name, references.get(entry.problem.stem))
        costs: Row = [
            entry.remark or f"{entry.cost:,.0f}",
            "–" if reference is None else f"{reference:,.10g}",
            "–",
        ]
        if entry.cost is not None and reference is not None:
            pairs.append((entry.cost, reference))
            costs = cost_cells(entry.cost, reference)
        rows.append([entry.problem.stem, "–" if entry.first is None else duration(entry.first), *costs])
    if pairs:
        sums = cost_cells(sum(cost for cost, _ in pairs), sum(reference for _, reference in pairs))
        rows.append([f"Sum of {len(pairs)}", "", *sums])
    elif solved := [entry.cost for entry in entries if entry.cost is not None]:
        rows.append([f"Sum of {len(solved)}", "", f"{sum(solved):,.0f}"])
    if shares := [share for pair in pairs if (share := ratio(*pair))]:
        rows.append([f"Geometric mean of {len(shares)}", "", "", "", f"{geometric_mean(shares):.2f}"])
    header = ["Instance", "First solution", "Cost", "Reference", "Cost ÷ reference"][: 5 if pairs else 3]
    return table(title, header, [row[: len(header)] for row in rows])


def parse_arguments(words: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="./dev bench --competitions", description=__doc__, allow_abbrev=False
    )
    parser.add_argument(
        "paths", nargs="+", type=Path, metavar="FOLDER", help="or one problem; each gets a table"
    )
    parser.add_argument("--seconds", type=float, default=60, help="for each problem (default 60)")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--jobs", type=int, default=1, metavar="N", help="problems at once (default 1)")
    parser.add_argument("--best", type=Path, metavar="CSV", help="reference costs, in rows such as comp01,5")
    arguments = parser.parse_intermixed_args(words)
    if not 0 < arguments.seconds <= 1e6 or arguments.jobs < 1 or arguments.seed < 0:
        parser.error("--seconds and --jobs must be above 0, and --seed at least 0")
    return arguments


def run(binary: Path, words: list[str], out: Path) -> int:
    """Exit code 1 is a problem that could not be read, a crash, or a solution that fails the check."""
    arguments = parse_arguments(words)
    references = read_references(arguments.best) if arguments.best else {}
    folders = {path: problems_at(path) for path in arguments.paths}
    problems = list(dict.fromkeys(problem for found in folders.values() for problem in found))

    def attempt(problem: Path) -> Entry:
        entry = enter(binary, problem, arguments.seconds, arguments.seed)
        print(f"{problem}: {entry.remark or f'cost {entry.cost:,.0f}'}", file=sys.stderr)
        return entry

    with ThreadPoolExecutor(arguments.jobs) as pool:
        entries = dict(zip(problems, pool.map(attempt, problems), strict=True))
    terms = f"{duration(arguments.seconds)} each, seed {arguments.seed}, {arguments.jobs} at once"
    report = "".join(
        markdown(f"{path.resolve().name}: {terms}", [entries[problem] for problem in found], references)
        for path, found in folders.items()
    )
    (out / "competitions.md").write_text(report.rstrip() + "\n", encoding="utf-8")
    print(report, end="")
    return int(any(entry.failed for entry in entries.values()))
