#!/usr/bin/env python3
"""Sends semesters through the real CBC and HiGHS, and reads their answers back.

usage: lp_round_trip.py HORARIO_BINARY [SHARED_FOLDER]

Needs cbc on the path and highspy in this Python. SHARED_FOLDER/tools/verify.py, if it exists, judges too.
"""

import importlib
import subprocess
import sys
import tempfile
from pathlib import Path

DATASETS = Path(__file__).resolve().parents[2] / "datasets"
CASES = Path(__file__).resolve().parents[1] / "cases"
PROVED = (
    "three-in-two",
    "room-too-small",
    "verdicts/drop-sum-advice",
    "verdicts/partial-drops-locked",
    "verdicts/time-limit-overrun",
)
HIGHS_STYLES = {"raw": 0, "pretty": 1, "sparse": 4}
HEADER = "course,professor,structure,days,start,end\n"
UNAVAILABLE = "professor,days,from,to\nAna,Mon Tue Wed Thu Fri Sat Sun,00:00,23:59\n"
IMPOSSIBLE = {
    "clash": {"sections.csv": HEADER + "A,Ana,,Mon,08:00,09:00\nB,Ana,,Mon,08:59,10:00\n"},
    "no-block": {"sections.csv": HEADER + "A,Ana,1,,,\n", "unavailable.csv": UNAVAILABLE},
}
ODD_NAMES = {"sections.csv": HEADER + f'"Álgebra\nEnd",Ana,1,,,\n\\ x1_1 >= 1: {"z" * 2000},Ana,1,,,\n'}


def run(*command):
    return subprocess.run([str(word) for word in command], capture_output=True, text=True, timeout=300)


def solve_with_highs(model, relaxed=False):
    highspy = importlib.import_module("highspy")
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("solve_relaxation", relaxed)
    if relaxed:  # The interior point is fractional; a vertex may not be.
        for option, value in {"solver": "ipm", "run_crossover": "off", "presolve": "off"}.items():
            highs.setOptionValue(option, value)
    if highs.readModel(str(model)) != highspy.HighsStatus.kOk:
        raise RuntimeError(f"HiGHS does not accept {model.name}")
    highs.run()
    for style, code in HIGHS_STYLES.items():
        answer = model.with_suffix(f".highs-{style}{'-relaxed' * relaxed}.sol")
        highs.writeSolution(str(answer), code)
        yield answer


class RoundTrips:
    def __init__(self, binary, verifier, scratch):
        self.binary, self.verifier, self.scratch = binary, verifier, scratch
        self.passed = self.failed = 0

    def expect(self, what, result, code=0, message=""):
        if result.returncode == code and message in result.stderr:
            self.passed += 1
        else:
            self.failed += 1
            print(f"FAILED {what}: exit {result.returncode}\n{result.stdout}{result.stderr}")

    def semester(self, name, tables):
        folder = self.scratch / name
        folder.mkdir()
        for table, text in tables.items():
            (folder / table).write_text(text, encoding="utf-8")
        return folder

    def answers(self, semester):
        model = self.scratch / f"{semester.name}.lp"
        self.expect(model.name, run(self.binary, "export", semester, "-o", model))
        answer = model.with_suffix(".cbc.sol")
        self.expect(answer.name, run("cbc", model, "solve", "solution", answer))
        return [answer, *solve_with_highs(model)]

    def refused(self, semester, answer, message):
        self.expect(f"{answer.name}: {message}", run(self.binary, "check", semester, answer), 2, message)

    def come_back_valid(self, semester, other):
        for answer in self.answers(semester):
            timetable = answer.with_suffix(".csv")
            self.expect(answer.name, run(self.binary, "check", semester, answer))
            self.expect(timetable.name, run(self.binary, "export", semester, answer, "-o", timetable))
            self.expect(f"check {timetable.name}", run(self.binary, "check", semester, timetable))
            if self.verifier and semester.parent == DATASETS:
                self.expect(
                    f"verify {timetable.name}", run(sys.executable, self.verifier, semester, timetable)
                )
            self.refused(other, answer, "another semester")
            text, cut = answer.read_text(), answer.with_suffix(".cut.sol")
            cut.write_text(text[: text.index("semester_")])
            self.refused(semester, cut, "cut short")

    def proof_is_confirmed(self, semester):
        proof = self.scratch / f"proof-of-{semester.name}.lp"
        self.expect(
            proof.name, run(self.binary, "solve", semester, "--proof", proof), 1, "The conflict is in"
        )
        answer = proof.with_suffix(".cbc.sol")
        run("cbc", proof, "solve", "solution", answer)
        for file in (answer, next(solve_with_highs(proof))):
            confirmed = "infeasible" in file.read_text()[:200].lower()
            self.passed += confirmed
            self.failed += not confirmed
            if not confirmed:
                print(f"FAILED {file.name}: the proof is not infeasible")

    def run_all(self):
        for name in PROVED:
            self.proof_is_confirmed(CASES / name)
        spring, fall = DATASETS / "spring-2020", DATASETS / "fall-2020"
        self.come_back_valid(spring, fall)
        self.come_back_valid(fall, spring)
        odd = self.semester("odd-names", ODD_NAMES)
        self.come_back_valid(odd, spring)
        for answer in solve_with_highs(self.scratch / "odd-names.lp", relaxed=True):
            self.refused(odd, answer, "is not 0 or 1")
        for name, tables in IMPOSSIBLE.items():
            semester = self.semester(name, tables)
            for answer in self.answers(semester):
                self.refused(semester, answer, "holds no timetable")


def main():
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    verifier = Path(sys.argv[2], "tools", "verify.py") if len(sys.argv) == 3 else None
    with tempfile.TemporaryDirectory() as scratch:
        trips = RoundTrips(sys.argv[1], verifier if verifier and verifier.exists() else None, Path(scratch))
        trips.run_all()
    print(f"{trips.passed} passed, {trips.failed} failed")
    return int(trips.failed > 0)


if __name__ == "__main__":
    sys.exit(main())
