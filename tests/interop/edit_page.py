#!/usr/bin/env python3
"""Uses the page of `horario edit` in headless Chromium, with a real mouse and with real keys.

usage: edit_page.py HORARIO_BINARY
"""

import json
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import wording  # type: ignore[import-not-found]
from chromium import Chromium  # type: ignore[import-not-found]
from editing import MARKUP, SECTIONS, EditServer, make_department, read_table, wait_until, write_table  # type: ignore[import-not-found]

BINARY = Path(sys.argv.pop(1)).resolve()
MONDAY, TUESDAY = 1, 2
IDLE = "live.revision === live.status.revision && !live.waiting && !live.status.improving"
SPANISH = {
    "Physics term 1": "Physics semestre 1",
    "Mon 11:00": "Lun 11:00",
    "Tue 09:00": "Mar 09:00",
    "Ana has Algebra-1 and Waves-1": "Ana tiene Algebra-1 y Waves-1",
    "Put it here anyway": "Colocar aquí de todos modos",
    "It takes 1 other move": "Hace falta 1 movimiento más",
    "Leave it": "Dejar como está",
    "Accept these moves": "Aceptar estos movimientos",
    "Lock": "Anclar",
    "Improve the rest": "Mejorar el resto",
    "Improved from": "Mejoró de",
    "Undo": "Deshacer",
    "Tue 09:00–10:00 · Locked": "Mar 09:00–10:00 · Anclada",
    "Not saved": "Sin guardar",
    "Redo": "Rehacer",
    "Save": "Guardar",
}


class Hand:
    """What a person does to the page, each time waiting for it to settle."""

    def __init__(self, browser):
        self.browser = browser
        self.words = set()  # All that the page has said.

    def wait(self, script=IDLE):
        self.browser.settle()
        wait_until(script, lambda: self.browser.value(script))
        self.words |= wording.words_on(self.browser)

    def open(self, address):
        self.browser.open(address)
        self.wait()

    def reload(self):
        self.browser.reload()
        self.wait()

    def find(self, selector, text):
        """A script for the first node that is named so."""
        nodes = f"[...document.querySelectorAll({json.dumps(selector)})]"
        return f"{nodes}.find((n) => (n.ariaLabel ?? n.textContent).startsWith({json.dumps(text)}))"

    def text(self, selector):
        return " ".join(self.browser.each(selector))


class Mouse(Hand):
    def send(self, kind, selector, text):
        x, y = self.browser.value(
            f"((n) => {{ n.scrollIntoView({{block: 'nearest'}}); const r = n.getBoundingClientRect();"
            f"return [r.x + r.width / 2, r.y + r.height / 2]; }})({self.find(selector, text)})"
        )
        self.browser.mouse(kind, x, y)
        return x, y

    def use(self, selector, text):
        self.browser.mouse("mouseReleased", *self.send("mousePressed", selector, text))
        self.wait()

    def move(self, course, place):
        x, y = self.send("mousePressed", ".meeting", course)
        self.browser.mouse("mouseMoved", x + 10, y + 10)
        self.wait(f"{IDLE} && Boolean({self.find('.place', place)})")
        # Into the day itself, well away from the mark.
        x, y = self.send("mouseMoved", ".place", place)
        for kind in ("mouseMoved", "mouseReleased"):
            self.browser.mouse(kind, x + 70, y)
        self.wait()


class Keyboard(Hand):
    def has_focus(self, selector, text):
        return self.browser.value(f"document.activeElement === {self.find(selector, text)}")

    def reach(self, keys, selector, text):
        for key in keys:
            if self.has_focus(selector, text):
                return
            self.browser.press(key)
        raise AssertionError(f"the keyboard does not reach {text}")

    def use(self, selector, text):
        self.reach(["Tab"] * 120, selector, text)
        self.browser.press("Enter")
        self.wait()

    def move(self, course, place):
        if not self.text("h1").startswith(course):
            self.use(".meeting", course)
        self.reach(["Tab"] * 120, ".place[tabindex='0']", "")
        lane = ["ArrowUp"] * 5 + ["ArrowDown"] * 5
        self.reach(["ArrowLeft", *lane, "ArrowRight", *lane], ".place", place)
        self.browser.press("Enter")
        self.wait()


