"""Draws a semester of up to twelve sections on the built-in blocks, with any mix of rules, from a seed."""

import csv
import random
from collections import defaultdict
from pathlib import Path
from typing import TypeVar

Row = dict[str, str | int | float]
Item = TypeVar("Item")

MOST_SECTIONS = 12
COURSES = [
    "Art",
    "Bio",
    "Chess",
    "Drama",
    "Ethics",
    "French",
    "Glass",
    "Ink",
    "Jazz",
    "Logic",
    "Math",
    "Wood",
]
PROFESSORS = ["Ana", "Bruno", "Ciro", "Dora"]
PROGRAMS = ["Arts", "Physics", "Law"]
STRUCTURES = ["1", "2", "3", "4", "5", "6", "3x50", "2x75", "1x110", "2x50", "1x170", "4 h", "2x50+1x110"]
DAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat"]

# The amounts that each rule may have. Most are tight, so that many semesters are impossible.
AMOUNTS: dict[str, list[float]] = {
    "apart": [],
    "minimum gap": [10, 30, 60, 120, 240],
    "same days": [],
    "different days": [],
    "same start": [],
    "before": [],
    "back to back": [],
    "same room": [],
    "at most N days": [1, 2, 3, 3, 4, 5],
    "at most N hours a day": [2, 3, 3.5, 4, 5, 6],
    "at most N hours in a row": [1.5, 2, 2, 3, 4],
    "at most N hours a week": [6, 10, 14, 20, 30],
    "lunch break": [30, 60, 90, 150],
    "at least N hours a day": [1.5, 2, 3, 3, 4, 5],
    "at most N gaps": [0, 0, 0, 1, 2, 4],
}
PAIR_RULES = list(AMOUNTS)[:8]
LOAD_RULES = list(AMOUNTS)[8:]
ON_COURSES_ONLY = ["before", "back to back"]


