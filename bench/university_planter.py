"""The `university` family: labs, electives, candidates, travel and students, built around a timetable
in which no student has a conflict."""

import csv
import random
import sys
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

Row = Sequence[object]
Time = tuple[int, int, int]  # Days as bits, start, end.

# Of each structure, the blocks that the planted timetable uses. The solver has the whole standard grid.
TIMES: dict[str, list[Time]] = {
    "3x50": [(0b10101, start, start + 50) for start in range(480, 1140, 60)],
    "2x75": [(days, start, start + 75) for days in (0b101, 0b1010, 0b1010) for start in range(510, 1140, 90)],
    "1x110": [(1 << day, start, start + 110) for day in range(5) for start in range(480, 1140, 60)],
}
CAMPUSES, BUILDINGS, WALK = 3, 4, 20  # Buildings on each campus; minutes from one campus to another.
TRACKS, CORES, ELECTIVES, TAKE = 3, 4, 7, 2  # With two labs a track, a cohort has 25 sections.
TERMS, STAFF, STUDENTS = 4, 32, 75  # Cohorts and professors of a department; students of a cohort.
MOST_HOURS = 10


@dataclass
class Room:
    building: int
    name: str
    capacity: int
    lab: bool
    busy: list[Time] = field(default_factory=list)


@dataclass(eq=False)
class Section:
    course: str
    name: int
    structure: str
    when: Time
    room: Room
    professor: int
    lecture: "Section | None" = None
    enrolled: int = 0


def overlap(a: Time, b: Time, gap: int = 0) -> bool:
    return bool(a[0] & b[0]) and a[1] < b[2] + gap and b[1] < a[2] + gap


