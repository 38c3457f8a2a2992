R"js(
// Every meeting in one week. Too many are at once to draw to scale, so each hour lists those that start in it.

// With more in any hour, the week shows counts, and lists one hour on request.
const MOST_IN_AN_HOUR = 24;
// These outlast a redraw.
const department = { query: "", day: null, hour: null };

function matchingSections(timetable, query) {
  const phrase = folded(query).trim().replace(/\s+/g, " ");
  if (!phrase) return [...sections.keys()];
  const namesOf = (id) => [label(id), sections[id].course, ...viewsHolding(timetable, id).map((view) => views[view].name)];
  // "Room 1" is that room alone, and not "Room 12" too.
  const exact = [...sections.keys()].filter((id) => namesOf(id).some((name) => folded(name) === phrase));
  return exact.length ? exact
    : [...sections.keys()].filter((id) => [...namesOf(id), ...sections[id].cells].some((text) => folded(text).includes(phrase)));
}

// For each hour and day, the meetings that start then.
function byHour(timetable, ids) {
  const hours = [];
  for (const id of ids) {
    for (const [on, start, end, room] of timetable.meetings[id]) {
      const days = hours[Math.floor(start / 60)] ??= DAYS.map(() => []);
      days.forEach((meetings, day) => on >> day & 1 && meetings.push({ id, start, end, room }));
    }
  }
  for (const meetings of hours.flat()) meetings.sort((a, b) => a.start - b.start || a.end - b.end || a.id - b.id);
  return hours;
}

function entry(meeting, day, sheet) {
  const { id, start, end, room } = meeting;
  const [weeks, dates] = termOf(id);
  const { button, signs } = meetingButton("entry", meeting, day, sheet, dotted(taughtBy(id, sheet.timetable), room, weeks, dates));
  button.append(el("span", !data.week && [el("span.when", span(start, end)), " "], el("b", signs, label(id)),
    (room || weeks) && [" ", el("span.where", dotted(room, weeks))]));
  return button;
}

function boardTable(style, hours, days, cell) {
  return el(`table.board.${style}`, headings([data.week ? tr("Period") : tr_for("an hour", "From"), ...days.map(dayHeading)]),
    el("tbody", hours.map((meetings, hour) => row(clock(hour * 60), days.map((day) => cell(meetings[day], day, hour))))));
}

// A phone has room for one day of it.
function listedWeek(hours, days, sheet) {
  const table = boardTable("listed", hours, days, (meetings, day) => meetings.map((meeting) => entry(meeting, day, sheet)));
  const buttons = days.map((day) => el("button.chip", { onclick: () => choose(department.day = day) }, SHORT_DAYS[day]));
  function choose(day) {
    buttons.forEach((button, i) => button.setAttribute("aria-pressed", days[i] === day));
    for (const cell of table.querySelectorAll("tr > :not(:first-child)")) cell.classList.toggle("chosen", days[cell.cellIndex - 1] === day);
  }
  choose(days.includes(department.day) ? department.day : days[0]);
  return [el("div.choices.days", { role: "group", "aria-label": tr("Day on show") }, buttons), table];
}

function countedWeek(hours, days, sheet, most) {
  const list = el("section.hour");
  function open() {
    const { day, hour } = department, meetings = hours[hour]?.[day];
    if (meetings?.length) list.replaceChildren(el("div",
      el("h2", DAYS[day], ", ", data.week ? tr("period {}", hour) : tr_for("an hour", "from {}", clock(hour * 60))),
      inSteps(el("div.entries"), meetings, 200, (meeting) => el("div", entry(meeting, day, sheet)))));
  }
  const count = (meetings, day, hour) => meetings.length > 0 && el("button.count", {
    style: `--part:${meetings.length / most}`,
    onclick: () => { Object.assign(department, { day, hour }); open(); list.querySelector("button").focus({ preventScroll: true }); list.scrollIntoView(); },
  }, meetings.some((one) => sheet.flagged.has(one.id) || overlapsIn(sheet, one, day).length) && warning(""), numberText(meetings.length));
  open();
  return [el("p.hint.legend", tr("Too many to name, so these are the meetings that start in each hour. Choose an hour, or narrow the week.")),
    boardTable("counted", hours, days, count), list];
}

function departmentSheet(timetable, base) {
  const ids = matchingSections(timetable, department.query), hours = byHour(timetable, ids);
  const days = [...DAYS.keys()].filter((day) => day < (data.week?.days ?? 5) || hours.some((meetings) => meetings[day].length));
  const most = Math.max(0, ...hours.flat().map((meetings) => meetings.length));
  const courses = new Map([...new Set(sections.map(({ course }) => course))].map((course, i) => [course, i]));
  const sheet = { timetable, ...timetable.marks, moved: movedSince(base, timetable),
    hue: (id) => HUES[courses.get(sections[id].course) % HUES.length] };
  const untimed = ids.filter((id) => !timetable.meetings[id].length);
  return el("section",
    printedHeader(timetable, dotted(tr("Whole week"), department.query)),
    several && el("h2.screen", timetableName(timetable)),
    !ids.length && el("p.note", tr("No section matches.")),
    most > 0 && (most > MOST_IN_AN_HOUR ? countedWeek(hours, days, sheet, most) : [overlapNote(sheet), listedWeek(hours, days, sheet)]),
    untimed.length > 0 && [el("h2", tr("No time")), inSteps(el("ul.entries"), untimed, 60, (id) => el("li", sectionButton(id)))]);
}

function departmentWeek(shown) {
  const body = el("div.every");
  const fill = () => body.replaceChildren(...shown.map((timetable) => departmentSheet(timetable, shown[0])));
  const narrow = el("input.narrow.screen", { type: "search", placeholder: tr("Course, cohort, professor or room"),
    "aria-label": tr("Narrow the week"), value: department.query, oninput: () => { department.query = narrow.value; fill(); } });
  fill();
  return [el("header.screen", el("h1", tr("Whole week")), printButton()), timetablePicker(), narrow, body];
}
)js"
