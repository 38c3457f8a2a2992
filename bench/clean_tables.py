"""The semesters of datasets/, read without Horario for the models that are written in Python.

It knows only the clean spellings that those tables use.
"""

import csv
from collections import defaultdict
from pathlib import Path

DATASETS = Path(__file__).resolve().parents[1] / "datasets"

Row = dict[str, str]
Cohort = list[list[int]]  # For each course, its sections.


def read_table(path: Path) -> list[Row]:
    if not path.exists():
        return []
    with path.open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def items(cell: str) -> list[str]:
    return [item.strip() for item in cell.split(";") if item.strip()]


def read_tables(folder: Path) -> list[list[Row]]:
    """Its sections, blocks, windows and further cohorts."""
    return [read_table(folder / f"{table}.csv") for table in ("sections", "blocks", "windows", "cohorts")]


def allowed_blocks(section: Row, blocks: list[Row], windows: list[Row]) -> list[int]:
    """Those of its structures that lie within a window with no limit, if its term has windows."""

    def applies(window: Row) -> bool:
        terms = window["terms"].split("-")
        return int(terms[0]) <= int(section["term"]) <= int(terms[-1])

    def holds(window: Row, block: Row) -> bool:
        on_its_days = set(block["days"].split()) <= set(window["days"].split())
        return on_its_days and window["from"] <= block["start"] and block["end"] <= window["to"]

    own = [window for window in windows if applies(window)]
    return [
        index
        for index, block in enumerate(blocks)
        if block["structure"] in items(section["structure"])
        and (not own or any(holds(window, block) for window in own if not window.get("limit")))
    ]


def read_cohorts(sections: list[Row], further: list[Row]) -> list[Cohort]:
    cohorts: dict[tuple[str, str], dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
    for index, section in enumerate(sections):
        keys = [(program, section["term"]) for program in items(section["program"])]
        for row in further:
            named = not row["section"] or section["section"] in items(row["section"])
            if row["course"] == section["course"] and named:
                keys.append((row["program"], row["term"]))
        for key in dict.fromkeys(keys):
            cohorts[key][section["course"]].append(index)
    return [list(courses.values()) for courses in cohorts.values()]


def dealt_weeks(cohort: Cohort) -> list[list[int]]:
    """Each course's sections, dealt round-robin."""
    return [[course[turn % len(course)] for course in cohort] for turn in range(max(map(len, cohort)))]


def sections_taught(sections: list[Row]) -> list[list[int]]:
    """For each professor."""
    taught: dict[str, list[int]] = defaultdict(list)
    for index, section in enumerate(sections):
        for professor in items(section["professor"]):
            taught[professor].append(index)
    return list(taught.values())


def write_timetable(path: Path, sections: list[Row], blocks: list[Row], chosen: list[int]) -> None:
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, ["course", "section", "days", "start", "end"], extrasaction="ignore")
        writer.writeheader()
        writer.writerows(row | blocks[block] for row, block in zip(sections, chosen, strict=True))
