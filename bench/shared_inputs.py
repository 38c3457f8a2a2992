"""Finds the problems in a folder of inputs, for the scripts that run them all."""

from pathlib import Path


def problems_in(folder: Path, only: str = "") -> list[Path]:
    """Its semesters and ITC 2019 problems, if `only` is part of their folder and name."""
    found = [*(table.parent for table in folder.glob("*/sections.csv")), *folder.glob("*.xml")]
    return sorted(path for path in found if only in label(path))


def label(problem: Path) -> str:
    return f"{problem.parent.name}/{problem.name}"