class SmallSemester:
    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.tables: dict[str, list[Row]] = defaultdict(list)
        self.draw_sections()
        extras = {
            self.draw_candidates: 0.2,
            self.draw_links: 0.2,
            self.draw_weeks: 0.1,
            self.draw_electives: 0.1,
            self.draw_rooms: 0.3,
            self.draw_students: 0.2,
            self.draw_windows: 0.25,
            self.draw_unavailable: 0.3,
        }
        for draw, share in extras.items():
            if self.chance(share):
                draw()
        for _ in range(self.random.choice([1, 2, 2, 3, 3, 4, 5, 6])):
            self.draw_rule()

    def write(self, folder: Path) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        for name, rows in self.tables.items():
            columns = dict.fromkeys(column for row in rows for column in row)
            with (folder / f"{name}.csv").open("w", newline="", encoding="utf-8") as file:
                writer = csv.DictWriter(file, list(columns), lineterminator="\n")
                writer.writeheader()
                writer.writerows(rows)

    def chance(self, share: float) -> bool:
        return self.random.random() < share

    def some(self, items: list[Item], least: int, most: int) -> list[Item]:
        return self.random.sample(items, min(len(items), self.random.randint(least, most)))

    def named(self, column: str) -> list[str]:
        """What the sections have under `column`, without repeats."""
        return sorted({str(row[column]) for row in self.tables["sections"] if column in row})

    def sections_of(self, course: str) -> list[Row]:
        return [row for row in self.tables["sections"] if row["course"] == course]

    def draw_sections(self) -> None:
        count = self.random.randint(3, MOST_SECTIONS)
        professors = PROFESSORS[: self.random.choice([1, 1, 2, 2, 3, 4])]
        programs = PROGRAMS[: self.random.choice([0, 1, 1, 2, 3])]
        structures = self.some(STRUCTURES, 1, 4)
        most_sections = self.random.choice([1, 1, 2, 3])
        sections = self.tables["sections"]
        for course in COURSES:
            shared: Row = {"course": course, "structure": self.random.choice(structures)}
            if self.chance(0.1):
                shared["structure"] = "; ".join(self.some(STRUCTURES[:-1], 2, 2))
            if programs and self.chance(0.9):
                shared |= {"program": self.random.choice(programs), "term": 1}
            for section in range(1, self.random.randint(1, most_sections) + 1):
                sections.append(shared | {"section": section, "professor": self.random.choice(professors)})
        del sections[count:]

    def draw_candidates(self) -> None:
        # The first section keeps its professor, so that a rule always has one to name.
        for row in self.some(self.tables["sections"][1:], 1, 8):
            del row["professor"]
            row["candidates"] = "; ".join(self.some(PROFESSORS, 2, 3))

    def draw_links(self) -> None:
        courses = self.named("course")
        for lecture, lab in self.some(list(zip(courses[::2], courses[1::2], strict=False)), 1, 2):
            for row in self.sections_of(lab):
                row["goes with"] = f"{lecture}-{self.random.choice(self.sections_of(lecture))['section']}"

    def draw_weeks(self) -> None:
        for row in self.some(self.tables["sections"], 2, 6):
            row["weeks"] = self.random.choice(["odd", "even", "1-8", "9-16"])

    def draw_electives(self) -> None:
        courses = self.some(self.named("course"), 2, 5)
        take = self.random.randint(1, len(courses))
        for course in courses:
            cohort: Row = {"program": "Evening", "term": 1}
            self.tables["cohorts"].append(cohort | {"course": course, "group": "Options", "take": take})

    def draw_rooms(self) -> None:
        rooms = self.tables["rooms"]
        rooms.append({"room": "North 1", "capacity": 60, "features": "lab"})
        for room in self.some(["North 2", "South 1", "South 2"], 0, 3):
            rooms.append({"room": room, "capacity": self.random.choice([20, 40, 60])})
        for row in self.tables["sections"]:
            row["size"] = self.random.choice([15, 30, 50])
            if self.chance(0.2):
                row["needs"] = "lab"
        if len(rooms) > 2 and self.chance(0.4):
            minutes = self.random.choice([15, 30, 90])
            self.tables["travel"].append({"building": "North", "other building": "South", "minutes": minutes})

    def draw_students(self) -> None:
        for row in self.tables["sections"]:
            row.setdefault("size", self.random.choice([15, 20, 30]))
        for group in range(self.random.randint(1, 4)):
            courses = "; ".join(self.some(self.named("course"), 2, 5))
            count = self.random.randint(1, 12)
            self.tables["students"].append({"student": f"Group {group}", "course": courses, "count": count})

    def draw_times(self, least_hours: int, least_days: int) -> Row:
        days = sorted(self.some(DAYS, least_days, len(DAYS)), key=DAYS.index)
        start = self.random.randint(7, 14)
        end = min(22, start + self.random.randint(least_hours, 10))
        return {"days": " ".join(days), "from": f"{start:02}:00", "to": f"{end:02}:00"}

    def draw_windows(self) -> None:
        self.tables["windows"].append({"terms": 1} | self.draw_times(least_hours=4, least_days=5))
        if self.chance(0.4):
            limit: Row = {"terms": 1, "limit": self.random.randint(1, 2)}
            self.tables["windows"].append(limit | self.draw_times(least_hours=3, least_days=2))

    def draw_unavailable(self) -> None:
        subjects: list[Row] = [{"room": row["room"]} for row in self.tables.get("rooms", [])]
        for column in ("professor", "program", "course"):
            subjects += [{column: name} for name in self.some(self.named(column), 2, 2)]
        for subject in self.some(subjects, 1, 4):
            times = self.draw_times(least_hours=2, least_days=1)
            self.tables["unavailable"].append(subject | times | self.draw_cost())

    def draw_cost(self) -> Row:
        return {"cost": self.random.choice([10, 100, 1000])} if self.chance(0.2) else {}

    def draw_subject(self, rule: str) -> Row:
        """Who a rule is about. Few are named, so that several rules often bind the same sections."""
        sections = [f"{row['course']}-{row['section']}" for row in self.tables["sections"]]
        courses = self.named("course")
        entries = courses if len(courses) > 1 and self.chance(0.7) else sections
        subjects: list[Row] = [{"courses": "; ".join(self.some(entries, 2, 3 if rule in PAIR_RULES else 8))}]
        if rule not in ON_COURSES_ONLY:
            subjects += [{"professor": name} for name in [*self.named("professor")[:2], "*"]]
            if programs := self.named("program"):
                subjects += [{"program": name, "term": 1} for name in [programs[0], "*"]]
        if rule in PAIR_RULES and self.chance(0.5):
            return subjects[0]
        return self.random.choice(subjects)

    def draw_rule(self) -> None:
        rule = self.random.choice(PAIR_RULES if self.chance(0.3) else LOAD_RULES)
        row: Row = {"rule": rule} | self.draw_subject(rule)
        if AMOUNTS[rule]:
            row["amount"] = self.random.choice(AMOUNTS[rule])
        if rule == "lunch break":
            row |= {"from": "12:00", "to": "15:00"}
        self.tables["rules"].append(row | self.draw_cost())
