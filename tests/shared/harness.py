"""What the scripts of this folder share: their arguments, their expectations and how they report."""

import json
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

Case = tuple[str, Callable[[], object]]  # Its name, and what raises if the result is wrong.


class DisagreementError(Exception):
    pass


def expect(holds: bool, otherwise: str) -> None:
    if not holds:
        raise DisagreementError(otherwise)


def run_json(*command: str | Path) -> tuple[int, dict[str, Any]]:
    done = subprocess.run(command, capture_output=True, text=True, timeout=300, check=False)
    try:
        return done.returncode, json.loads(done.stdout)
    except json.JSONDecodeError:
        raise DisagreementError(f"no JSON, exit {done.returncode}: {done.stderr.strip()}") from None


def binary_and_shared(usage: str | None) -> tuple[Path, Path]:
    if len(sys.argv) != 3:
        sys.exit(usage)
    return Path(sys.argv[1]).resolve(), Path(sys.argv[2]).resolve()


def found_in(folder: Path, pattern: str) -> list[Path]:
    """Exits if there is none, so that a folder that has moved does not pass."""
    return sorted(folder.glob(pattern)) or sys.exit(f"FAIL {folder} has no {pattern}")


def passes(name: str, attempt: Callable[[], object]) -> bool:
    started, fault = time.perf_counter(), ""
    try:
        attempt()
    except (DisagreementError, subprocess.TimeoutExpired, KeyError, ValueError) as error:
        fault = f": {type(error).__name__}: {error}"
    print(f"{'FAIL' if fault else 'ok':4} {time.perf_counter() - started:7.3f} s  {name}{fault}", flush=True)
    return not fault


def run_all(cases: list[Case]) -> int:
    """The exit code. Wall times are printed, and not judged."""
    results = [passes(*case) for case in cases]
    print(f"{results.count(True)} passed, {results.count(False)} failed")
    return 0 if all(results) else 1
