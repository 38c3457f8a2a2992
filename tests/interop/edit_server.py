#!/usr/bin/env python3
"""What the server of `horario edit` refuses, and what it keeps.

usage: edit_server.py HORARIO_BINARY
"""

import json
import signal
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from editing import MARKUP, EditServer, make_department, read_table, wait_until  # type: ignore[import-not-found]

BINARY = Path(sys.argv.pop(1)).resolve()
SPRING = Path(__file__).resolve().parents[2] / "datasets" / "spring-2020"


class ServerTests(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        make_department(self.folder)

    def start(self, *arguments, **options):
        return self.enterContext(
            EditServer(BINARY, self.folder, *(arguments or ("s", "t.csv", "-o", "out.csv")), **options)
        )

    def run_horario(self, *arguments):
        return subprocess.run(
            [BINARY, *arguments, "--lang", "en"], cwd=self.folder, capture_output=True, text=True, timeout=60
        )

    def files(self):
        found = (path for path in self.folder.rglob("*") if path.is_file())
        return {path.relative_to(self.folder).as_posix(): path.read_bytes() for path in found}

    def test_only_its_own_page_with_the_key_is_served(self):
        server = self.start()
        key, port = server.parts.path, server.parts.port
        self.assertRegex(server.address, r"^http://127\.0\.0\.1:\d+/[0-9a-f]{32}/$")
        self.assertNotEqual(key, self.start("s", "t.csv", "-o", "other.csv").parts.path)
        self.assertEqual(server.send("GET", key)[0], 200)
        lock = json.dumps({"revision": 0, "section": 0})
        for prefix in ("/", f"/{'0' * 32}/", key[:-2] + "/", key[:-1]):
            self.assertEqual(server.send("GET", prefix)[0], 403)
            self.assertEqual(server.send("POST", prefix + "lock", lock)[0], 403)
        for name, value in [
            ("Host", f"other.test:{port}"),
            ("Host", "127.0.0.1"),
            ("Origin", "null"),
            ("Origin", "http://other.test"),
            ("Origin", f"http://127.0.0.1:{port + 1}"),
        ]:
            self.assertEqual(server.send("GET", key, **{name: value})[0], 403)
            self.assertEqual(server.send("POST", key + "lock", lock, **{name: value})[0], 403)
        for path in ("t.csv", "../t.csv", "s/sections.csv", "lock"):
            self.assertEqual(server.send("GET", key + path)[0], 404)
        self.assertEqual(server.status()["revision"], 0)
        self.assertEqual(server.send("POST", key + "lock", lock, Origin=f"http://127.0.0.1:{port}")[0], 200)

    def test_it_listens_on_loopback_alone(self):
        port = self.start().parts.port
        rows = [
            line.split()
            for table in Path("/proc/net").glob("tcp*")
            for line in table.read_text().splitlines()
        ]
        listening = [row[1] for row in rows if row[1].endswith(f":{port:04X}") and row[3] == "0A"]
        self.assertEqual(listening, [f"0100007F:{port:04X}"])
        taken = self.run_horario("edit", "s", "t.csv", "-o", "other.csv", "--no-open", "--port", str(port))
        self.assertEqual((taken.returncode, taken.stdout), (2, ""))

    def test_large_and_malformed_requests_change_nothing(self):
        server = self.start()
        key = server.parts.path
        self.assertEqual(server.send("POST", key + "save", '{"revision":0}' + " " * 2000)[0], 413)
        self.assertIn(server.send("GET", key, Cookie="x" * 40_000)[0], (400, 413))
        for body in (
            "",
            "[",
            "[1]",
            "[" * 1000,
            '{"revision":"0"}',
            '{"revision":0,"section":-1}',
            b"\xff",
            '{"revision":0,"section":4,"option":0}',
            '{"revision":0,"section":0,"option":10}',
        ):
            self.assertEqual(server.send("POST", key + "move", body)[0], 400, body)
        self.assertEqual(server.post("publish")["code"], 404)
        blocked = server.place(0, "Mon 10:00")
        self.assertEqual([server.do(name, **blocked)["code"] for name in ("move", "clear")], [422, 409])
        self.assertEqual(server.status()["revision"], 0)
        self.assertEqual(sorted(self.files()), ["s/blocks.csv", "s/sections.csv", "t.csv"])

    def test_a_tab_that_is_behind_overwrites_nothing(self):
        server = self.start()
        first, second = server.place(0, "Mon 09:00"), server.place(1, "Mon 09:00")
        self.assertEqual(server.post("move", revision=0, **first)["code"], 200)
        after = server.starts()
        for name in ("move", "lock", "undo", "improve", "save"):
            self.assertEqual(server.post(name, revision=0, **second)["code"], 409)
        self.assertEqual(server.starts(), after)
        self.assertNotIn("out.csv", self.files())

    def test_unsaved_work_survives_a_kill(self):
        inputs = self.files()
        server = self.start()
        opened = server.starts()
        server.do("move", **server.place(0, "Mon 09:00"))
        server.do("lock", section=2)
        moved = server.starts()
        server.process.kill()
        server.process.wait()

        server = self.start()
        self.assertEqual((server.starts(), server.post("timetable")["locked"]), (moved, [2]))
        self.assertIn("Recovered", server.status()["notice"])
        server.do("undo")
        self.assertEqual((server.starts(), self.files()), (opened, inputs))
        server.do("redo")
        server.process.send_signal(signal.SIGINT)
        self.assertIn("out.csv.unsaved.json", server.process.stderr.read())
        self.assertEqual(server.process.wait(), 0)

        with EditServer(BINARY, self.folder, "s", "t.csv", "-o", "out.csv") as server:
            server.do("save")
        saved = self.files()
        del saved["out.csv"]
        self.assertEqual(saved, inputs)
        self.assertEqual(read_table(self.folder / "out.csv")[MARKUP]["locked"], "yes")
        self.assertEqual(self.start("s", "-o", "out.csv").starts(), moved)

    def test_two_hundred_steps_can_be_undone(self):
        server = self.start()
        for name in ("lock", "unlock") * 105:
            server.do(name, section=0)
        undone = 0
        while server.status()["undo"]:
            server.do("undo")
            undone += 1
        self.assertEqual(undone, 200)

    def test_a_second_editor_of_a_file_is_refused(self):
        (self.folder / "link.csv").symlink_to("out.csv")
        first = self.start("s", "t.csv", "-o", "out.csv", "-o", "./out.csv", "-o", "out.html")
        first.do("lock", section=0)
        before = self.files()
        for outputs in (["out.csv"], ["s/../out.csv"], ["link.csv"], ["other.csv", "-o", "out.html"]):
            refused = self.run_horario("edit", "s", "t.csv", "--no-open", "-o", *outputs)
            self.assertEqual((refused.returncode, refused.stdout), (2, ""))
            self.assertIn(f"{outputs[-1]}: is open in another editor", refused.stderr)
        self.assertEqual(self.files(), before)
        self.start("s", "t.csv", "-o", "other.csv")
        # Saving replaces the file, and must not end the claim.
        first.do("save")
        self.assertEqual(self.run_horario("edit", "s", "-o", "out.csv", "--no-open").returncode, 2)
        first.process.kill()
        first.process.wait()
        self.assertEqual(self.start("s", "-o", "out.csv").post("timetable")["locked"], [0])

    def test_inputs_are_never_written(self):
        before = self.files()
        for output in ("t.csv", "s/sections.csv", "s/rooms.csv", "only.html", "missing/out.csv"):
            refused = self.run_horario("edit", "s", "t.csv", "-o", output, "--no-open")
            self.assertEqual((refused.returncode, refused.stdout), (2, ""), output)
        self.assertEqual(self.files(), before)

    def test_work_that_cannot_be_kept_is_refused(self):
        (self.folder / "gone").mkdir()
        server = self.start("s", "t.csv", "-o", "gone/out.csv")
        (self.folder / "gone").rmdir()
        self.assertIn("does not exist", server.do("lock", section=0)["error"])
        self.assertEqual(server.status()["revision"], 0)

    def test_replies_are_in_its_language(self):
        (self.folder / "gone").mkdir()
        server = self.start("s", "t.csv", "-o", "gone/out.csv", language="es")
        self.assertEqual(server.post("publish")["error"], "Esa solicitud no existe.")
        self.assertIn("se empalma con", server.do("move", **server.place(0, "Lun 10:00"))["error"])
        self.assertEqual(server.do("lock", section=2)["status"]["notice"], f"Se ancló {MARKUP}-1.")
        (self.folder / "gone").rename(self.folder / "moved")
        self.assertIn("carpeta", server.do("lock", section=0)["error"])

    def test_with_no_timetable_it_solves_and_can_be_stopped(self):
        server = self.start(SPRING, "-o", "out.xlsx")
        wait_until(
            "a first timetable", lambda: server.status().get("improving", {"best": 0})["best"] is not None
        )
        server.post("stop")
        wait_until("the solver to stop", lambda: "improving" not in server.status())
        server.do("save")
        self.assertEqual(self.run_horario("check", SPRING, "out.xlsx").returncode, 0)


if __name__ == "__main__":
    unittest.main()
