"""Holds Horario to FET's own verdicts on each kind of constraint, many of which no example of FET has.

    fet_kinds.py BINARY SHARED [--each N]

It adds one constraint to a tiny file, and draws timetables without a clash until `check` has accepted N of
them and refused N. FET must say the same of each.
"""

import argparse
import random
import subprocess
import sys
import tempfile
from collections import Counter
from functools import partial
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2]))

from tests.shared.harness import expect, run_all, run_json

DAYS, HOURS = 3, 6
BREAK_HOUR = 3
ROOMS = {"r0": "b0", "r1": "b0", "r2": "b1", "r3": ""}
# The teacher, the group, the tag and the duration of each activity.
ACTIVITIES = [
    (0, 0, 0, 1),
    (0, 0, 0, 1),
    (0, 0, 1, 2),
    (0, 1, 1, 1),
    (1, 0, 0, 1),
    (1, 1, 1, 1),
    (1, 1, 0, 2),
]
AWAY = (1, 1)  # When the first teacher and the first group are not available.

Place = tuple[int, int, str]


def xml(**children: object) -> str:
    """A list gives the element once for each of its items."""
    items = (
        (name, item)
        for name, value in children.items()
        for item in (value if isinstance(value, list) else [value])
    )
    return "".join(f"<{name}>{item}</{name}>" for name, item in items)


def constraint(kind: str, body: str, weight: int = 100) -> str:
    return xml(**{f"Constraint{kind}": xml(Weight_Percentage=weight) + body})


def slots(name: str, prefix: str, count: str, times: list[tuple[int, int]]) -> str:
    each = [xml(**{f"{prefix}Day": f"d{day}", f"{prefix}Hour": f"h{hour}"}) for day, hour in times]
    return xml(**{count: len(times), name: each})


def listed(*ids: int) -> str:
    return xml(Number_of_Activities=len(ids), Activity_Id=list(ids))


def on_people() -> dict[str, str]:
    interval = xml(Interval_Start_Hour="h1", Interval_End_Hour="h3", Max_Days_Per_Week=1)
    both = {
        "MaxDaysPerWeek": xml(Max_Days_Per_Week=2),
        "MaxGapsPerWeek": xml(Max_Gaps=1),
        "MaxGapsPerDay": xml(Max_Gaps=0),
        "MaxHoursDaily": xml(Maximum_Hours_Daily=2),
        "MinHoursDaily": xml(Minimum_Hours_Daily=2, Allow_Empty_Days="true"),
        "MaxHoursContinuously": xml(Maximum_Hours_Continuously=2),
        "MaxSpanPerDay": xml(Max_Span=4),
        "MinRestingHours": xml(Minimum_Resting_Hours=2, Circular="true"),
        "IntervalMaxDaysPerWeek": interval,
        "MinGapsBetweenActivityTag": xml(Activity_Tag="g0", MinGaps=2),
        "MinGapsBetweenOrderedPairOfActivityTags": xml(
            First_Activity_Tag="g0", Second_Activity_Tag="g1", MinGaps=2
        ),
        "MaxBuildingChangesPerDay": xml(Max_Building_Changes_Per_Day=0),
        "MaxBuildingChangesPerWeek": xml(Max_Building_Changes_Per_Week=0),
        "MinGapsBetweenBuildingChanges": xml(Min_Gaps_Between_Building_Changes=2),
        "MaxRoomChangesPerDay": xml(Max_Room_Changes_Per_Day=0),
        "MaxRoomChangesPerWeek": xml(Max_Room_Changes_Per_Week=1),
        "MinGapsBetweenRoomChanges": xml(Min_Gaps_Between_Room_Changes=2),
    }
    by_tag = {
        "ActivityTagMaxHoursDaily": xml(Maximum_Hours_Daily=2),
        "ActivityTagMaxHoursContinuously": xml(Maximum_Hours_Continuously=2),
        "ActivityTagMinHoursDaily": xml(Minimum_Hours_Daily=2, Allow_Empty_Days="true"),
    }
    kinds = {f"{who}{kind}": body for kind, body in both.items() for who in ("Teachers", "Students")}
    kinds |= {f"Teachers{kind}": xml(Activity_Tag_Name="g0") + body for kind, body in by_tag.items()}
    kinds |= {f"Students{kind}": xml(Activity_Tag="g0") + body for kind, body in by_tag.items()}
    return kinds | {
        "TeacherMinDaysPerWeek": xml(Teacher_Name="t0", Minimum_Days_Per_Week=3),
        "StudentsSetMinHoursDaily": xml(Minimum_Hours_Daily=1, Students="s0", Allow_Empty_Days="false"),
        "StudentsSetEarlyMaxBeginningsAtSecondHour": xml(Students="s0", Max_Beginnings_At_Second_Hour=1),
    }


