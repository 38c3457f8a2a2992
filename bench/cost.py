"""Cost against time: `horario solve` beside CP-SAT. Every timetable is scored by `horario check`."""

import argparse
import importlib
import importlib.util
import json
import math
import subprocess
import tempfile
import time
from dataclasses import asdict, dataclass
from pathlib import Path

from bench.clean_tables import DATASETS, write_timetable
from bench.command import check
from bench.cost_model import SCALE, CostModel
from bench.markdown import lines
from bench.plots import Axis, Series, log_axis, plot
from bench.units import duration, figure

SEMESTERS = ["spring-2020", "fall-2020"]


@dataclass
class Point:
    seconds: float  # On the wall clock.
    cost: float
    objective: float | None = None  # CP-SAT's own figure, for its dealt weeks.


@dataclass
class Trial:
    semester: str
    solver: str
    limit: float
    points: list[Point]


def checked_cost(binary: Path, folder: Path, timetable: Path) -> float:
    report = check(binary, folder, timetable)
    if not report["valid"]:
        raise ValueError(f"{folder.name}: `horario check` refused a timetable: {report['violations']}")
    return float(report["cost"])


def run_horario(binary: Path, folder: Path, limit: float, seed: int, file: Path) -> Trial:
    start = time.perf_counter()
    options = ["--style", "compact", "--time-limit", str(limit), "--seed", str(seed)]
    done = subprocess.run([binary, "solve", folder, *options, "-o", file], capture_output=True, text=True)
    seconds = time.perf_counter() - start
    if done.returncode not in (0, 3):
        raise ValueError(f"{folder.name}: `horario solve` failed: {done.stderr}")
    points = [] if done.returncode else [Point(seconds, checked_cost(binary, folder, file))]
    return Trial(folder.name, "Horario", limit, points)


def run_cp_sat(binary: Path, folder: Path, arguments: argparse.Namespace, file: Path) -> Trial:
    """Its clock starts once the model is built, and its timetables are scored after it stops."""
    cp_model = importlib.import_module("ortools.sat.python.cp_model")
    model = CostModel(cp_model.CpModel(), folder)
    found: list[tuple[float, float | None, list[int]]] = []

    class Recorder(cp_model.CpSolverSolutionCallback):  # type: ignore[name-defined,misc]
        def on_solution_callback(self) -> None:
            found.append(
                (head_start + self.wall_time, self.objective_value / SCALE, model.chosen_blocks(self))
            )

    solver = cp_model.CpSolver()
    solver.parameters.num_workers = arguments.workers
    solver.parameters.max_time_in_seconds = arguments.peer_limit
    solver.parameters.random_seed = arguments.seed
    if arguments.cp_sat:
        merge_parameters(solver.parameters, arguments.cp_sat)
    # With the objective in place it takes seconds to find any timetable, so it starts from one found without.
    bare = model.program.clone()
    bare.clear_objective()
    if solver.solve(bare) == cp_model.OPTIMAL:
        for index, value in enumerate(solver.response_proto.solution):
            model.program.add_hint(model.program.get_int_var_from_proto_index(index), value)
        found.append((solver.wall_time, None, model.chosen_blocks(solver)))
    head_start = solver.wall_time
    solver.parameters.max_time_in_seconds = max(0, arguments.peer_limit - head_start)
    solver.solve(model.program, Recorder())

    points: list[Point] = []
    for seconds, objective, blocks in found:
        write_timetable(file, model.sections, model.blocks, blocks)
        cost = checked_cost(binary, folder, file)
        if not points or cost < points[-1].cost:
            points.append(Point(seconds, cost, objective))
    return Trial(folder.name, f"CP-SAT, {arguments.workers} workers", arguments.peer_limit, points)


def merge_parameters(parameters: object, text: str) -> None:
    for setting in text.split(","):
        name, _, value = setting.partition("=")
        try:
            setattr(parameters, name, json.loads(value))
        except (AttributeError, TypeError, ValueError) as error:
            raise ValueError(f"--cp-sat cannot set '{setting}': {error}") from None


def markdown(trials: list[Trial]) -> str:
    rows = [["Semester", "Solver", "Limit", "Cost", "Reached after"], ["---", "---", "---:", "---:", "---:"]]
    for trial in trials:
        best = [[figure(point.cost), duration(point.seconds)] for point in trial.points] or [["none", ""]]
        rows.append([trial.semester, trial.solver, duration(trial.limit), *best[-1]])
    return lines(rows)


def cost_against_time(trials: list[Trial]) -> str | None:
    series: Series = {}
    for trial in trials:
        if trial.points:
            name = f"{trial.solver.split(',')[0]}, {trial.semester}"
            series.setdefault(name, []).extend((point.seconds, point.cost) for point in trial.points)
            if trial.points[-1].seconds < trial.limit:
                series[name].append((trial.limit, trial.points[-1].cost))
    points = [point for line in series.values() for point in line]
    if not points:
        return None
    highest = max(cost for _, cost in points)
    step = 1000 * math.ceil(highest / 8000)
    up = Axis("Cost", list(range(0, math.ceil(highest) + step, step)), figure, float)
    return plot(series, log_axis("Wall-clock time", (seconds for seconds, _ in points), duration), up)


def parse_arguments(words: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="./dev bench --cost", description=__doc__, allow_abbrev=False)
    add = parser.add_argument
    add("--limits", nargs="+", type=float, default=[0.1, 0.3, 1, 3], metavar="SECONDS", help="for Horario")
    add("--peer-limit", type=float, default=60, metavar="SECONDS", help="for CP-SAT; 0 skips it")
    add("--workers", type=int, default=2, help="for CP-SAT; Horario has one thread")
    add("--cp-sat", metavar="NAME=VALUE,...", help="further parameters, such as linearization_level=0")
    add("--semesters", nargs="+", choices=SEMESTERS, default=SEMESTERS)
    add("--seed", type=int, default=0)
    arguments = parser.parse_args(words)
    if min(arguments.limits) <= 0 or arguments.peer_limit < 0 or arguments.workers < 1:
        parser.error("--limits and --workers must be above 0, and --peer-limit at least 0")
    if arguments.peer_limit and importlib.util.find_spec("ortools") is None:
        parser.error("CP-SAT is not installed; install requirements-bench.txt, or give --peer-limit 0")
    return arguments


def run(binary: Path, words: list[str], out: Path) -> None:
    """Writes cost.json, cost.md and cost-against-time.svg into `out`."""
    arguments = parse_arguments(words)
    trials = []
    with tempfile.TemporaryDirectory() as scratch:
        file = Path(scratch) / "timetable.csv"
        for folder in (DATASETS / name for name in arguments.semesters):
            for limit in sorted(arguments.limits):
                trials.append(run_horario(binary, folder, limit, arguments.seed, file))
            if arguments.peer_limit:
                trials.append(run_cp_sat(binary, folder, arguments, file))
    saved = {"options": vars(arguments), "trials": [asdict(trial) for trial in trials]}
    (out / "cost.json").write_text(json.dumps(saved, indent=1) + "\n", encoding="utf-8")
    (out / "cost.md").write_text(markdown(trials), encoding="utf-8")
    if svg := cost_against_time(trials):
        (out / "cost-against-time.svg").write_text(svg, encoding="utf-8")
    print(markdown(trials), end="")
