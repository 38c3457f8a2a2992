"""The cost of a timetable as a CP-SAT model. It reads only the clean tables of datasets/.

The weeks of a cohort are dealt in advance, which asks more than the cohort rule does. For those weeks, and
for professors, the cost is exact.
"""

from collections import Counter, defaultdict
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from bench.clean_tables import (
    Cohort,
    Row,
    allowed_blocks,
    dealt_weeks,
    read_cohorts,
    read_tables,
    sections_taught,
)

PASSING, LONG_DAY, DAY, EXCESS, PROFESSOR = 15, 360, 60, 2, 0.5
MIDNIGHT = 24 * 60
SCALE = 1000  # CP-SAT wants whole weights.


@dataclass(frozen=True)
class Meeting:
    start: int
    end: int
    taken: Any


def minutes(time: str) -> int:
    return 60 * int(time[:2]) + int(time[3:])


def weighted_weeks(sections: list[Row], cohorts: list[Cohort]) -> dict[tuple[int, ...], float]:
    """A section that is dealt into several weeks spreads its share of the cohort's mean over them."""
    weights: dict[tuple[int, ...], float] = defaultdict(float)
    for cohort in cohorts:
        weeks = [tuple(sorted(week)) for week in dealt_weeks(cohort)]
        dealt = Counter(section for week in weeks for section in week)
        for week in weeks:
            weights[week] += sum(1 / dealt[section] for section in week) / len(dealt)
    for own in sections_taught(sections):
        weights[tuple(own)] += PROFESSOR
    return weights


class CostModel:
    def __init__(self, program: Any, folder: Path) -> None:
        self.program = program
        self.sections, self.blocks, windows, further = read_tables(folder)
        without_limits = [window | {"limit": ""} for window in windows]
        self.takes = [
            {block: program.new_bool_var("") for block in allowed_blocks(row, self.blocks, without_limits)}
            for row in self.sections
        ]
        for choices in self.takes:
            program.add_exactly_one(choices.values())
        self.days = [self.meetings_by_day(choices) for choices in self.takes]
        cohorts = read_cohorts(self.sections, further)
        self.add_limits(cohorts, windows)
        weeks = weighted_weeks(self.sections, cohorts)
        program.minimize(sum(round(SCALE * weight) * self.week_cost(week) for week, weight in weeks.items()))

    def chosen_blocks(self, solution: Any) -> list[int]:
        return [next(block for block, var in own.items() if solution.value(var)) for own in self.takes]

    def meetings_by_day(self, choices: dict[int, Any]) -> dict[str, list[Meeting]]:
        """Blocks that meet at the same time on a day share one variable there."""
        blocks: dict[tuple[str, int, int], list[Any]] = defaultdict(list)
        for index, taken in choices.items():
            block = self.blocks[index]
            for day in block["days"].split():
                blocks[day, minutes(block["start"]), minutes(block["end"])].append(taken)
        days: dict[str, list[Meeting]] = defaultdict(list)
        for (day, start, end), ways in blocks.items():
            days[day].append(Meeting(start, end, self.one_of(ways)))
        return days

    def one_of(self, exclusive: list[Any]) -> Any:
        if len(exclusive) == 1:
            return exclusive[0]
        either = self.program.new_bool_var("")
        self.program.add_exactly_one([*exclusive, ~either])
        return either

    def add_limits(self, cohorts: list[Cohort], windows: list[Row]) -> None:
        limits = [int(window["limit"]) for window in windows if window.get("limit")]
        if len(limits) > 1:
            raise ValueError("the CP-SAT model of the cost allows one window with a limit")
        for cohort in cohorts if limits else []:
            relies = [self.program.new_bool_var("") for _ in cohort]
            for course, flag in zip(cohort, relies, strict=True):
                for section in course:
                    free = set(allowed_blocks(self.sections[section], self.blocks, windows))
                    for block in sorted(self.takes[section].keys() - free):
                        self.program.add_implication(self.takes[section][block], flag)
            self.program.add(sum(relies) <= limits[0])

    def week_cost(self, week: tuple[int, ...]) -> Any:
        cost = 0
        for day in dict.fromkeys(day for section in week for day in self.days[section]):
            options = [self.days[section][day] for section in week if day in self.days[section]]
            used = self.program.new_bool_var("")
            for own in options:
                self.program.add(sum(meeting.taken for meeting in own) <= used)
            cost += DAY * (2 if day in ("Sat", "Sun") else 1) * used
            cost += self.day_cost(options, used)
        return cost

    def day_cost(self, options: list[list[Meeting]], used: Any) -> Any:
        """Idle time and excess, given each section's possible meetings on the day."""
        meetings = [meeting for own in options for meeting in own]
        busy = sum((meeting.end - meeting.start) * meeting.taken for meeting in meetings)
        excess = self.program.new_int_var(0, MIDNIGHT, "")
        self.program.add(excess >= busy - LONG_DAY * used)
        if len(options) == 1:
            return EXCESS * excess
        for minute in sorted({meeting.start for meeting in meetings}):
            self.program.add_at_most_one(m.taken for m in meetings if m.start <= minute < m.end)
        first, last, idle = (self.program.new_int_var(0, MIDNIGHT, "") for _ in range(3))
        for own in options:
            self.program.add(first <= MIDNIGHT - sum((MIDNIGHT - m.start) * m.taken for m in own))
            self.program.add(last >= sum(m.end * m.taken for m in own))
        self.program.add(idle >= last - first - busy - self.passing_time(meetings))
        return idle + EXCESS * excess

    def passing_time(self, meetings: list[Meeting]) -> Any:
        """The minutes in gaps too short to be idle. No meeting is short enough to fit in one."""
        starts, ends = defaultdict(list), defaultdict(list)
        for meeting in meetings:
            starts[meeting.start].append(meeting.taken)
            ends[meeting.end].append(meeting.taken)
        total = 0
        for end, ending in ends.items():
            for gap in range(1, PASSING + 1):
                if end + gap in starts:
                    both = self.program.new_bool_var("")
                    self.program.add_bool_or([~both, *ending])
                    self.program.add_bool_or([~both, *starts[end + gap]])
                    total += gap * both
        return total