class PageTests(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.browser = cls.enterClassContext(Chromium(cls.enterClassContext(tempfile.TemporaryDirectory())))

    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        make_department(self.folder)
        self.server = self.enterContext(EditServer(BINARY, self.folder, "s", "t.csv", "-o", "out.csv"))
        self.browser.events.clear()
        self.browser.resize(1400, 900)

    def tearDown(self):
        self.assertEqual(self.browser.seen("Runtime.exceptionThrown"), [])
        self.assertEqual(self.browser.seen("Runtime.consoleAPICalled"), [])
        self.browser.open("about:blank")

    def edit_with(self, hand, server, say=str):
        hand.open(server.address)
        hand.use("nav a", say("Physics term 1"))
        hand.move("Algebra", say("Mon 11:00"))
        self.assertEqual(server.starts()[0], (MONDAY, 11))

        hand.move("Algebra", say("Tue 09:00"))
        self.assertIn(say("Ana has Algebra-1 and Waves-1"), hand.text("dialog[open]"))
        hand.use("dialog button", say("Put it here anyway"))
        self.assertIn(say("It takes 1 other move"), hand.text("dialog[open]"))
        hand.use("dialog button", say("Leave it"))
        self.assertEqual(server.starts()[0], (MONDAY, 11))
        hand.move("Algebra", say("Tue 09:00"))
        hand.use("dialog button", say("Put it here anyway"))
        hand.use("dialog button", say("Accept these moves"))
        cleared = server.starts()
        self.assertEqual(cleared[:3], [(TUESDAY, 9), (MONDAY, 10), (TUESDAY, 12)])
        self.assertNotEqual(cleared[3], (TUESDAY, 9))

        hand.use("main button", say("Lock"))
        hand.use("#toolbar button", say("Improve the rest"))
        self.assertIn(say("Improved from"), hand.text("#notice"))
        improved = server.starts()
        self.assertEqual((improved[0], improved[1][0]), ((TUESDAY, 9), TUESDAY))
        hand.use("#toolbar button", say("Undo"))
        self.assertEqual(server.starts(), cleared)
        hand.reload()
        self.assertIn(say("Tue 09:00–10:00 · Locked"), hand.text("main header"))
        self.assertIn(say("Not saved"), hand.text("#standing"))
        hand.use("#toolbar button", say("Redo"))
        hand.use("#toolbar button", say("Save"))
        self.assertEqual(server.starts(), improved)
        row = read_table(server.folder / "out.csv")["Algebra"]
        self.assertEqual((row["days"], row["start"], row["locked"]), ("Tue", "09:00", "yes"))
        subprocess.run([BINARY, "check", "s", "out.csv"], cwd=server.folder, capture_output=True, check=True)
        asked = [event["request"]["url"] for event in self.browser.seen("Network.requestWillBeSent")]
        self.assertEqual([url for url in asked if not url.startswith(server.address)], [])

    def test_by_keyboard(self):
        self.edit_with(Keyboard(self.browser), self.server)

    def start_in_spanish(self):
        make_department(self.folder / "es")
        arguments = ("s", "t.csv", "-o", "out.csv", "-o", "out.html")
        return self.enterContext(EditServer(BINARY, self.folder / "es", *arguments, language="es"))

    def test_by_mouse_in_both_languages(self):
        english, spanish = Mouse(self.browser), Mouse(self.browser)
        self.edit_with(english, self.server)
        self.browser.open("about:blank")
        self.browser.events.clear()
        self.edit_with(spanish, self.start_in_spanish(), SPANISH.get)
        names = f"{[row[:2] for row in SECTIONS]} Physics s out.csv"
        self.assertEqual(wording.left_in_english(english.words, spanish.words, names), [])
        self.assertIn('<html lang="es">', (self.folder / "es/out.html").read_text(encoding="utf-8"))

    def test_by_keyboard_in_spanish(self):
        self.edit_with(Keyboard(self.browser), self.start_in_spanish(), SPANISH.get)

    def test_it_carries_the_translations_that_it_uses(self):
        scripts = wording.scripts_of("write/page", "edit")
        Mouse(self.browser).open(self.start_in_spanish().address)
        self.assertEqual(wording.entries_extracted(scripts), wording.entries_called(scripts))
        self.assertEqual(wording.entries_carried(self.browser), wording.entries_called(scripts))

    def test_on_a_phone_the_places_are_a_list(self):
        self.browser.resize(390, 800)
        hand = Mouse(self.browser)
        hand.open(self.server.address + "#move/0")
        self.assertFalse(self.browser.value("document.documentElement.scrollWidth > innerWidth"))
        hand.use(".place-list button", "Mon 09:00")
        self.assertEqual(self.server.starts()[0], (MONDAY, 9))

    def test_on_a_phone_the_toolbar_hides_nothing(self):
        self.browser.resize(320, 600)
        hand = Mouse(self.browser)
        hand.open(self.start_in_spanish().address + "#move/2")
        hand.use("main button", "Anclar")
        self.browser.value("scrollTo(0, document.body.scrollHeight)")
        content, toolbar = self.browser.each("main > div, #toolbar", "node.getBoundingClientRect().toJSON()")
        self.assertLessEqual(content["bottom"], toolbar["top"])

    def test_names_stay_text(self):
        hand = Mouse(self.browser)
        hand.open(self.server.address + "#move/1")
        hand.use(".place", "Tue 12:00")
        self.assertIn(MARKUP, hand.text("dialog[open]"))
        hand.use("dialog button", "Put it here anyway")
        self.assertIn(MARKUP, hand.text(".moves"))
        hand.use("dialog button", "Accept")
        hand.use(".meeting", MARKUP)
        hand.use("main button", "Lock")
        self.assertEqual(hand.text("#notice"), f"Locked {MARKUP}-1.")
        self.assertEqual(self.browser.value("[document.images.length, window.broken ?? 0]"), [0, 0])

    def test_a_room_that_comes_into_use_gets_its_week(self):
        write_table(self.folder / "lone.csv", [["course", "structure", "room"], ["Optics", "1x60", "Annex"]])
        write_table(self.folder / "blank.csv", [["course", "days", "start", "end"], ["Optics", "", "", ""]])
        server = self.enterContext(EditServer(BINARY, self.folder, "lone.csv", "blank.csv", "-o", "new.csv"))
        hand = Mouse(self.browser)
        hand.open(server.address)
        loads = len(self.browser.seen("Page.loadEventFired"))
        server.do("improve")
        self.browser.await_load(loads)
        hand.wait()
        hand.use("nav a", "Annex")
        self.assertEqual(hand.text(".meeting b"), "Optics 1")

    def test_save_asks_before_it_replaces_another_programs_file(self):
        hand = Mouse(self.browser)
        hand.open(self.server.address)
        (self.folder / "out.csv").write_text("theirs")
        for answer, kept in (("Leave it", "out.csv"), ("Save, and keep a copy", "out.kept-1.csv")):
            hand.use("#toolbar button", "Save")
            self.assertIn("another program has changed out.csv", hand.text("dialog[open]"))
            hand.use("dialog button", answer)
            self.assertIn(kept, hand.text("#notice"))
            self.assertEqual((self.folder / kept).read_text(), "theirs")
        self.assertIn("Algebra", read_table(self.folder / "out.csv"))

    def test_save_offers_to_read_a_changed_semester_again(self):
        hand = Keyboard(self.browser)
        hand.open(self.server.address + "#move/0")
        hand.move("Algebra", "Mon 11:00")
        hand.use("#toolbar button", "Save")
        table = self.folder / "s/sections.csv"
        table.write_text(table.read_text().replace("Optics", "Lasers"))
        hand.use("#toolbar button", "Save")
        self.assertIn("The semester has changed", hand.text("dialog[open]"))
        loads = len(self.browser.seen("Page.loadEventFired"))
        self.browser.press("Enter")
        self.browser.await_load(loads)
        hand.wait()
        self.assertIn("No longer in the semester: Optics-1", hand.text("#notice"))
        self.assertIn("Lasers", hand.text("main"))
        self.assertEqual(self.server.starts()[:2], [(MONDAY, 11), None])

    def test_control_z_in_a_box_undoes_no_move(self):
        self.server.do("move", **self.server.place(0, "Mon 09:00"))
        hand = Mouse(self.browser)
        hand.open(self.server.address + "#week")
        for selector, hour in ((".narrow", 9), ("#search", 9), ("h1", 8)):
            hand.use(selector, "")
            self.browser.press("z", control=True)
            hand.wait()
            self.assertEqual(self.server.starts()[0], (MONDAY, hour))

    def test_it_follows_another_tab_and_drops_a_stale_answer(self):
        hand = Mouse(self.browser)
        hand.open(self.server.address + "#move/0")
        hand.use(".place", "Tue 09:00")
        hand.use("dialog button", "Put it here anyway")
        self.server.do("move", **self.server.place(0, "Mon 12:00"))
        elsewhere = self.server.starts()
        hand.wait("document.querySelector('main header').textContent.includes('Mon 12:00')")
        hand.use("dialog button", "Accept")
        self.assertIn("changed elsewhere", hand.text("#notice"))
        self.assertEqual(self.server.starts(), elsewhere)
        self.server.process.kill()
        hand.wait("document.querySelector('#notice').textContent.includes('has stopped')")


if __name__ == "__main__":
    unittest.main()
