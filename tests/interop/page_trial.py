"""What the tests of the .html output share: their inputs, a page in Chromium, and the count of results."""

import csv
import subprocess
import sys
import tempfile
from pathlib import Path

from chromium import Chromium  # type: ignore[import-not-found]

SPRING = Path(__file__).resolve().parents[2] / "datasets" / "spring-2020"
ITC_PROBLEM = SPRING.parents[1] / "tests/release/files/problem.xml"
HEADER = ["course", "section", "professor", "program", "term", "days", "start", "end", "room", "notes"]
MARKUP = '</script><b id="bold">&amp; <!-- "@style@" \\'
SMALL = [
    ["Álgebra", "1", "Ana", "Physics", "1", "Mon", "08:00", "09:00", "R1", "Bring chalk"],
    ["Optics", "1", "Ana", "Physics", "1", "Mon", "08:30", "10:30", "R2", ""],
    ["Waves", "1", "Ana", "Physics", "2", "Sat", "11:00", "11:30", "R2", ""],
    [MARKUP, "1", "<i>Bo</i>", "<u>Art</u>", "1", "Tue", "08:00", "09:00", "#1/%", "bell\a\x1b[31m"],
]
TWIN_CURRICULA = """Name: Twins
Courses: 2
Rooms: 2
Days: 2
Periods_per_day: 2
Curricula: 2
Constraints: 0
COURSES:
c1 t1 1 1 10
c2 t2 1 1 10
ROOMS:
r1 10
r2 10
CURRICULA:
q1 2 c1 c2
q2 2 c1 c2
UNAVAILABILITY_CONSTRAINTS:
END.
"""
TWIN_CLASH = "c1 r1 0 0\nc2 r2 0 0\n"
OVERFLOW = "document.documentElement.scrollWidth > innerWidth"


class PageTrial:
    def __init__(self, binary, browser, scratch):
        self.binary, self.browser, self.scratch = binary, browser, scratch
        self.passed = self.failed = self.files = 0

    def expect(self, what, found, wanted):
        if found == wanted:
            self.passed += 1
        else:
            self.failed += 1
            print(f"FAILED {what}: found {found!r}, wanted {wanted!r}")

    def new_file(self, suffix):
        self.files += 1
        return self.scratch / f"file-{self.files}{suffix}"

    def table(self, rows):
        path = self.new_file(".csv")
        with path.open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows([HEADER, *rows])
        return path

    def open(self, *arguments, language="en"):
        page = self.new_file(".html")
        command = [self.binary, *arguments, "-o", page, "--lang", language]
        done = subprocess.run(command, capture_output=True, text=True)
        if not page.exists():
            raise RuntimeError(done.stderr)
        self.browser.open(page)

    def visit(self, name):
        self.browser.click("nav a > span:first-child", name)

    def run(self):
        for name in vars(type(self)):
            if name.startswith("test_"):
                getattr(self, name)()
        urls = [event["request"]["url"] for event in self.browser.seen("Network.requestWillBeSent")]
        self.expect("requests", [url for url in urls if not url.endswith(".html")], [])
        self.expect(
            "errors", self.browser.seen("Runtime.exceptionThrown") + self.browser.seen("Log.entryAdded"), []
        )


def run_trial(kind, usage):
    if len(sys.argv) != 2:
        sys.exit(usage)
    with (
        tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch,
        Chromium(f"{scratch}/profile") as browser,
    ):
        tests = kind(Path(sys.argv[1]).resolve(), browser, Path(scratch))
        tests.run()
    print(f"{tests.passed} passed, {tests.failed} failed")
    return 1 if tests.failed else 0
