"""Runs `horario solve` and `horario check`, and reads their JSON."""

import json
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ANSWERS = ("solved", "impossible")


@dataclass(frozen=True)
class Solve:
    status: str  # The JSON's, or else "refused", "killed" or "crashed".
    seconds: float  # The JSON's, which leaves out reading and writing; or else the wall time.
    wall: float
    cost: float | None = None


def solve(binary: Path, problem: Path, limit: float, *options: str | Path) -> Solve:
    """Kills a solve that is still running long after its time limit."""
    command: list[str | Path] = [binary, "solve", problem, "--json", "--time-limit", str(limit), *options]
    started = time.perf_counter()
    try:
        done = subprocess.run(command, capture_output=True, timeout=limit + 30, check=False)
    except subprocess.TimeoutExpired:
        wall = time.perf_counter() - started
        return Solve("killed", wall, wall)
    wall = time.perf_counter() - started
    if done.returncode not in (0, 1, 3) or not done.stdout:
        return Solve("refused" if done.returncode == 2 else "crashed", wall, wall)
    answer = json.loads(done.stdout)
    return Solve(answer["status"], answer["seconds"], wall, answer["cost"])


def check(binary: Path, problem: Path, timetable: Path) -> dict[str, Any]:
    """The report, whose cost is None if the timetable is invalid. Raises ValueError if there is none."""
    done = subprocess.run([binary, "check", problem, timetable, "--json"], capture_output=True, text=True)
    if done.returncode not in (0, 1):
        raise ValueError(f"{problem.name}: `horario check` failed: {done.stderr}")
    report: dict[str, Any] = json.loads(done.stdout)
    return report