def on_activities() -> dict[str, str]:
    early = [(day, hour) for day in range(DAYS) for hour in range(3)]
    selected = slots("Selected_Time_Slot", "Selected_", "Number_of_Selected_Time_Slots", early)
    starts = slots(
        "Preferred_Starting_Time", "Preferred_Starting_", "Number_of_Preferred_Starting_Times", early[:7]
    )
    within = slots("Preferred_Time_Slot", "Preferred_", "Number_of_Preferred_Time_Slots", early[:7])
    some = xml(Teacher_Name="t0", Students_Name="year", Subject_Name="", Activity_Tag_Name="g1")
    two = xml(First_Activity_Id=1, Second_Activity_Id=6)
    edges = {
        name: body
        for edge in ("Begin", "End")
        for whose in ("StudentsDay", "TeachersDay")
        for name, body in (
            (f"Activity{edge}s{whose}", xml(Activity_Id=1)),
            (f"Activities{edge}{whose}", some),
        )
    }
    return edges | {
        "MinDaysBetweenActivities": xml(Consecutive_If_Same_Day="false") + listed(1, 6) + xml(MinDays=2),
        "MaxDaysBetweenActivities": listed(1, 2, 6) + xml(MaxDays=1),
        "MinGapsBetweenActivities": listed(1, 3, 6) + xml(MinGaps=2),
        "ActivitiesNotOverlapping": listed(1, 3, 6, 7),
        "ActivitiesSameStartingDay": listed(1, 7),
        "ActivitiesSameStartingHour": listed(1, 7),
        "ActivitiesSameStartingTime": listed(1, 7),
        "TwoActivitiesOrdered": two,
        "TwoActivitiesOrderedIfSameDay": two,
        "TwoActivitiesGrouped": two,
        "TwoActivitiesConsecutive": two,
        "ThreeActivitiesGrouped": xml(First_Activity_Id=1, Second_Activity_Id=2, Third_Activity_Id=6),
        "TwoSetsOfActivitiesOrdered": xml(
            First_Activities_Ids_Set=listed(1, 2), Second_Activities_Ids_Set=listed(6)
        ),
        "ActivityTagsNotOverlapping": xml(Number_of_Activity_Tags=2, Activity_Tag=["g0", "g1"]),
        "ActivityPreferredStartingTimes": xml(Activity_Id=3) + starts,
        "ActivityPreferredTimeSlots": xml(Activity_Id=3) + within,
        "ActivitiesPreferredStartingTimes": some + starts,
        "ActivitiesPreferredTimeSlots": some + xml(Duration=2) + within,
        "ActivitiesOccupyMaxTimeSlotsFromSelection": listed(1, 3, 7)
        + selected
        + xml(Max_Number_of_Occupied_Time_Slots=3),
        "ActivitiesOccupyMinTimeSlotsFromSelection": listed(1, 3, 7)
        + selected
        + xml(Min_Number_of_Occupied_Time_Slots=3),
        "ActivitiesMaxSimultaneousInSelectedTimeSlots": listed(1, 3, 6, 7)
        + selected
        + xml(Max_Number_of_Simultaneous_Activities=1),
        "ActivitiesOccupyMaxDifferentRooms": listed(1, 2, 3) + xml(Max_Number_of_Different_Rooms=2),
        "ActivitiesSameRoomIfConsecutive": listed(1, 2, 3, 4),
        "ActivityTagPreferredRooms": xml(
            Activity_Tag="g1", Number_of_Preferred_Rooms=3, Preferred_Room=["r0", "r1", "r2"]
        ),
    }


def all_constraints() -> dict[str, str]:
    kinds = {kind: constraint(kind, body) for kind, body in (on_people() | on_activities()).items()}
    for flag in ("true", "false"):
        body = xml(Consecutive_If_Same_Day=flag) + listed(1, 2, 6) + xml(MinDays=1)
        kinds[f"MinDaysBetweenActivities at 0%, {flag}"] = constraint("MinDaysBetweenActivities", body, 0)
    rest = xml(Minimum_Resting_Hours=2, Circular="false")
    return kinds | {"TeachersMinRestingHours, not circular": constraint("TeachersMinRestingHours", rest)}