def can_attend(when: Time, room: Room, others: Iterable[Section]) -> bool:
    campus = room.building // BUILDINGS
    return not any(
        overlap(when, o.when, 0 if o.room.building // BUILDINGS == campus else WALK) for o in others
    )


def minutes(when: Time) -> int:
    return when[0].bit_count() * (when[2] - when[1])


class Planter:
    """Adds a section only with a time, a room and a professor for it, and a student only with seats."""

    def __init__(self, departments: int, seed: int) -> None:
        self.random = random.Random(seed)
        kinds = [(30, False)] * 2 + [(45, False)] * 3 + [(90, False), (20, True), (20, True)]
        self.rooms = [
            Room(self.random.randrange(CAMPUSES * BUILDINGS), str(100 + i), *kinds[i % len(kinds)])
            for i in range(8 * departments + 8)
        ]
        self.taught: list[list[Section]] = [[] for _ in range(departments * STAFF)]
        self.courses: dict[str, list[Section]] = {}
        self.cohorts = [self.plant_cohort(number) for number in range(departments * TERMS)]
        self.students = [self.enrol(cohort) for cohort in self.cohorts for _ in range(STUDENTS)]

    def plant(
        self, course: str, department: int, clear_of: list[Section], lecture: Section | None = None
    ) -> Section:
        own = self.courses.setdefault(course, [])
        structure = "1x110" if lecture else own[0].structure if own else self.random.choice(["3x50", "2x75"])
        for _ in range(200_000):
            when, room = self.random.choice(TIMES[structure]), self.random.choice(self.rooms)
            if room.lab != bool(lecture) or any(overlap(when, other) for other in room.busy):
                continue
            professor = department * STAFF + self.random.randrange(STAFF)
            load = minutes(when) + sum(minutes(other.when) for other in self.taught[professor])
            if load <= 60 * MOST_HOURS and can_attend(when, room, [*clear_of, *self.taught[professor]]):
                section = Section(course, len(own) + 1, structure, when, room, professor, lecture)
                for holder in (own, self.taught[professor]):
                    holder.append(section)
                room.busy.append(when)
                return section
        sys.exit(f"no place for {course}: try another seed")

    def plant_cohort(self, number: int) -> tuple[list[str], list[str]]:
        """Its required courses and its electives. Each track is a complete week with either lab."""
        department, stem = number // TERMS, f"D{number // TERMS + 1} {number % TERMS + 1}"
        cores, electives = [f"{stem}0{i}" for i in range(CORES)], [f"{stem}5{i}" for i in range(ELECTIVES)]
        for track in range(TRACKS):
            week: list[Section] = []
            for course in cores + electives[track::TRACKS]:
                week.append(self.plant(course, department, week))
            for _ in range(2):
                self.plant(f"{cores[0]} Lab", department, week, week[0])
        return [*cores, f"{cores[0]} Lab"], electives

    def enrol(self, cohort: tuple[list[str], list[str]]) -> list[str]:
        """A student of the cohort, who may also take a course of any other."""
        required, electives = cohort
        week: list[Section] = []

        def take(course: str) -> bool:
            for section in self.random.sample(self.courses[course], len(self.courses[course])):
                follows = section.lecture is None or section.lecture in week
                if (
                    follows
                    and section.enrolled < section.room.capacity
                    and can_attend(section.when, section.room, week)
                ):
                    week.append(section)
                    return True
            return False

        for _ in range(50):
            week.clear()
            if all(take(course) for course in required):
                break
        else:
            week.clear()
        wanted = len(week) + TAKE
        for course in self.random.sample(electives, ELECTIVES):
            if len(week) < wanted:
                take(course)
        other = self.random.choice(self.random.choice(self.cohorts)[self.random.randrange(2)][1:CORES])
        if self.random.random() < 0.3 and all(other != section.course for section in week):
            take(other)
        for section in week:
            section.enrolled += 1
        return [section.course for section in week]

    def section_row(self, section: Section) -> Row:
        """A fifth have three candidates, and each has a tenth more seats than were filled."""
        first = section.professor // STAFF * STAFF
        names = [
            f"Professor {n + 1}"
            for n in {section.professor, *self.random.sample(range(first, first + STAFF), 2)}
        ]
        staffing = (
            ["", "; ".join(sorted(names))]
            if self.random.random() < 0.2
            else [f"Professor {section.professor + 1}", ""]
        )
        size = min(section.room.capacity, max(5, section.enrolled * 11 // 10))
        lab = ["lab", f"{section.lecture.course}-{section.lecture.name}"] if section.lecture else ["", ""]
        return [section.course, section.name, *staffing, section.structure, size, *lab]

    def tables(self) -> dict[str, list[Row]]:
        buildings = range(CAMPUSES * BUILDINGS)
        return {
            "sections": [
                ["course", "section", "professor", "candidates", "structure", "size", "needs", "goes with"],
                *(self.section_row(section) for own in self.courses.values() for section in own),
            ],
            "cohorts": [
                ["program", "term", "course", "group", "take"],
                *(
                    [f"Program {number // TERMS + 1}", number % TERMS + 1, course, *group]
                    for number, (required, electives) in enumerate(self.cohorts)
                    for courses, group in ((required, ("", "")), (electives, ("Electives", str(TAKE))))
                    for course in courses
                ),
            ],
            "rooms": [
                ["building", "room", "capacity", "features"],
                *([f"Hall {r.building + 1}", r.name, r.capacity, "lab" * r.lab] for r in self.rooms),
            ],
            "travel": [
                ["building", "other building", "minutes"],
                *(
                    [f"Hall {a + 1}", f"Hall {b + 1}", WALK]
                    for a in buildings
                    for b in buildings
                    if a // BUILDINGS < b // BUILDINGS
                ),
            ],
            "rules": [["rule", "professor", "amount"], ["at most N hours a week", "*", MOST_HOURS]],
            "students": [
                ["student", "course"],
                *(
                    [f"Student {i + 1}", "; ".join(own)]
                    for i, own in enumerate(self.random.sample(self.students, len(self.students)))
                ),
            ],
        }


def write_university(folder: Path, departments: int, seed: int) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for name, rows in Planter(departments, seed).tables().items():
        with (folder / f"{name}.csv").open("w", newline="") as file:
            csv.writer(file).writerows(rows)
