#!/usr/bin/env python3
"""Measures how far `horario solve` overruns short time limits on the shared inputs."""

import argparse
import csv
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from bench.command import Solve, solve
from bench.shared_inputs import label, problems_in

FOLDERS = ["instances", "semesters", "cases/stuck", "itc2007/enrolment", "itc2019"]
FIRST_TIMETABLE_SECONDS = 5
DISTURB_EVERY = 10


@dataclass(frozen=True)
class Run:
    name: str
    limit: float
    result: Solve

    @property
    def overrun(self) -> float:
        return self.result.seconds - self.limit


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path)
    parser.add_argument("shared", type=Path)
    parser.add_argument("--limits", type=float, nargs="+", default=[0.02, 0.15, 0.6], metavar="SECONDS")
    parser.add_argument("--only", default="", metavar="TEXT", help="only inputs with this in their name")
    parser.add_argument("--show", type=int, default=15, metavar="N", help="how many overruns to print")
    parser.add_argument("--most", type=float, metavar="SECONDS", help="exit with 1 on a larger overrun")
    return parser.parse_args()


def disturb_timetable(file: Path) -> None:
    """Gives some sections the time of the row before, which leaves clashes to repair."""
    with file.open(newline="", encoding="utf-8-sig") as source:
        rows = list(csv.DictReader(source))
    for i in range(1, len(rows), DISTURB_EVERY):
        rows[i].update({column: rows[i - 1][column] for column in ("days", "start", "end")})
    with file.open("w", newline="", encoding="utf-8") as target:
        writer = csv.DictWriter(target, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)


def disturb_solution(file: Path) -> None:
    """Leaves out some classes, since a class may take only its own times."""
    tree = ElementTree.parse(file)
    for entry in tree.getroot().findall("class")[::DISTURB_EVERY]:
        tree.getroot().remove(entry)
    tree.write(file)


def old_timetable(binary: Path, problem: Path, scratch: Path) -> Path | None:
    """Something for --from: the input's own, or else a first timetable, disturbed."""
    for own in (problem / "old.csv", problem.parent / "published" / f"{problem.name}-catalog.csv"):
        if own.exists():
            return own
    competition = problem.suffix == ".xml"
    file = scratch / ("old.xml" if competition else "old.csv")
    if solve(binary, problem, FIRST_TIMETABLE_SECONDS, "--first", "-o", file).status != "solved":
        return None
    (disturb_solution if competition else disturb_timetable)(file)
    return file


def measure(binary: Path, problem: Path, limits: list[float]) -> list[Run]:
    with tempfile.TemporaryDirectory() as scratch:
        modes: dict[str, list[str | Path]] = {"": [], " --alternatives 3": ["--alternatives", "3"]}
        if old := old_timetable(binary, problem, Path(scratch)):
            modes[" --from"] = ["--from", old]
        return [
            Run(label(problem) + mode, limit, solve(binary, problem, limit, *options))
            for mode, options in modes.items()
            for limit in limits
        ]


def main() -> int:
    arguments = parse_arguments()
    runs: list[Run] = []
    for folder in FOLDERS:
        for problem in problems_in(arguments.shared / folder, arguments.only):
            print(label(problem), file=sys.stderr, flush=True)
            runs += measure(arguments.binary.resolve(), problem, arguments.limits)
    timed = [run for run in runs if run.result.status not in ("refused", "crashed")]
    for status in ("refused", "crashed"):
        if names := dict.fromkeys(run.name for run in runs if run.result.status == status):
            print(f"{status.capitalize()}: {', '.join(names)}")
    if not timed:
        sys.exit(f"Nothing in {arguments.shared} was timed.")
    timed.sort(key=lambda run: -run.overrun)
    print(f"{'overrun':>9} {'limit':>6}  {'status':10}  input")
    for run in timed[: arguments.show]:
        print(f"{run.overrun:+9.3f} {run.limit:6g}  {run.result.status:10}  {run.name}")
    print(f"The largest overrun of {len(timed)} runs is {max(timed[0].overrun, 0):.3f} s.")
    crashed = any(run.result.status == "crashed" for run in runs)
    return 1 if crashed or (arguments.most is not None and timed[0].overrun > arguments.most) else 0


if __name__ == "__main__":
    sys.exit(main())
