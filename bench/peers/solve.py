"""Runs CP-SAT or HiGHS on a model file, for the benchmarks.

Usage: solve.py cp-sat|highs easy|hard|local|linear MODEL ANSWER SECONDS SEED

ANSWER gets the status, the CPU seconds of the solve call alone, and the columns that are 1.
Each solver is imported only when asked for: ortools carries its own HiGHS, which clashes with highspy's.
"""

import os
import resource
import sys
from importlib import import_module
from pathlib import Path

Answer = tuple[str, float, list[float]]


def cpu_seconds() -> float:
    """Under a CPU limit, time.process_time() moves only in scheduler ticks."""
    usage = resource.getrusage(resource.RUSAGE_SELF)
    return usage.ru_utime + usage.ru_stime


def solve_cp_sat(model_file: Path, tuning: str, seconds: float, seed: int) -> Answer:
    # The layer under cp_model, which would import pandas too.
    sat = import_module("ortools.sat.python.cp_model_helper")
    model = sat.CpModelProto()
    if not model.parse_text_format(model_file.read_text()):
        sys.exit(f"CP-SAT cannot read {model_file}")
    parameters = sat.SatParameters()
    parameters.num_workers = 1
    parameters.max_time_in_seconds = seconds
    parameters.random_seed = seed
    parameters.use_ls_only = tuning == "local"
    if tuning == "linear":
        parameters.linearization_level = 2
    if tuning in ("easy", "local"):
        parameters.use_sat_inprocessing = False
        parameters.cp_model_presolve = False
        parameters.cp_model_probing_level = 0
        parameters.symmetry_level = 0
        parameters.linearization_level = 0
    solver = sat.SolveWrapper()
    solver.set_parameters(parameters)
    start = cpu_seconds()
    response = solver.solve(model)
    spent = cpu_seconds() - start
    status = response.status.name
    if status == "MODEL_INVALID":
        sys.exit(f"CP-SAT refused the model: {response.solution_info}")
    names = {"OPTIMAL": "solved", "FEASIBLE": "solved", "INFEASIBLE": "impossible"}
    return names.get(status, "unknown"), spent, list(response.solution)


def solve_highs(model_file: Path, tuning: str, seconds: float, seed: int) -> Answer:
    highspy = import_module("highspy")
    solver = highspy.Highs()
    solver.setOptionValue("output_flag", False)
    if solver.readModel(str(model_file)) == highspy.HighsStatus.kError:
        sys.exit(f"HiGHS cannot read {model_file}")
    options: dict[str, object] = {"threads": 1, "time_limit": seconds, "random_seed": seed}
    if tuning == "easy":
        options |= {"presolve": "off", "mip_detect_symmetry": False}
    for name, value in options.items():
        if solver.setOptionValue(name, value) != highspy.HighsStatus.kOk:
            sys.exit(f"HiGHS refused the option {name}={value}")
    start = cpu_seconds()
    solver.run()
    spent = cpu_seconds() - start
    names = {"kOptimal": "solved", "kModelEmpty": "solved", "kInfeasible": "impossible"}
    return names.get(solver.getModelStatus().name, "unknown"), spent, list(solver.getSolution().col_value)


def main() -> None:
    # NumPy's idle threads would be charged to the solver.
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    solver, tuning, model_file, answer_file, seconds, seed = sys.argv[1:]
    solve = {"cp-sat": solve_cp_sat, "highs": solve_highs}[solver]
    status, spent, values = solve(Path(model_file), tuning, float(seconds), int(seed))
    ones = " ".join(str(column) for column, value in enumerate(values) if value > 0.5)
    Path(answer_file).write_text(f"{status} {spent}\n{ones}\n")


if __name__ == "__main__":
    main()
