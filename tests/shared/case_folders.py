"""Runs each file of some folders of SHARED_DIR/cases against what is expected of its name."""

import csv
import subprocess
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from fnmatch import fnmatch
from functools import partial
from pathlib import Path

from tests.shared.harness import Case, binary_and_shared, expect, found_in, run_all


@dataclass
class Trial:
    binary: Path
    case: Path
    scratch: Path

    def run(self, *words: str | Path, code: int = 0) -> subprocess.CompletedProcess[str]:
        done = subprocess.run(
            [self.binary, *words], cwd=self.scratch, capture_output=True, text=True, check=False
        )
        expect(done.returncode == code, f"exit {done.returncode}, not {code}: {done.stderr}")
        return done

    def exported_rows(self) -> list[dict[str, str]]:
        self.run("export", self.case, "-o", "t.csv")
        return list(csv.DictReader((self.scratch / "t.csv").read_text(encoding="utf-8-sig").splitlines()))


Expectation = Callable[[Trial], None]


def try_case(binary: Path, case: Path, expectations: dict[str, Expectation]) -> None:
    known = [each for pattern, each in expectations.items() if fnmatch(case.name, pattern)]
    expect(bool(known), "this script expects nothing of it")
    with tempfile.TemporaryDirectory() as scratch:
        known[0](Trial(binary, case, Path(scratch)))


def run_cases(folders: dict[str, dict[str, Expectation]], usage: str | None) -> int:
    binary, shared = binary_and_shared(usage)
    cases: list[Case] = [
        (case.name, partial(try_case, binary, case, expectations))
        for folder, expectations in folders.items()
        for case in found_in(shared / "cases" / folder, "*")
        if case.name != "README.md"
    ]
    return run_all(cases)