def file_with(added: str, places: list[Place]) -> str:
    def named(*names: str) -> list[str]:
        return [xml(Name=name) for name in names]

    away = slots("Not_Available_Time", "", "Number_of_Not_Available_Times", [AWAY])
    breaks = slots("Break_Time", "", "Number_of_Break_Times", [(day, BREAK_HOUR) for day in range(DAYS)])
    on_times = constraint("BasicCompulsoryTime", "") + constraint("BreakTimes", breaks)
    on_times += constraint("TeacherNotAvailableTimes", xml(Teacher="t0") + away)
    on_times += constraint("StudentsSetNotAvailableTimes", xml(Students="s0") + away)
    on_rooms = constraint("BasicCompulsorySpace", "")
    activities = []
    for number, ((teacher, group, tag, duration), (day, hour, room)) in enumerate(
        zip(ACTIVITIES, places, strict=True), 1
    ):
        people = xml(Teacher=f"t{teacher}", Subject="x", Activity_Tag=f"g{tag}", Students=f"s{group}")
        activities.append(
            people + xml(Duration=duration, Total_Duration=duration, Id=number, Activity_Group_Id=0)
        )
        lock = xml(
            Activity_Id=number, Preferred_Day=f"d{day}", Preferred_Hour=f"h{hour}", Permanently_Locked="false"
        )
        on_times += constraint("ActivityPreferredStartingTime", lock)
        on_rooms += (
            constraint(
                "ActivityPreferredRoom", xml(Activity_Id=number, Room=room, Permanently_Locked="false")
            )
            if room
            else ""
        )
    is_on_rooms = any(word in added.partition(">")[0] for word in ("Room", "Building"))
    lists = xml(
        Mode="Official",
        Days_List=xml(Number_of_Days=DAYS, Day=named(*(f"d{day}" for day in range(DAYS)))),
        Hours_List=xml(Number_of_Hours=HOURS, Hour=named(*(f"h{hour}" for hour in range(HOURS)))),
        Subjects_List=xml(Subject=named("x")),
        Activity_Tags_List=xml(Activity_Tag=named("g0", "g1")),
        Teachers_List=xml(Teacher=named("t0", "t1")),
        Students_List=xml(Year=xml(Name="year", Group=named("s0", "s1"))),
        Activities_List=xml(Activity=activities),
        Buildings_List=xml(Building=named("b0", "b1")),
        Rooms_List=xml(
            Room=[xml(Name=room, Building=building, Capacity=9) for room, building in ROOMS.items()]
        ),
        Time_Constraints_List=on_times + ("" if is_on_rooms else added),
        Space_Constraints_List=on_rooms + (added if is_on_rooms else ""),
    )
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<fet version="6.8.5">{lists}</fet>\n'


def places_without_clash(dice: random.Random) -> list[Place]:
    """The fifth activity has no room."""
    closed = {(who, day, BREAK_HOUR) for who in ("t0", "t1") for day in range(DAYS)} | {
        (who, *AWAY) for who in ("t0", "s0")
    }
    places: list[Place] = []
    while len(places) < len(ACTIVITIES):
        teacher, group, _, duration = ACTIVITIES[len(places)]
        day, hour = dice.randrange(DAYS), dice.randrange(HOURS - duration + 1)
        room = "" if len(places) == 4 else dice.choice(list(ROOMS))
        needs = {
            (who, day, hour + more)
            for who in (f"t{teacher}", f"s{group}", room)
            if who
            for more in range(duration)
        }
        if not needs & closed:
            closed |= needs
            places.append((day, hour, room))
    return places


def compare(options: argparse.Namespace, name: str, added: str) -> None:
    dice = random.Random(name)
    wanted = Counter({True: options.each, False: options.each})
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "tiny.fet"
        for _ in range(1000 * options.each):
            if not +wanted:
                return
            places = places_without_clash(dice)
            file.write_text(file_with(added, places), encoding="utf-8")
            _, report = run_json(options.binary, "check", file, "--json")
            if wanted[report["valid"]] == 0:
                continue
            wanted[report["valid"]] -= 1
            judge = [
                sys.executable,
                options.shared / "tools/fet_judge.py",
                file,
                "--patience",
                str(options.patience),
            ]
            done = subprocess.run(judge, capture_output=True, text=True, check=False)
            said = f"FET says {done.stdout + done.stderr!r} of {places}, and check {report['violations'][:1]}"
            expect(done.returncode == (0 if report["valid"] else 1), said)
    expect(not +wanted, f"too few timetables of one verdict: {wanted}")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path)
    parser.add_argument("shared", type=Path)
    parser.add_argument("--each", type=int, default=1, help="timetables of each verdict, for each kind")
    parser.add_argument(
        "--patience", type=float, default=0.5, help="the seconds after which FET's silence is a no"
    )
    options = parser.parse_args()
    return run_all(
        [(name, partial(compare, options, name, added)) for name, added in all_constraints().items()]
    )


if __name__ == "__main__":
    sys.exit(main())
