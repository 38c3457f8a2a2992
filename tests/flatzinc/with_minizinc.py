#!/usr/bin/env python3
"""with_minizinc.py FOLDER: tests the fzn-horario and horario.msc in FOLDER as a user runs them."""

import shutil
import signal
import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path

SKIPPED = 77
THREE = "array [1..3] of var 0..3: x; array [1..3] of var 0..2: d;\n"

# Each constraint, and the predicate that must reach the solver whole.
CONSTRAINTS = [
    ("all_different([x[1] + 1, x[2], x[3]])", "fzn_all_different_int"),
    ("table(x, [| 0, 1, 2 | 3, 3, 1 | 2, 0, 9 |])", "horario_table"),
    ("table([x[1] > 1, d[1] = 0], [| true, false | false, true |])", "horario_table"),
    ("regular(x, 2, 3, [| 1, 2, 0 | 2, 0, 1 |], 1, {2})", "horario_regular"),
    ("regular(x, 2, 0..1, array2d(1..2, 0..1, [1, 2, 2, 0]), 1, {2})", "horario_regular"),
    ("disjunctive(x, [d[1], d[2] + 1, 2])", "fzn_disjunctive_strict"),
    ("disjunctive(x, [0, 2, 2])", "fzn_disjunctive_strict"),
    ("disjunctive_strict(x, d)", "fzn_disjunctive_strict"),
    ("cumulative(x, [2, d[1], 1], [1, 2, d[2]], d[3] + 1)", "fzn_cumulative"),
    ("count(x, d[1], d[2])", "fzn_count_eq"),
    ("global_cardinality(x, [0, 1, 3], d)", "fzn_count_eq"),
    ("global_cardinality(x, [0, 2], [1, 0], [2, 1])", "fzn_global_cardinality_low_up"),
    ("inverse(array1d(0..2, x), array1d(1..3, d))", "horario_inverse"),
    ("max(x) = min(d) + 1", "array_int_maximum"),
    ("all_different(x) xor count(d, 1) = 2 xor x[1] in {0, 3}", "set_in_reif"),
    ("[| 0, 1, 2 | 3, 1, 0 |][d[1], d[2] + 1] = x[1] div (d[3] - 1) + x[2] mod 2", "int_div"),
]

# Its first solution comes at once, and the proof that it is the best takes for ever.
ENDLESS = """include "all_different.mzn";
array [1..24] of var 0..2000: mark;
constraint forall(i in 2..24)(mark[i - 1] < mark[i]);
constraint all_different([mark[j] - mark[i] | i, j in 1..24 where i < j]);
solve :: int_search(mark, input_order, indomain_min) minimize mark[24];
"""


def run(*words):
    return subprocess.run(words, capture_output=True, text=True, timeout=120, check=False)


class WithMiniZinc(unittest.TestCase):
    folder = Path()

    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.model = Path(scratch.name, "model.mzn")
        self.flat = self.model.with_suffix(".fzn")
        self.solver = self.folder / "fzn-horario"

    def minizinc(self, text, *flags):
        self.model.write_text(text)
        return run("minizinc", "--solver", self.folder / "horario.msc", *flags, self.model)

    def solutions(self, done):
        self.assertEqual(done.returncode, 0, done.stderr)
        *solutions, ending = done.stdout.split("----------\n")
        self.assertEqual(ending, "==========\n")
        return sorted(solutions)

    def by_gecode(self):
        """Gecode solves the standard decompositions, so the solver's library plays no part."""
        return self.solutions(run("minizinc", "--solver", "gecode", "-G", "std", "-a", self.model))

    def test_the_library_keeps_constraints_whole_and_their_meaning(self):
        for constraint, predicate in CONSTRAINTS:
            with self.subTest(constraint):
                text = f'include "globals.mzn";\n{THREE}constraint {constraint};\n'
                found = self.solutions(self.minizinc(text, "-a", "--fzn", self.flat))
                self.assertIn(f"constraint {predicate}(", self.flat.read_text())
                self.assertEqual(found, self.by_gecode())

    def test_set_variables_become_booleans(self):
        text = "var set of 1..4: s; var set of 2..5: t; constraint card(s intersect t) = 2 /\\ 1 in s;"
        self.assertEqual(self.solutions(self.minizinc(text, "-a")), self.by_gecode())

    def test_floats_are_refused_by_name(self):
        done = self.minizinc("var 0.0..1.0: share; constraint share * share >= 0.5;")
        self.assertNotEqual(done.returncode, 0)
        self.assertIn("'share' is a float", done.stderr)

    def test_minizinc_passes_every_flag(self):
        text = THREE + "solve maximize sum(x);"
        for search in ("-f", "--fixed-search"):
            done = self.minizinc(text, search, "-i", "-s", "-v", "-p", "2", "-r", "7", "-t", "60000")
            self.assertIn("x = [3, 3, 3];", done.stdout)
            self.assertIn("%%%mzn-stat: objective=9\n", done.stdout)
            self.assertIn("objective 9", done.stderr)
        self.assertEqual(self.minizinc(THREE, "-n", "4").stdout.count("----------"), 4)

    def test_a_signal_keeps_the_best_so_far(self):
        self.minizinc(ENDLESS, "-c")
        for number in (signal.SIGINT, signal.SIGTERM):
            with subprocess.Popen(
                [self.solver, "-v", "-t", "60000", self.flat],
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                text=True,
                preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
            ) as solver:
                next(line for line in solver.stderr or () if "objective" in line)
                solver.send_signal(number)
                out, _ = solver.communicate(timeout=30)
            self.assertEqual(solver.returncode, 0)
            self.assertRegex(out, r"\Amark = .*\n----------\n\Z")

    def test_the_time_limit_stops_the_search(self):
        self.minizinc(ENDLESS, "-c")
        start = time.monotonic()
        done = run(self.solver, "-t", "300", self.flat)
        self.assertLess(time.monotonic() - start, 20)
        self.assertTrue(done.stdout.endswith(("----------\n", "=====UNKNOWN=====\n")), done.stdout)

    def test_faults_have_a_message_and_a_status(self):
        self.flat.write_text("var 1..3: x;\nconstraint int_le(x, y);\n")
        for words, status, message in [
            ([self.flat], 1, f"{self.flat}:2: error: 'y' is not declared"),
            ([self.model], 1, f"cannot read {self.model}"),
            ([self.model.parent], 1, "is a folder"),
            ([], 2, "name a FlatZinc file"),
            (["-p", "0", self.flat], 2, "--parallel must be at least 1"),
            (["-t", "soon", self.flat], 2, "soon"),
            (["-f", "--fixed-search", self.flat], 2, "not both"),
        ]:
            with self.subTest(message):
                done = run(self.solver, *words)
                self.assertEqual((done.returncode, done.stdout), (status, ""))
                self.assertIn(message, done.stderr)


if __name__ == "__main__":
    if shutil.which("minizinc") is None:
        print("Skipped: minizinc is not installed.")
        sys.exit(SKIPPED)
    WithMiniZinc.folder = Path(sys.argv.pop(1)).resolve()
    unittest.main()
