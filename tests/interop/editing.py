"""Starts `horario edit` for a test, and speaks to that server alone."""

import csv
import http.client
import json
import subprocess
import time
from urllib.parse import urlsplit

MARKUP = '</script><img src=x onerror="window.broken=1"> &amp; @data@ {} {0} $&'
HOURS = [f"{hour:02}:00" for hour in range(8, 14)]
# Ana has Algebra and Waves. Term 1 takes Algebra, Optics and the course whose name is markup.
SECTIONS = [
    ["Algebra", "Ana", 1, "Mon", "08:00"],
    ["Optics", "Bo", 1, "Mon", "10:00"],
    [MARKUP, "<b>Cy</b>", 1, "Tue", "12:00"],
    ["Waves", "Ana", 2, "Tue", "09:00"],
]


def write_table(path, rows):
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(rows)


def read_table(path):
    with path.open(newline="", encoding="utf-8-sig") as file:
        return {row["course"]: row for row in csv.DictReader(file)}


def make_department(folder):
    """Writes the semester `s` and its timetable `t.csv`."""
    (folder / "s").mkdir(parents=True)
    ends = dict(zip(HOURS, HOURS[1:], strict=False))
    blocks = [["h", day, start, end] for day in ("Mon", "Tue") for start, end in ends.items()]
    write_table(folder / "s/blocks.csv", [["structure", "days", "start", "end"], *blocks])
    rows = [[course, 1, professor, "Physics", term, "h"] for course, professor, term, *_ in SECTIONS]
    write_table(
        folder / "s/sections.csv", [["course", "section", "professor", "program", "term", "structure"], *rows]
    )
    rows = [[course, 1, day, start, ends[start]] for course, _, _, day, start in SECTIONS]
    write_table(folder / "t.csv", [["course", "section", "days", "start", "end"], *rows])


def wait_until(what, test):
    deadline = time.monotonic() + 60
    while not test():
        if time.monotonic() > deadline:
            raise AssertionError(f"still waiting for {what}")
        time.sleep(0.02)


class EditServer:
    def __init__(self, binary, folder, *arguments, language="en"):
        command = [binary, "edit", *arguments, "--no-open", "--lang", language]
        pipe = subprocess.PIPE
        self.process = subprocess.Popen(command, cwd=folder, stdout=pipe, stderr=pipe, text=True)
        self.folder = folder
        self.address = self.process.stdout.readline().rstrip("\n")
        self.parts = urlsplit(self.address)
        if self.parts.hostname != "127.0.0.1":
            self.process.kill()
            raise RuntimeError(self.process.communicate()[1])

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.communicate()

    def send(self, method, path, body=None, **headers):
        connection = http.client.HTTPConnection("127.0.0.1", self.parts.port, timeout=60)
        try:
            connection.request(method, path, body, headers)
            response = connection.getresponse()
            return response.status, response.read().decode()
        finally:
            connection.close()

    def post(self, name, **fields):
        status, text = self.send("POST", self.parts.path + name, json.dumps(fields))
        return {"code": status, **json.loads(text)}

    def status(self):
        return self.post("status")["status"]

    def do(self, name, **fields):
        return self.post(name, **{"revision": self.status()["revision"], **fields})

    def place(self, section, text):
        """The fields of a request about one place of a section."""
        places = [option["place"] for option in self.do("options", section=section)["options"]]
        return {
            "section": section,
            "option": next(i for i, place in enumerate(places) if place.startswith(text)),
        }

    def starts(self):
        meetings = json.loads(self.post("timetable")["data"])["timetables"][0]["meetings"]
        return [(own[0][0], own[0][1] // 60) if own else None for own in meetings]
