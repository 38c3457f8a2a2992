"""Holds Horario to FET's own verdicts, on the example files of Debian's fet-data.

    fet_files.py BINARY SHARED [--all | --file FILE...] [--seconds S] [--moves N]

For each file: FET must accept our timetable, both of the file and of the workbook made from it; `check` must
accept FET's; and the two must agree on timetables in which some activity has been moved.
"""

import argparse
import csv
import random
import subprocess
import sys
import tempfile
import xml.etree.ElementTree as ET
from collections import Counter
from functools import partial
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2]))

from tests.shared.harness import expect, found_in, run_all, run_json

EXAMPLES = Path("/usr/share/doc/fet-data/examples")
# Between them they have most kinds of constraint, and both programs solve each in seconds.
SAMPLE = (
    "ET2012-2013-S1",
    "timetable_July_Nov_09_9",
    "TelPolytech_even",
    "Sharif",
    "Khartoum-2010-02-13",
    "Computers-Craiova",
)

Rows = list[dict[str, str]]


def is_hard(constraint: ET.Element) -> bool:
    return (
        constraint.findtext("Active", "true") == "true"
        and float(constraint.findtext("Weight_Percentage", "0")) == 100
    )


def away_from_home(original: Path, locked: Path) -> list[str]:
    """The activities that break a hard home room. A lock on their room hides that from FET."""
    root = ET.parse(original).getroot()
    wishes = [c for c in root.iterfind("Space_Constraints_List/*") if c.findtext("Active", "true") == "true"]
    locks = ET.parse(locked).getroot().iterfind("*/ConstraintActivityPreferredRoom")
    rooms = {lock.findtext("Activity_Id"): lock.findtext("Room") for lock in locks if is_hard(lock)}
    away = []
    for activity in root.iterfind("Activities_List/Activity"):
        own = {
            tag: [e.text for e in activity.iterfind(tag)]
            for tag in ("Teacher", "Students", "Subject", "Activity_Tag")
        }
        own["Activity_Id"] = [activity.findtext("Id")]
        is_about = [c for c in wishes if all(e.text in own[e.tag] for e in c if e.tag in own)]
        if activity.findtext("Active", "true") != "true" or any("Preferred" in c.tag for c in is_about):
            continue
        for home in (c for c in is_about if "HomeRoom" in c.tag and is_hard(c)):
            has_one_owner = len(own["Teacher" if "Teacher" in home.tag else "Students"]) == 1
            if has_one_owner and rooms.get(own["Activity_Id"][0]) not in [
                e.text for e in home if e.tag.endswith("Room")
            ]:
                away.append(activity.findtext("Id", ""))
    return away


