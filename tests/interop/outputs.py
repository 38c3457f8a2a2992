"""Reads Horario's workbooks with openpyxl and its calendars with icalendar: outputs.py BINARY"""

import contextlib
import csv
import importlib
import os
import pty
import re
import subprocess
import sys
import tempfile
import termios
import time
import traceback
from datetime import date, datetime, timedelta
from pathlib import Path
from zoneinfo import ZoneInfo

# Imported by name because the type checker runs without them.
icalendar = importlib.import_module("icalendar")
openpyxl = importlib.import_module("openpyxl")
rrulestr = importlib.import_module("dateutil.rrule").rrulestr

BINARY = Path(sys.argv[1]).resolve()
ROOT = Path(__file__).resolve().parents[2]
SPRING = ROOT / "datasets/spring-2020"
CATALOG = ROOT / "datasets/published/spring-2020-catalog.csv"
DAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"]
HEADER = ["course", "section", "professor", "program", "term", "weeks", "days", "start", "end", "room"]
ROWS = [
    ["=1+1", "01", "Ana Ruiz", "Art", "1", "", "Mon Wed", "09:00", "10:15", "@A1"],
    ["<b>a,b;c\\d</b>", "1", "Ana Ruiz", "Art", "1", "2-3; 6", "Tue Fri", "09:00", "09:50", ""],
    ["ñ€😀é" * 40, "1", "Inés", "Art", "1", "", "Sun", "22:00", "24:00", "R"],
    ["a\x1b[31m_x0041_", "1", "Inés", "Law", "2", "9-16", "Thu", "07:00", "08:00", ""],
]


def horario(folder, *words, code=0, locale="C"):
    environment = {**os.environ, "LC_ALL": locale, "LANGUAGE": ""}
    done = subprocess.run(
        [BINARY, *words], cwd=folder, env=environment, capture_output=True, text=True, check=False
    )
    assert done.returncode == code, (words, done.stderr)
    return done.stdout


