#!/usr/bin/env python3
"""Opens the .html output in headless Chromium, in English and in Spanish.

usage: page_language.py HORARIO_BINARY

Needs chromium and xgettext on the path.
"""

import sys
from pathlib import Path

import wording  # type: ignore[import-not-found]

sys.path.insert(0, str(Path(__file__).resolve().parents[2]))

from tests.interop.page_trial import (
    ITC_PROBLEM,
    OVERFLOW,
    SMALL,
    TWIN_CLASH,
    TWIN_CURRICULA,
    PageTrial,
    run_trial,
)

# With some of all that a page can show, and no English name.
FACULTY = {
    "sections": """course,section,professor,candidates,program,term,structure,size,needs,weeks,goes with
Vidrio,1,Ana,,Arte,1,2x75,10,,1-8,
Vidrio,2,Ana,,Arte,1,2x75,10,,,
Taller,1,,Eva; Luis,Arte,1,1x110,20,horno,odd,Vidrio-1; Vidrio-2
Barro,1,Eva,,,,1x110,20,,even,
Seda,1,Luis,,,,1x110,20,,,
Tesis,1,,,Cine,2,1x110,5,,,""",
    "cohorts": "program,term,course,group,take\nArte,1,Barro,Oficios,1\nArte,1,Seda,Oficios,",
    "rooms": "room,capacity,features\nAula,30,horno\nForo,8,",
    "students": "student,course,count\nNuevos,Vidrio; Taller; Barro,18\nSara,Seda; Tesis,1",
}
FACULTY_NAMES = "Vidrio Taller Barro Seda Tesis Ana Eva Luis Arte Cine horno Aula Foro Nuevos Sara x"
BROKEN = """course,section,professor,days,start,end,room
Vidrio,1,Ana,Mon Sat,10:00,16:00,Foro
Vidrio,2,Ana,Mon Wed,10:00,11:15,Foro
Taller,1,Eva,Mon,10:00,11:50,Aula
Barro,1,Eva,Sun,10:00,11:50,Aula
Seda,1,Luis,Sun,10:00,11:50,Aula
"""


class LanguageTests(PageTrial):
    def words_of_every_view(self):
        """Also checks that each fits a phone."""
        browser, words = self.browser, set()
        browser.resize(360, 700)
        addresses = browser.each("nav a", "node.hash")[:20]
        kinds = {address[1:].partition("/")[0] for address in addresses if "/" in address}
        for address in [*addresses, *(f"#every/{kind}" for kind in kinds)]:
            browser.value(f"location.hash = {address!r}")
            browser.settle()
            words |= wording.words_on(browser)
            self.expect(f"{address} fits a phone", browser.value(OVERFLOW), False)
            for button in (".count", ".summary .chip:last-child", ".key li:last-child .link"):
                browser.value(f"document.querySelector({button!r})?.click()")
                words |= wording.words_on(browser)
            browser.value("dialog.close()")
        browser.value("location.hash = '#week'")
        browser.settle()
        for box, text in ((".narrow", "???"), ("#search", "1")):
            browser.value(f"document.querySelector({box!r}).focus()")
            browser.call("Input.insertText", text=text)
        browser.resize(1400, 900)
        return words | wording.words_on(browser), addresses

    def test_no_english_is_left_in_spanish(self):
        faculty, broken, dated = self.new_file(""), self.new_file(".csv"), self.new_file(".csv")
        faculty.mkdir()
        for name, text in FACULTY.items():
            (faculty / f"{name}.csv").write_text(text)
        broken.write_text(BROKEN)
        dated.write_text(
            "course,professor,days,start,end,first date,last date\n"
            "C0,Ana,Mon,10:00,16:00,2027-01-11,2027-03-08\n"
            + "".join(f"C{i},,Tue,08:00,09:00,,\n" for i in range(1, 600))
        )
        problem, clashing, solved = self.new_file(".ctt"), self.new_file(".sol"), self.new_file(".csv")
        problem.write_text(TWIN_CURRICULA)
        clashing.write_text(TWIN_CLASH)
        for arguments, names in [
            (["solve", faculty, "--first", "-o", solved], FACULTY_NAMES),
            (["solve", faculty, "--alternatives", "2", "--style", "compact"], FACULTY_NAMES),
            (["export", faculty, broken], FACULTY_NAMES),
            (["compare", faculty, solved, broken], f"{FACULTY_NAMES} {solved} {broken}"),
            (["export", dated], "C Ana"),
            (["solve", ITC_PROBLEM, "--alternatives", "2"], "small talk lab"),
            (["export", problem, clashing], "Twins c q r t"),
        ]:
            self.open(*arguments)
            english, links = self.words_of_every_view()
            self.open(*arguments, language="es")
            spanish, same_links = self.words_of_every_view()
            self.expect("the language", self.browser.value("document.documentElement.lang"), "es")
            self.expect("links are the same in both", sorted(same_links), sorted(links))
            left = wording.left_in_english(english, spanish, f"{names} file")
            self.expect(f"English left by {arguments}", left, [])

    def test_a_page_carries_the_translations_that_it_uses(self):
        scripts, small = wording.scripts_of("write/page"), self.table(SMALL)
        called = wording.entries_called(scripts)
        self.expect("a translator is given every call", wording.entries_extracted(scripts) ^ called, set())
        self.open("export", small, language="es")
        self.expect("the Spanish page has just those", wording.entries_carried(self.browser) ^ called, set())
        self.open("export", small)
        self.expect("the English page has none", wording.entries_carried(self.browser), set())

    def test_names_are_no_patterns(self):
        browser, name = self.browser, "{} {0} {1} $& $1 @data@ @script@"
        table = self.table([["Optics", "1", "Ana", name, "1", "Mon", "08:00", "09:00", "", ""]])
        named = self.scratch / f"{name}.csv"
        named.write_bytes(table.read_bytes())
        self.open("compare", table, named, table, language="es")
        self.visit(f"{name} semestre 1")
        self.expect("in a pattern of the page", name in browser.each(".picker .hint")[0], True)


if __name__ == "__main__":
    sys.exit(run_trial(LanguageTests, __doc__))
