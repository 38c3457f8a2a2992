#!/usr/bin/env python3
"""Compares two binaries on the shared inputs. Each ratio is new over old, so below 1 is better."""

import argparse
import sys
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from bench.command import ANSWERS, Solve, solve
from bench.shared_inputs import label, problems_in

FIRST_TIMETABLE_SECONDS = 20


@dataclass(frozen=True)
class Pair:
    problem: Path
    seed: int
    old: Solve
    new: Solve

    @property
    def comparable(self) -> bool:
        return self.old.status == self.new.status and self.old.status in ANSWERS

    @property
    def lost(self) -> bool:
        """The old binary has an answer, and the new has none or another."""
        return self.old.status in ANSWERS and not self.comparable


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("old", type=lambda text: Path(text).resolve())
    parser.add_argument("new", type=lambda text: Path(text).resolve())
    parser.add_argument("shared", type=Path)
    parser.add_argument("--costs", type=float, metavar="SECONDS", help="compare ITC 2019 costs instead")
    parser.add_argument("--seeds", type=int, metavar="N", help="by default 5, or 1 with --costs")
    parser.add_argument("--only", default="", metavar="TEXT", help="only inputs with this in their name")
    parser.add_argument("--most", type=float, metavar="RATIO", help="exit with 1 on a larger mean ratio")
    return parser.parse_args()


def families(shared: Path, only: str) -> dict[str, list[Path]]:
    found = defaultdict(list)
    for folder in ("semesters", "instances", "itc2019"):
        for problem in problems_in(shared / folder, only):
            found[problem.name.split("-")[0] if folder == "instances" else folder].append(problem)
    return found


def in_turn(arguments: argparse.Namespace, problem: Path, seed: int) -> Pair:
    def first(binary: Path) -> Solve:
        return solve(binary, problem, FIRST_TIMETABLE_SECONDS, "--first", "--seed", str(seed))

    # Whichever runs second finds the caches warm, so they take turns.
    if seed % 2 == 0:
        new = first(arguments.new)
        return Pair(problem, seed, first(arguments.old), new)
    return Pair(problem, seed, first(arguments.old), first(arguments.new))


def side_by_side(arguments: argparse.Namespace, problem: Path, seed: int) -> Pair:
    """Runs both at once, so that any other load falls on both."""

    def improved(binary: Path) -> Solve:
        return solve(binary, problem, arguments.costs, "--seed", str(seed))

    with ThreadPoolExecutor(2) as pool:
        return Pair(problem, seed, *pool.map(improved, (arguments.old, arguments.new)))


def compare_first(arguments: argparse.Namespace) -> tuple[list[Pair], list[float]]:
    pairs: list[Pair] = []
    means = []
    print(f"{'family':12}{'runs':>5}{'old ms':>11}{'new ms':>11}{'seconds':>9}{'wall':>7}")
    for family, problems in families(arguments.shared, arguments.only).items():
        seeds = range(1, (arguments.seeds or 5) + 1)
        own = [in_turn(arguments, problem, seed) for problem in problems for seed in seeds]
        pairs += own
        if both := [pair for pair in own if pair.comparable]:
            old = geometric_mean(1000 * pair.old.seconds for pair in both)
            new = geometric_mean(1000 * pair.new.seconds for pair in both)
            wall = geometric_mean(pair.new.wall / pair.old.wall for pair in both)
            means.append(new / old)
            print(f"{family:12}{len(both):5}{old:11.2f}{new:11.2f}{new / old:9.2f}{wall:7.2f}", flush=True)
    return pairs, means


def compare_costs(arguments: argparse.Namespace) -> tuple[list[Pair], list[float]]:
    pairs = []
    ratios = []
    print(f"{'problem':18}{'seed':>5}{'old':>10}{'new':>10}{'ratio':>8}")
    for problem in problems_in(arguments.shared / "itc2019", arguments.only):
        for seed in range(1, (arguments.seeds or 1) + 1):
            pairs.append(side_by_side(arguments, problem, seed))
            old, new = pairs[-1].old.cost, pairs[-1].new.cost
            if old is not None and new is not None:
                # Costs are whole numbers, and may be 0.
                ratios.append(max(new, 1) / max(old, 1))
                print(f"{problem.stem:18}{seed:5}{old:10.0f}{new:10.0f}{ratios[-1]:8.3f}", flush=True)
    if not ratios:
        return pairs, []
    print(f"Geometric mean of {len(ratios)} ratios: {geometric_mean(ratios):.3f}")
    return pairs, [geometric_mean(ratios)]


def main() -> int:
    arguments = parse_arguments()
    pairs, means = compare_costs(arguments) if arguments.costs else compare_first(arguments)
    for pair in pairs:
        if not pair.comparable:
            statuses = f"old {pair.old.status}, new {pair.new.status}"
            print(f"Left out: {label(pair.problem)}, seed {pair.seed}: {statuses}")
    if not means:
        sys.exit(f"Nothing in {arguments.shared} was answered by both.")
    if arguments.most is None:
        return 0
    return 1 if max(means) > arguments.most or any(pair.lost for pair in pairs) else 0


if __name__ == "__main__":
    sys.exit(main())