def write_rows(folder):
    with (folder / "in.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([HEADER, *ROWS])


def term_options(first="2027-01-13", last="2027-05-05", zone="America/Chicago"):
    return ["--term-start", first, "--term-end", last, "--time-zone", zone]


def unescaped(cell):
    return re.sub("_x(00[01][0-9A-F])_", lambda code: chr(int(code[1], 16)), cell.value or "")


def test_workbook_keeps_text(folder):
    horario(folder, "export", "in.csv", "-o", "t.xlsx")
    book = openpyxl.load_workbook(folder / "t.xlsx")
    grids = ["Grid by cohort", "Grid by professor", "Grid by room", "Grid of the department"]
    figures = ["Figures in total", "Figures by cohort", "Figures by professor", "Figures by room"]
    assert book.sheetnames == ["sections", *grids, *figures]
    assert [[unescaped(cell) for cell in row] for row in book["sections"]] == [HEADER, *ROWS]
    assert all(c.data_type == "s" for sheet in book for row in sheet for c in row if c.value)


def test_workbook_gives_figures(folder):
    (folder / "a.csv").write_text(
        "course,professor,days,start,end\nA,Eva,Tue,9:00,11:00\nB,Ana,Mon,10:00,16:00\n"
    )
    horario(folder, "export", "a.csv", "-o", "t.xlsx")
    book = openpyxl.load_workbook(folder / "t.xlsx")
    totals = {label.strip(): value for label, value in book["Figures in total"].values}
    wanted = {"longest run": "6h00", "Class hours on Monday": "75%", "Professor worst off": "Ana"}
    assert {label: totals[label] for label in wanted} == wanted
    assert [row[:3] for row in book["Figures by professor"].values][2] == ("Ana", "6h00", "1")


def test_workbook_bytes_are_stable(folder):
    horario(folder, "export", "in.csv", "-o", "a.xlsx")
    time.sleep(2.1)  # A zip file counts time in steps of two seconds.
    horario(folder, "export", "in.csv", "-o", "b.xlsx")
    assert (folder / "a.xlsx").read_bytes() == (folder / "b.xlsx").read_bytes()


def test_workbooks_read_back(folder):
    horario(folder, "export", "in.csv", "-o", "t.xlsx", "-o", "a.csv")
    horario(folder, "export", "t.xlsx", "-o", "b.csv")
    assert (folder / "a.csv").read_bytes() == (folder / "b.csv").read_bytes()
    horario(folder, "init", "s.xlsx")
    horario(folder, "init", "s")
    assert horario(folder, "solve", "s.xlsx") == horario(folder, "solve", "s")


def test_spanish_workbook(folder):
    horario(folder, "export", SPRING, CATALOG, "-o", "t.xlsx", "-o", "a.csv", locale="es_MX.UTF-8")
    book = openpyxl.load_workbook(folder / "t.xlsx")
    grids = ["Cuadrícula por cohorte", "Cuadrícula por profesor", "Cuadrícula del departamento"]
    figures = ["Indicadores totales", "Indicadores por cohorte", "Indicadores por profesor"]
    assert book.sheetnames == ["sections", *grids, *figures]
    header, *rows = book["sections"].values
    assert header[0] == "course" and header[-3:] == ("días", "inicio", "fin")
    assert "Lun Mié Vie" in {row[-3] for row in rows}
    assert {"Career 3 semestre 2", "Miércoles"} <= set(texts(book[grids[0]]))
    for name in ["sections", *figures]:
        for column in book[name].column_dimensions.values():
            (cells,) = book[name].iter_cols(column.min, column.min, values_only=True)
            assert max(len(cell or "") for cell in cells) < column.width
    horario(folder, "export", SPRING, "t.xlsx", "-o", "b.csv")
    assert (folder / "a.csv").read_bytes() == (folder / "b.csv").read_bytes()


def test_spanish_starter(folder):
    horario(folder, "init", "s.xlsx", locale="es_MX.UTF-8")
    book = openpyxl.load_workbook(folder / "s.xlsx")
    *tables, guide = book.worksheets
    assert guide.title == "Léame" and book["sections"]["A2"].value == "Cálculo"
    explained = " ".join(texts(guide))
    for table in tables:
        for name in [table.title, *next(table.values)]:
            assert re.search(rf"\b{name}\b", explained), name


def test_grids_show_every_meeting(folder):
    horario(folder, "export", SPRING, CATALOG, "-o", "t.xlsx")
    book = openpyxl.load_workbook(folder / "t.xlsx")
    header, *rows = book["sections"].values
    wanted = [
        (row["professor"], day, f"{row['course']}-{row['section']}", f"{row['start']}–{row['end']}")
        for row in (dict(zip(header, cells, strict=True)) for cells in rows)
        for day in row["days"].split()
    ]
    drawn, owner, days = [], None, {}
    for first, *cells in book["Grid by professor"].values:
        filled = {column: text for column, text in enumerate(cells) if text}
        if first and ":" not in first:
            owner = first
        elif cells[0] == "Monday":
            days = filled
        else:
            for column, text in filled.items():
                day = days[max(start for start in days if start <= column)]
                drawn.append((owner, day[:3], *text.removeprefix("! ").split("\n")[:2]))
    assert sorted(drawn) == sorted(wanted)
    days, *rows = book["Grid of the department"].values
    listed = [
        (day[:3], text.removeprefix("! "))
        for row in rows
        for day, text in zip(days[1:], row[1:], strict=True)
        if text
    ]
    assert sorted(listed) == sorted((day, f"{times} {name}") for _, day, name, times in wanted)


def texts(sheet):
    return [text for row in sheet.values for text in row if text]


def test_rooms_and_overlaps(folder):
    (folder / "s").mkdir()
    (folder / "s/rooms.csv").write_text("room,capacity\nHall,40\nLab,20\nSpare,10\n")
    (folder / "s/sections.csv").write_text(
        "course,section,program,term,size,days,start,end,room\n"
        "A,1,P,1,10,Mon Tue,08:00,09:00,Hall\nB,1,P,1,10,Tue,08:30,10:00,Lab\n"
        "C,1,P,1,10,Wed,08:00,09:00,Lab\n"
    )
    horario(folder, "export", "s", "-o", "t.xlsx")
    book = openpyxl.load_workbook(folder / "t.xlsx")
    assert list(book["Figures by room"].values)[1:] == [
        ("Hall", "40", "2.00", "50%", "25%"),
        ("Lab", "20", "2.50", "63%", "50%"),
        ("Spare", "10", "0.00", "0%", "-"),
    ]
    names = [text.split("\n")[0] for text in texts(book["Grid by room"]) if not re.search(r"day$|^..:", text)]
    assert names == ["Hall", "A-1", "A-1", "Lab", "C-1", "B-1"]
    tiles = [text.split("\n")[0] for text in texts(book["Grid by cohort"]) if "\n" in text]
    assert tiles == ["A-1", "! A-1", "C-1", "! B-1"]
    done = subprocess.run(
        [BINARY, "check", "t.xlsx"], cwd=folder, capture_output=True, text=True, check=False
    )
    assert (done.returncode, done.stderr) == (1, "")


def test_crowded_grids_print_large(folder):
    rows = [f"A,{i},P,1,Mon Tue Wed,07:00,21:00\n" for i in range(20)]
    (folder / "a.csv").write_text("course,section,program,term,days,start,end\n" + "".join(rows))
    horario(folder, "export", "a.csv", "-o", "t.xlsx")
    sheet = openpyxl.load_workbook(folder / "t.xlsx")["Grid by cohort"]
    assert len([text for text in texts(sheet) if "\n" in text]) == 60
    characters = sum(
        column.width * (column.max - column.min + 1) for column in sheet.column_dimensions.values()
    )
    assert characters * 7 < 1200  # In pixels. A page holds 980 at full size.
    first_page = range(1, sheet.row_breaks.brk[0].id + 1)
    assert sum(sheet.row_dimensions[row].height or 15 for row in first_page) < 600


def test_list_fits_a_terminal(folder):
    for width, arguments in [(80, [SPRING]), (80, [ROOT / "datasets/craft-faculty"]), (60, ["in.csv"])]:
        reader, terminal = pty.openpty()
        termios.tcsetwinsize(terminal, (24, width))
        command = [BINARY, "solve", "--first", *arguments]
        with subprocess.Popen(command, cwd=folder, stdout=terminal, stderr=subprocess.DEVNULL):
            os.close(terminal)
            shown = b""
            # Reading fails once the other end is closed.
            with contextlib.suppress(OSError):
                while chunk := os.read(reader, 1 << 16):
                    shown += chunk
        os.close(reader)
        lines = shown.decode().splitlines()
        assert 0 < max(map(len, lines)) <= width


def expected_times(row, first, last, zone):
    weeks = {"": range(1, 65), "2-3; 6": [2, 3, 6], "9-16": range(9, 17)}[row[5]]
    dates = (first + timedelta(days) for days in range((last - first).days + 1))
    return [
        datetime.fromisoformat(f"{day} {row[7]}").replace(tzinfo=ZoneInfo(zone)).timestamp()
        for day in dates
        if DAYS[day.weekday()] in row[6] and day.isocalendar().week - first.isocalendar().week + 1 in weeks
    ]


def event_times(event, zone):
    start = event["DTSTART"].dt.replace(tzinfo=None)
    lists = event.get("EXDATE", [])
    lists = lists if isinstance(lists, list) else [lists]
    skipped = {each.dt.replace(tzinfo=None) for group in lists for each in group.dts}
    times = list(rrulestr(event["RRULE"].to_ical().decode(), dtstart=start))
    assert times[0] == start
    return [each.replace(tzinfo=zone).timestamp() for each in times if each not in skipped]


def test_calendar_times(folder):
    first, last = date(2027, 1, 13), date(2027, 5, 5)
    for zone in ["America/Chicago", "Europe/Madrid", "Australia/Lord_Howe", "Asia/Kolkata", "UTC"]:
        horario(folder, "export", "in.csv", "-o", "t.ics", *term_options(zone=zone))
        calendar = icalendar.Calendar.from_ical((folder / "t.ics").read_bytes())
        written_zone = calendar.walk("VTIMEZONE")[0].to_tz(lookup_tzid=False)
        for event, row in zip(calendar.walk("VEVENT"), ROWS, strict=True):
            assert event_times(event, written_zone) == expected_times(row, first, last, zone), (zone, row)


def test_calendar_text(folder):
    horario(folder, "export", "in.csv", "-o", "t.ics", *term_options())
    data = (folder / "t.ics").read_bytes()
    assert all(len(line) <= 75 and line.decode().isprintable() for line in data.split(b"\r\n"))
    events = icalendar.Calendar.from_ical(data).walk("VEVENT")
    assert [str(event["SUMMARY"]) for event in events[:3]] == [f"{row[0]}-{row[1]}" for row in ROWS[:3]]
    assert events[2]["DTEND"].dt - events[2]["DTSTART"].dt == timedelta(hours=2)
    ids = [event["UID"] for event in events]
    assert len(set(ids)) == len(ROWS)
    for option, name, wanted in [("--professor", "Inés", ids[2:]), ("--cohort", "art 1", ids[:3])]:
        horario(folder, "export", "in.csv", "-o", "u.ics", option, name, *term_options())
        narrowed = icalendar.Calendar.from_ical((folder / "u.ics").read_bytes())
        assert [event["UID"] for event in narrowed.walk("VEVENT")] == wanted


def test_calendar_revisions(folder):
    def events():
        horario(folder, "export", "in.csv", "-o", "t.ics", *term_options())
        return icalendar.Calendar.from_ical((folder / "t.ics").read_bytes()).walk("VEVENT")

    before = events()
    table = folder / "in.csv"
    table.write_bytes(table.read_bytes().replace(b"Mon Wed", b"Mon Sat"))
    after = events()
    assert [event["UID"] for event in after] == [event["UID"] for event in before]
    assert [event["SEQUENCE"] for event in after] == [1, 0, 0, 0]
    assert after[0]["LAST-MODIFIED"].dt == after[0]["DTSTAMP"].dt > before[0]["DTSTAMP"].dt
    assert after[0]["DTSTAMP"].dt.utcoffset() == timedelta(0)
    assert after[1:] == before[1:]


def test_calendar_from_sunday(folder):
    (folder / "a.csv").write_text("course,days,start,end,weeks\nA,Sun Tue,09:00,09:50,1; 3\n")
    horario(folder, "export", "a.csv", "-o", "t.ics", *term_options(first="2027-01-10", zone="UTC"))
    (event,) = icalendar.Calendar.from_ical((folder / "t.ics").read_bytes()).walk("VEVENT")
    zone = ZoneInfo("UTC")
    assert [datetime.fromtimestamp(each, zone).day for each in event_times(event, zone)] == [10, 12, 24, 26]


def test_bad_options_write_nothing(folder):
    for options in [
        [],
        term_options(first="2027-02-30"),
        term_options(last="2026-05-05"),
        term_options(zone="America"),
        [*term_options(), "--professor", "Anna Ruiz"],
    ]:
        horario(folder, "solve", "in.csv", "-o", "t.csv", "-o", "t.ics", *options, code=2)
    assert [file.name for file in folder.iterdir()] == ["in.csv"]


def test_compare_and_alternatives(folder):
    horario(folder, "init", "s")
    horario(folder, "solve", "s", "--alternatives", "2", "-o", "t.csv", "-o", "t.html")
    assert [file.name for file in folder.glob("*.html")] == ["t.html"]
    horario(folder, "compare", "s", "t-1.csv", "t-2.csv", "-o", "c.xlsx", "-o", "c.csv", "-o", "c.html")
    rows = [[cell or "" for cell in row] for row in openpyxl.load_workbook(folder / "c.xlsx").active.values]
    assert rows == list(csv.reader((folder / "c.csv").read_text("utf-8-sig").splitlines()))
    assert {(row[3], row[4] != row[5]) for row in rows[1:]} == {("yes", True), ("no", False)}


def main():
    tests = [test for name, test in globals().items() if name.startswith("test_")]
    failed = 0
    for test in tests:
        with tempfile.TemporaryDirectory() as folder:
            write_rows(Path(folder))
            try:
                test(Path(folder))
            except AssertionError:
                traceback.print_exc()
                failed += 1
    print(f"{len(tests) - failed} passed, {failed} failed")
    return int(failed > 0)


if __name__ == "__main__":
    sys.exit(main())
