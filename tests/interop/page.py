#!/usr/bin/env python3
"""Opens the .html output in headless Chromium, and uses it as a reader would.

usage: page.py HORARIO_BINARY

Needs chromium and pdftotext on the path.
"""

import csv
import subprocess
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2]))

from tests.interop.page_trial import (
    ITC_PROBLEM,
    MARKUP,
    OVERFLOW,
    SMALL,
    SPRING,
    TWIN_CLASH,
    TWIN_CURRICULA,
    PageTrial,
    run_trial,
)

CATALOG = SPRING.with_name("published") / "spring-2020-catalog.csv"


class PageTests(PageTrial):
    def printed_pages(self):
        done = subprocess.run(["pdftotext", "-", "-"], input=self.browser.pdf(), capture_output=True)
        return done.stdout.decode().split("\f")[:-1]

    def test_spring(self):
        browser, solved = self.browser, self.new_file(".csv")
        self.open("solve", SPRING, "--first", "-o", solved)
        with solved.open(encoding="utf-8-sig") as file:
            rows = [row for row in csv.DictReader(file) if row["professor"] == "Professor 13"]
        self.expect("the verdict", browser.each(".valid"), ["✓ No clashes"])
        self.visit("Professor 13")
        drawn = browser.each(
            ".meeting",
            "[node.closest('.day').ariaLabel.slice(0, 3), node.querySelector('.time').textContent]",
        )
        wanted = [[day, f"{row['start']}–{row['end']}"] for row in rows for day in row["days"].split()]
        self.expect("a professor's meetings are those of the CSV", sorted(drawn), sorted(wanted))

        self.visit("Career 2 term 6")
        courses = sorted({name.rsplit("-", 1)[0] for name in browser.each(".key .link")})
        browser.click(".chip", "1")
        week = sorted(name.rsplit("-", 1)[0] for name in browser.each(".key .link"))
        self.expect("a week has one section of each course", week, courses)
        lanes = browser.each(".meeting", "node.style.getPropertyValue('--lanes')")
        self.expect("a week has no overlap", set(lanes), {"1"})

        cohorts = browser.each("nav a[href^='#cohort/']")
        browser.click("main a", "All cohorts")
        self.expect("one grid a page", [page.splitlines()[0] for page in self.printed_pages()], cohorts)

    def test_scale_and_clashes(self):
        browser, small = self.browser, self.table(SMALL)
        self.open("export", small, small)
        self.expect("the violations", sorted(browser.each(".violations .warning")), ["!cohort", "!professor"])
        self.visit("Ana")
        algebra, optics, waves = browser.each(".meeting", "node.getBoundingClientRect().toJSON()")
        lengths = [
            optics["height"],
            waves["height"],
            optics["top"] - algebra["top"],
            waves["top"] - algebra["top"],
        ]
        self.expect(
            "to scale", [round(60 * length / algebra["height"]) for length in lengths], [120, 30, 30, 180]
        )
        self.expect("overlapping meetings stand apart", algebra["right"] <= optics["left"], True)
        self.expect(
            "a clash has a sign",
            browser.each(".meeting", "!!node.querySelector('.sign')"),
            [True, True, False],
        )
        self.expect(
            "a clash is explained", "Ana has Álgebra-1 and Optics-1" in browser.each(".violations")[0], True
        )
        self.expect("notes are shown", "notes: Bring chalk" in browser.each(".key")[0], True)
        self.visit("R2")
        self.expect("a room", browser.each(".key .link"), ["Optics-1", "Waves-1"])

    def test_leads_with_people(self):
        browser = self.browser
        hard = ["Optics", "1", "Ana", "Physics", "1", "Mon", "10:00", "16:00", "", ""]
        easy = ["Waves", "1", "Eva", "Art", "1", "Tue", "09:00", "11:00", "", ""]
        table = self.table([easy, hard])
        self.open("export", table)
        self.expect("the first figures", browser.each("main dd")[:3], ["6h00", "0.5", "Physics term 1"])
        self.expect("the spread", browser.each(".bars dd"), ["75%", "25%", "0%", "0%", "0%"])
        browser.click(".card a", "Ana")
        figures = browser.each("h1, main dd")[:4]
        self.expect("the hours and the week of the worst off", figures, ["Ana", "6h00", "6h00", "1"])

    def test_text_stays_text(self):
        browser, small = self.browser, self.table(SMALL)
        self.open("export", small, small)
        for name in ("<i>Bo</i>", "<u>Art</u> term 1", "#1/%"):
            self.visit(name)
            self.expect(f"the grid of {name}", browser.each("h1, .key .link"), [name, f"{MARKUP}-1"])
        browser.click(".key .link", f"{MARKUP}-1")
        self.expect("control codes are shown", "bell␇␛[31m" in browser.each("dialog dd"), True)
        self.expect("no markup", browser.each("#bold, i, u"), [])

    def test_keyboard_and_phone(self):
        browser, small = self.browser, self.table(SMALL)
        self.open("export", small, small)
        browser.press("/")
        browser.call("Input.insertText", text="ALGEBRA")
        self.expect("search ignores case and accents", browser.each("nav li"), ["Álgebra-1"])
        browser.press("Enter")
        self.expect("Enter opens a section", browser.each("dialog[open] h2"), ["Álgebra-1"])
        browser.press("Escape")
        browser.value("document.activeElement.select()")
        browser.call("Input.insertText", text="ana")
        for key in ("ArrowDown", "ArrowDown", "Enter", "Tab", "Tab", "Tab", "Enter"):
            browser.press(key)
        self.expect("keys reach a meeting", browser.each("h1, dialog[open] h2"), ["Ana", "Álgebra-1"])
        browser.press("Escape")
        browser.resize(360, 700)
        self.expect("a grid fits a phone", browser.value(OVERFLOW), False)
        self.expect("a phone shows every time", browser.each(".time", "node.offsetWidth > 0"), [True] * 3)
        browser.click("a", browser.each("#title")[0])
        self.expect("the overview fits a phone", browser.value(OVERFLOW), False)
        browser.resize(1400, 900)

    def test_side_by_side(self):
        browser = self.browser
        mended = [[*row[:5], "Wed", *row[6:]] if row[0] == "Optics" else row for row in SMALL]
        self.open("compare", self.table(mended), self.table(mended), self.table(SMALL))
        self.visit("Ana")
        left, right = browser.each(".grid", "node.getBoundingClientRect().toJSON()")
        self.expect("side by side", (left["top"], left["right"] < right["left"]), (right["top"], True))
        self.expect("what moved", browser.each(".moved", "node.title.split(' ')[0]"), ["Optics-1"])
        self.expect("each is printed alone", len(self.printed_pages()), 2)
        browser.click(".picker button", browser.each(".picker button")[0])
        self.expect("one can be put away", len(browser.each(".grid")), 1)

    def test_overlaps_and_order(self):
        browser = self.browser
        rows = [
            ["Waves", "1", "Eva", "Physics", "1", "Tue", "08:00", "09:00", "", ""],
            ["Optics", "1", "Ana", "Physics", "1", "Mon Wed", "08:00", "10:00", "", ""],
            ["Statics", "1", "Ana", "Physics", "1", "Wed", "09:30", "10:30", "", ""],
            ["Thesis", "1", "Ana", "Art", "1", "", "", "", "", ""],
        ]
        self.open("export", self.table(rows), self.table(rows[:3]))
        self.expect("double bookings first", browser.each(".violations .warning")[0], "!professor")
        self.visit("Physics term 1")
        signed = browser.each(".meeting:has(.sign)", "node.title.split(' ')[0]")
        self.expect("a section that is only stranded has no sign", "Waves-1" in signed, False)
        hatched = browser.each(
            ".overlap", "[node.closest('.day').ariaLabel, node.style.top, node.style.height]"
        )
        self.expect(
            "the minutes at fault", hatched, [["Wednesday", "75%", "25%"], ["Wednesday", "0%", "50%"]]
        )
        browser.click("nav a", "Whole week")
        self.expect("and in the whole week", browser.each(".overlapping b"), ["!Optics-1", "!Statics-1"])

    def test_a_grid_has_only_its_own_violations(self):
        browser = self.browser
        table = self.table(
            [course, "1", "", "Art; Physics", "1", "Mon", "08:00", "09:00", "", ""] for course in "AB"
        )
        self.open("export", table, table)
        self.expect("each links to its own", browser.each(".violations a"), ["Art term 1", "Physics term 1"])
        self.visit("Physics term 1")
        said = browser.each(".violations li > :last-child")
        self.expect("of two cohorts with the same clash", [text.split()[0] for text in said], ["Physics"])

        problem, solution = self.new_file(".ctt"), self.new_file(".sol")
        problem.write_text(TWIN_CURRICULA)
        solution.write_text(TWIN_CLASH)
        self.open("export", problem, solution)
        self.visit("q2")
        said = browser.each(".violations li > :last-child")
        # The clash is one violation, as the validator counts it, and so the second curriculum shows it too.
        self.expect("of two such curricula", ["curriculum q1" in text for text in said], [True])

    def test_whole_week(self):
        browser = self.browser
        self.open("export", SPRING, CATALOG)
        with CATALOG.open(encoding="utf-8-sig") as file:
            wanted = [
                [f"{row['course']}-{row['section']}", day, row["start"]]
                for row in csv.DictReader(file)
                for day in row["days"].split()
            ]
        browser.click("nav a", "Whole week")
        drawn = browser.each(
            ".entry",
            "[node.title.split(' · ')[0], DAYS[node.parentNode.cellIndex - 1].slice(0, 3),"
            " node.textContent.slice(0, 5)]",
        )
        self.expect("every meeting, on its day", sorted(drawn), sorted(wanted))
        browser.value("document.querySelector('.narrow').focus()")
        browser.call("Input.insertText", text="professor 1")
        self.expect("narrowed", set(browser.each(".entry", "node.title.split(' · ')[2]")), {"Professor 1"})
        browser.resize(360, 700)
        self.expect("the week fits a phone", browser.value(OVERFLOW), False)
        browser.resize(1400, 900)

    def test_occupancy(self):
        browser, folder = self.browser, self.new_file("")
        folder.mkdir()
        (folder / "rooms.csv").write_text("room,capacity\nHall,40\nLab,20\nAnnex,10\n")
        (folder / "sections.csv").write_text(
            "course,section,size,days,start,end,room\nA,1,10,Mon,08:00,09:00,Hall\nA,1,10,Tue,08:00,11:00,Lab\n"
        )
        self.open("export", folder)
        browser.click("nav a", "Room occupancy")
        browser.click(".chip", "Busiest first")
        self.expect(
            "each room, used or not",
            browser.each("tbody tr", "[...node.cells].slice(0, 5).map((cell) => cell.textContent)"),
            [
                ["Lab", "20", "3h00", "75%", "50%"],
                ["Hall", "40", "1h00", "25%", "25%"],
                ["Annex", "10", "0h00", "0%", "–"],
            ],
        )
        self.visit("Lab")
        self.expect("a room has only its own meetings", browser.each(".time"), ["08:00–11:00"])

    def test_alternatives_keep_words_whole(self):
        browser = self.browser
        self.open("compare", SPRING, CATALOG, CATALOG.with_name("spring-2020-thesis-ip.csv"))
        self.visit("Career 3 term 6")
        browser.click("main a", "All cohorts")
        cut = "node.scrollWidth > node.clientWidth || getComputedStyle(node).writingMode !== 'horizontal-tb'"
        self.expect("no word is cut or turned", any(browser.each(".meeting b", cut)), False)

    def test_competition(self):
        self.open("solve", ITC_PROBLEM, "--first")
        self.browser.click("nav a", "Whole week")
        self.expect("a solution has a whole week", len(self.browser.each(".entry")) > 0, True)
        self.browser.click("nav a > span:first-child", self.browser.each("nav a > span:first-child")[0])
        self.expect("and grids", len(self.browser.each(".meeting")) > 0, True)

    def test_students_and_hours(self):
        self.open("solve", SPRING.with_name("craft-faculty"))
        self.expect("the students' total", "0 of 79" in self.browser.each("dl.figures dd"), True)
        self.expect("a column of hours", "Hours a week" in self.browser.each("thead th"), True)
        self.visit("Craft with clay and wood")
        courses = {name.rsplit(" ", 1)[0] for name in self.browser.each(".meeting b")}
        self.expect(
            "a batch's courses", courses, {"Glass", "Glass Lab", "Drawing", "Materials", "Clay", "Wood"}
        )
        people = self.browser.each(".meeting .who")
        self.expect(
            "a professor, chosen or not, on each meeting", all("Professor" in who for who in people), True
        )

    def test_campus(self):
        browser = self.browser
        campus = self.table(
            [f"C{i}", "1", f"P{i}", "", "", "Mon", "08:00", "09:00", "", ""] for i in range(10_000)
        )
        self.open("export", campus, campus)
        self.expect("little of a campus is drawn at first", len(browser.each("*", "0")) < 2000, True)
        browser.press("/")
        browser.call("Input.insertText", text="p9999")
        browser.press("Enter")
        self.expect("all of it can be found", browser.each(".key .link"), ["C9999-1"])
        browser.value("location.hash = '#week'")
        browser.settle()
        browser.click(".count", "10,000")
        self.expect("its week lists an hour, a part at a time", len(browser.each(".entry")), 200)


if __name__ == "__main__":
    sys.exit(run_trial(PageTests, __doc__))