class Trial:
    """One file, in a folder of its own."""

    def __init__(self, options: argparse.Namespace, file: Path, folder: Path, tally: Counter[str]) -> None:
        self.options, self.file, self.folder, self.tally = options, file, folder, tally
        self.is_impossible = False

    def horario(self, *arguments: str | Path) -> int:
        return subprocess.run(
            [self.options.binary, *arguments], capture_output=True, timeout=600, check=False
        ).returncode

    def judge(self, locked: Path) -> tuple[bool | None, str]:
        """FET's verdict, if it has one. It breaks a soft rule only by chance, so a yes may take time."""
        script = self.options.shared / "tools/fet_judge.py"
        done = subprocess.run(
            [sys.executable, script, locked, "--patience", str(self.options.patience)],
            capture_output=True,
            text=True,
            check=False,
        )
        if done.returncode == 0 and (away := away_from_home(self.file, locked)):
            return False, f"activity {away[0]} is not in its home room"
        return {0: True, 1: False}.get(done.returncode), (done.stdout + done.stderr).strip().rpartition("\n")[
            2
        ]

    def lock(self, timetable: Path) -> Path:
        locked = self.folder / "locked.fet"
        expect(self.horario("export", self.file, timetable, "-o", locked) in (0, 1), "export fails")
        return locked

    def solve(self, semester: Path, name: str) -> Path | None:
        timetable = self.folder / f"{name}.csv"
        code = self.horario(
            "solve", semester, "--first", "--time-limit", str(self.options.seconds), "-o", timetable
        )
        expect(code in (0, 1, 3), f"solve of {name} exits with {code}")
        self.is_impossible |= code == 1
        if code != 0:
            return None
        verdict, reason = self.judge(self.lock(timetable))
        expect(verdict is True, f"FET does not accept the timetable of {name}: {reason}")
        self.tally[f"solved and accepted: {name}"] += 1
        return timetable

    def solve_with_fet(self) -> Path | None:
        seeds = [f"--randomseeds{part}=1" for part in (10, 11, 12, 20, 21, 22)]
        command = [
            "fet-cl",
            f"--inputfile={self.file}",
            f"--outputdir={self.folder}",
            "--htmllevel=0",
            *seeds,
        ]
        try:
            subprocess.run(
                [*command, f"--timelimitseconds={self.options.seconds}"],
                capture_output=True,
                timeout=self.options.seconds + 60,
                check=False,
            )
        except subprocess.TimeoutExpired:
            return None
        answer = next(self.folder.glob(f"timetables/{self.file.stem}/*_data_and_timetable.fet"), None)
        if answer is None:
            return None
        _, report = run_json(self.options.binary, "check", self.file, answer, "--json")
        expect(report["valid"], f"FET's timetable is refused: {report['violations'][:1]}")
        self.tally["FET's own accepted"] += 1
        timetable = self.folder / "of-fet.csv"
        expect(
            self.horario("export", self.file, answer, "-o", timetable) == 0, "export of FET's timetable fails"
        )
        return timetable

    def moved(self, rows: Rows, dice: random.Random) -> Rows:
        """One activity goes to the time or the room of another, or two of one cohort change places."""
        rows = [dict(row) for row in rows]
        one = dice.choice(rows)
        way = dice.choice(("time", "time", "swap", "swap", "room"))
        alike = [row for row in rows if row["structure"] == one["structure"]]
        other = dice.choice(
            [row for row in alike if row["program"] == one["program"]] if way == "swap" else alike
        )
        for column in ("room",) if way == "room" else ("days", "start", "end"):
            had, one[column] = one[column], other[column]
            if way == "swap":
                other[column] = had
        return rows

    def compare_on_moves(self, timetable: Path) -> None:
        """Most moves just make a clash, so it looks for those that break a rule, or nothing."""
        with timetable.open(encoding="utf-8-sig", newline="") as text:
            rows = list(csv.DictReader(text))
        dice = random.Random(self.file.name)
        wanted = Counter(valid=self.options.moves, rule=self.options.moves, other=1)
        for _ in range(40 * self.options.moves):
            changed = self.moved(rows, dice)
            if not +wanted or changed == rows:
                continue
            path = self.folder / "moved.csv"
            with path.open("w", encoding="utf-8", newline="") as text:
                writer = csv.DictWriter(text, list(rows[0]))
                writer.writeheader()
                writer.writerows(changed)
            _, report = run_json(self.options.binary, "check", self.file, path, "--json")
            kinds = {violation["kind"] for violation in report["violations"]}
            sort = "valid" if not kinds else "rule" if kinds == {"rule"} else "other"
            if wanted[sort] == 0:
                continue
            wanted[sort] -= 1
            verdict, reason = self.judge(self.lock(path))
            self.tally["moves with no verdict" if verdict is None else f"moves compared: {sort}"] += 1
            expect(verdict in (None, report["valid"]), f"FET: {reason}; check: {report['violations'][:1]}")

    def run(self) -> None:
        workbook = self.folder / "tables.xlsx"
        if self.horario("init", workbook, "--from", self.file) != 0:
            expect(self.options.all, "it is refused")
            self.tally["refused"] += 1
            return
        self.tally["read"] += 1
        ours = self.solve(self.file, "the file")
        if ours is not None:
            self.solve(workbook, "its workbook")
        valid = self.solve_with_fet() or ours
        expect(valid is None or not self.is_impossible, "it is called impossible, but has a timetable")
        self.tally["proved impossible"] += self.is_impossible
        expect(valid is not None or self.options.all, "nobody solves it")
        if valid is not None:
            self.compare_on_moves(valid)


def try_file(options: argparse.Namespace, file: Path, tally: Counter[str]) -> None:
    with tempfile.TemporaryDirectory() as folder:
        Trial(options, file, Path(folder), tally).run()


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path)
    parser.add_argument("shared", type=Path)
    parser.add_argument("--all", action="store_true", help="a file may be refused, or not solved")
    parser.add_argument("--file", type=Path, nargs="+", default=[])
    parser.add_argument("--seconds", type=int, default=20, help="for each solver")
    parser.add_argument(
        "--patience", type=float, default=3, help="the seconds after which FET's silence is a no"
    )
    parser.add_argument("--moves", type=int, default=2, help="of each sort, for each file")
    options = parser.parse_args()
    files = options.file or found_in(EXAMPLES, "FET-?-official/**/*.fet")
    if not options.all and not options.file:
        files = [file for file in files if file.stem in SAMPLE]
        expect(len(files) == len(SAMPLE), "fet-data lacks a file of the sample")
    tally: Counter[str] = Counter()
    code = run_all([(file.name, partial(try_file, options, file, tally)) for file in files])
    for what, count in sorted(tally.items()):
        print(f"{count:5}  {what}")
    return 1 if not options.all and tally["solved and accepted: the file"] == 0 else code


if __name__ == "__main__":
    sys.exit(main())
