#!/usr/bin/env python3
"""`horario edit` among other programs: those that change its files, and the desktop's browser.

usage: edit_files.py HORARIO_BINARY
"""

import json
import os
import resource
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from editing import EditServer, make_department, read_table, write_table  # type: ignore[import-not-found]

BINARY = Path(sys.argv.pop(1)).resolve()
SPRING = Path(__file__).resolve().parents[2] / "datasets" / "spring-2020"
MONDAY, TUESDAY = 1, 2


class FileTests(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        make_department(self.folder)
        self.out = self.folder / "out.csv"

    def start(self, *arguments):
        return self.enterContext(
            EditServer(BINARY, self.folder, *(arguments or ("s", "t.csv", "-o", "out.csv")))
        )

    def horario(self, *arguments):
        return subprocess.run(
            [BINARY, *arguments], cwd=self.folder, capture_output=True, timeout=60
        ).returncode

    def replace(self, name, old, new):
        path = self.folder / name
        self.assertIn(old.encode(), path.read_bytes())
        path.write_bytes(path.read_bytes().replace(old.encode(), new.encode()))

    def add_column(self):
        header, *rows = self.out.read_bytes().splitlines()
        self.out.write_bytes(b"\n".join([header + b",remark", *(row + b",ask Bo" for row in rows)]))
        return self.out.read_bytes()

    def copies(self):
        return {path.name: path.read_bytes() for path in self.folder.glob("*.kept-*")}

    def test_a_file_that_another_program_changed_is_kept(self):
        server = self.start()
        server.do("save")
        self.out.chmod(0o600)
        server.do("move", **server.place(0, "Mon 09:00"))
        # An edit that changes neither the size nor the time.
        before = self.out.stat()
        self.replace("out.csv", "Tue,09:00,10:00", "Tue,10:00,11:00")
        os.utime(self.out, ns=(before.st_atime_ns, before.st_mtime_ns))
        theirs = self.out.read_bytes()
        refused = server.do("save")
        self.assertEqual((refused["code"], refused["status"]["saved"]), (409, False))
        self.assertIn("another program has changed out.csv", refused["error"])
        self.assertEqual(self.out.read_bytes(), theirs)
        self.assertEqual((self.folder / "out.csv.unsaved.json").stat().st_mode & 0o777, 0o600)

        self.assertIn("out.kept-1.csv", server.do(refused["offer"])["status"]["notice"])
        self.assertEqual(read_table(self.out)["Algebra"]["start"], "09:00")
        self.assertEqual((self.folder / "out.kept-1.csv").stat().st_mode & 0o777, 0o600)
        with_column = self.add_column()
        server.do(server.do("save")["offer"])
        self.assertEqual(server.do("save")["code"], 200)
        self.assertEqual(self.copies(), {"out.kept-1.csv": theirs, "out.kept-2.csv": with_column})

    def test_a_file_that_appears_is_kept_and_one_that_is_only_touched_or_removed_is_not(self):
        server = self.start("s", "t.csv", "-o", "out.csv", "-o", "out.html")
        (self.folder / "out.html").write_text("theirs")
        self.assertEqual(server.do("save")["code"], 409)
        self.assertFalse(self.out.exists())
        server.do("keep")
        os.utime(self.out, (0, 0))
        (self.folder / "out.html").unlink()
        self.assertEqual(server.do("save")["code"], 200)
        self.assertEqual(self.copies(), {"out.kept-1.html": b"theirs"})

    def test_a_column_added_between_two_sittings_is_kept(self):
        outputs = ("-o", "out.csv", "-o", "out.xlsx", "-o", "out.json", "-o", "out.html")
        for start in (["t.csv"], []):
            with EditServer(BINARY, self.folder, "s", *start, *outputs) as server:
                server.do("lock", section=len(start))
                self.assertEqual(server.do("save")["code"], 200)
        self.assertEqual(self.copies(), {})
        with_column = self.add_column()
        self.assertIn("out.kept-1.csv", self.start("s", *outputs).do("save")["status"]["notice"])
        self.assertEqual(self.copies(), {"out.kept-1.csv": with_column})

    def test_recovered_work_does_not_replace_a_later_file_unasked(self):
        with EditServer(BINARY, self.folder, "s", "t.csv", "-o", "out.csv") as server:
            server.do("lock", section=0)
        os.utime(self.folder / "out.csv.unsaved.json", (0, 0))
        self.horario("export", "s", "t.csv", "-o", "out.csv")
        self.assertEqual(self.start("s", "-o", "out.csv").do("save")["offer"], "keep")

    def test_a_changed_semester_is_read_again_with_the_moves(self):
        server = self.start()
        server.do("move", **server.place(0, "Mon 09:00"))
        server.do("lock", section=0)
        header = ["course", "section", "professor", "program", "term", "structure", "days", "start", "end"]
        rows = [
            ["Seminar", 1, "Ana", "Physics", 2, "", "Mon", "09:00", "10:00"],
            ["Waves", 1, "Ana", "Physics", 2, "h"],
            ["Algebra", 1, "Ana", "Physics", 1, "h"],
        ]
        write_table(self.folder / "s/sections.csv", [header, *rows])
        for request in ("save", "keep"):
            self.assertEqual(server.do(request)["offer"], "reread")
        self.assertFalse(self.out.exists())

        self.assertIn("No longer in the semester: Optics-1", server.do("reread")["status"]["notice"])
        places = [(MONDAY, 9), (TUESDAY, 9), (MONDAY, 9)]
        self.assertEqual((server.starts(), server.post("timetable")["locked"]), (places, [2]))
        violations = json.loads(server.post("timetable")["data"])["timetables"][0]["violations"]
        self.assertEqual([one["kind"] for one in violations], ["professor"])
        self.assertEqual(self.horario("check", "s", "out.csv.unsaved.json"), 1)
        server.do("move", **server.place(2, "Mon 11:00"))
        self.assertEqual(server.do("save")["code"], 200)
        self.assertEqual(self.horario("check", "s", "out.csv"), 0)

    def test_a_new_table_is_noticed_and_another_file_is_not(self):
        (self.folder / "s/students.csv").write_text("not a table yet")
        server = self.start()
        (self.folder / "s/notes.txt").write_text("Ask Bo")
        self.assertEqual(server.do("save")["code"], 200)
        away = [["professor", "days", "from", "to"], ["Bo", "Mon", "08:00", "12:00"]]
        for change in (
            lambda: write_table(self.folder / "s/students.csv", [["student", "courses"], ["Eva", "Optics"]]),
            lambda: write_table(self.folder / "s/unavailable.csv", away),
            (self.folder / "s/unavailable.csv").unlink,
        ):
            change()
            self.assertEqual(server.do("save")["offer"], "reread")
            server.do("reread")
            self.assertEqual(server.do("save")["code"], 200)

    def test_a_semester_that_cannot_be_read_loses_no_work(self):
        server = self.start()
        server.do("move", **server.place(0, "Mon 09:00"))
        moved = server.starts()
        self.replace("s/blocks.csv", "08:00", "eight")
        self.assertIn("blocks.csv, row 2", server.do(server.do("save")["offer"])["error"])
        self.replace("s/blocks.csv", "eight", "08:00")
        self.assertEqual((server.do("save")["code"], server.starts()), (200, moved))

    def test_professors_students_and_pins_follow_their_names(self):
        header = ["course", "section", "professor", "structure", "days", "start", "end"]
        optics = [["Optics", name, "Ana or Bo", "h"] for name in "AB"]
        write_table(
            self.folder / "s/sections.csv", [header, *optics, ["Talk", 1, "", "", "Tue", "08:00", "09:00"]]
        )
        write_table(
            self.folder / "s/students.csv", [["student", "courses"], ["Eva", "Optics"], ["Gil", "Optics"]]
        )
        self.assertEqual(self.horario("solve", "s", "--first", "-o", "t.json"), 0)
        server = self.start("s", "t.json", "-o", "out.json", "-o", "out.csv")
        server.do("save")
        before = json.loads((self.folder / "out.json").read_text())
        talk = ["Talk", 1, "Zoe", "", "Wed", "08:00", "09:00"]
        write_table(self.folder / "s/sections.csv", [header, talk, *reversed(optics)])
        self.assertNotIn("anew", server.do("reread")["status"]["notice"])
        server.do("save")
        after = json.loads((self.folder / "out.json").read_text())
        self.assertEqual(after["enrolments"], before["enrolments"])
        self.assertEqual(after["timetable"][:0:-1], before["timetable"][:2])
        self.assertEqual(read_table(self.out)["Talk"]["days"], "Wed")
        self.assertEqual(self.horario("check", "s", "out.json"), 0)

    def test_a_failed_save_leaves_the_workbook_and_the_recovery_file(self):
        server = self.start(SPRING, SPRING.parent / "published/spring-2020-catalog.csv", "-o", "out.xlsx")
        server.do("save")
        server.do("lock", section=0)
        files = [self.folder / "out.xlsx", self.folder / "out.xlsx.unsaved.json"]
        before = [file.read_bytes() for file in files]
        resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE, (len(before[0]) + 1000,) * 2)
        failed = server.do("save")
        self.assertEqual((failed["code"], failed["status"]["saved"]), (422, False))
        self.assertEqual([file.read_bytes() for file in files], before)

    def test_localhost_is_told_what_to_type(self):
        server = self.start()
        status, text = server.send("GET", server.parts.path, Host=f"localhost:{server.parts.port}")
        self.assertEqual(status, 403)
        self.assertIn("127.0.0.1 in place of localhost", text)

    def test_a_browser_that_does_not_start_is_reported(self):
        tools = self.folder / "tools"
        tools.mkdir()
        # First there is no xdg-open, and then one that fails.
        for _ in range(2):
            command = [BINARY, "edit", "s", "t.csv", "-o", "out.csv"]
            pipe, desktop = subprocess.PIPE, {"PATH": str(tools), "DISPLAY": "none"}
            with subprocess.Popen(
                command, cwd=self.folder, env=desktop, stdout=pipe, stderr=pipe, text=True
            ) as editor:
                try:
                    self.assertIn("If none shows the editor, open that address", editor.stderr.readline())
                    self.assertIn("No browser could be started", editor.stderr.readline())
                finally:
                    editor.kill()
            (tools / "xdg-open").write_text("#!/bin/sh\nexit 3\n")
            (tools / "xdg-open").chmod(0o755)


if __name__ == "__main__":
    unittest.main()
