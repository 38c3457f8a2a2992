R"js(
// One week, drawn to scale, with its figures, violations and sections.

const HUES = [212, 152, 40, 268, 186, 322, 88, 22, 238, 56];

// An extent is the days, as bits, and the first and last hour. This one holds Monday to Friday and `meetings`.
function extentAround(meetings) {
  let days = 0b11111, first = 24, last = 0;
  for (const [on, start, end] of meetings) {
    days |= on;
    first = Math.min(first, Math.floor(start / 60));
    last = Math.max(last, Math.ceil(end / 60));
  }
  return { days, first, last };
}
const daysOf = ({ days }) => [...DAYS.keys()].filter((day) => days >> day & 1);
// Where a meeting starts among the hours of an extent, and its length, both in percent.
const scaled = (start, end, { first, last }) =>
  [start - first * 60, end - start].map((minutes) => `${minutes / (last - first) / 0.6}%`);

// The same for each timetable and week of a view, so that they can be compared.
function extentOf(viewId) {
  if (data.week) return { days: (1 << data.week.days) - 1, first: 0, last: data.week.periods };
  let { days, first, last } = extentAround(timetables.flatMap((t) => t.views[viewId].sections.flatMap((id) => t.meetings[id])));
  if (last === 0) first = 8;
  last = Math.min(24, Math.max(last, first + 6));
  return { days, first: Math.min(first, last - 6), last };
}

// Gives each meeting a lane, and the number of lanes in its run of overlapping meetings.
function layOut(meetings) {
  meetings.sort((a, b) => a.start - b.start || b.end - a.end || a.id - b.id);
  let run = { ends: [] };
  for (const meeting of meetings) {
    if (run.ends.every((end) => end <= meeting.start)) run = { ends: [] };
    const free = run.ends.findIndex((end) => end <= meeting.start);
    meeting.lane = free < 0 ? run.ends.length : free;
    meeting.run = run;
    run.ends[meeting.lane] = meeting.end;
  }
  return meetings;
}

// A button that opens a section. `details` are for its tooltip and for screen readers.
function meetingButton(style, meeting, day, sheet, details) {
  const { id, start, end } = meeting;
  const overlaps = overlapsIn(sheet, meeting, day), flagged = sheet.flagged.has(id), moved = sheet.moved(id);
  const spoken = visible(dotted(label(id), `${DAYS[day]} ${span(start, end)}`, details, moved && tr_for("a section", "moved"),
    ...new Set(overlaps.map((when) => tr_for("noun, with its times", "overlap {}", span(...when)))), flagged && tr("breaks a rule")));
  const button = el(`button.${style}`, { title: spoken, "aria-label": spoken, "data-section": id, onclick: () => showSection(id) });
  button.classList.toggle("flagged", flagged);
  button.classList.toggle("overlapping", overlaps.length > 0);
  button.classList.toggle("moved", moved);
  button.style.setProperty("--hue", sheet.hue(id));
  return { button, overlaps, signs: [(flagged || overlaps.length > 0) && warning(""), moved && "→ "] };
}

function meetingBox(meeting, day, sheet) {
  const { id, start, end, room, lane, run } = meeting;
  const [top, length] = scaled(start, end, sheet.extent);
  const [weeks, dates] = termOf(id);
  const more = dotted(weeks, !["professor", "teacher"].includes(sheet.view.kind) && taughtBy(id, sheet.timetable),
    sheet.view.kind !== "room" && room);
  const { button, overlaps, signs } = meetingButton("meeting", meeting, day, sheet, dotted(more, dates));
  const within = (minutes) => `${100 * minutes / (end - start)}%`;
  button.append(
    ...overlaps.map(([from, to]) => el("span.overlap", { style: `top:${within(from - start)};height:${within(to - from)}` })),
    el("span.inside",
      el("b", signs, sections[id].course, sections[id].name && [" ", el("span.number", sections[id].name)]),
      el("span.time", span(start, end)), el("span.who", more), dates && el("span.who", dates)));
  button.style.cssText += `top:${top};--length:${length};--lane:${lane};--lanes:${run.ends.length}`;
  return button;
}

const ruler = document.createElement("canvas").getContext("2d");

// In rem: the narrowest lane that holds each word of these courses, within reason.
function laneWidth(ids) {
  // A narrow meeting's font is 0.687 rem, so here 100 px stand for one rem.
  ruler.font = `600 68.7px ${getComputedStyle(document.body).fontFamily}`;
  const words = new Set(ids.flatMap((id) => sections[id].course.split(/\s+/)));
  const widest = [...words].reduce((most, word) => Math.max(most, ruler.measureText(word).width / 100), 2);
  return Math.min(widest + 0.75, 6);
}

// Where there is no room, the style hides what follows the short name.
const dayHeading = (day) => [SHORT_DAYS[day], DAYS[day].startsWith(SHORT_DAYS[day]) && el("span", DAYS[day].slice(SHORT_DAYS[day].length))];

function weekGrid(sheet) {
  const { first, last } = sheet.extent;
  const hours = Array.from({ length: last - first }, (_, i) => el("span", clock((first + i) * 60)));
  const lane = laneWidth(sheet.ids);
  let width = 3;
  const columns = daysOf(sheet.extent).map((day) => {
    const meetings = layOut(sheet.ids.flatMap((id) => meetingsIn(sheet.timetable, sheet.view, id)
      .filter(([on]) => on >> day & 1).map(([, start, end, room]) => ({ id, start, end, room }))));
    const lanes = Math.max(0, ...meetings.map(({ run }) => run.ends.length));
    const least = Math.max(lanes * lane, 2.6);
    width += least;
    return el("div.day", { role: "group", "aria-label": DAYS[day], style: `--crowd:${lanes};--least:${least}rem` },
      el("div.day-name", dayHeading(day)),
      el("div.slots", meetings.map((meeting) => meetingBox(meeting, day, sheet))));
  });
  return el("div.grid", { style: `--hours:${last - first}`, "data-width": width },
    el("div.hours", { "aria-hidden": true }, hours), columns);
}

const overlapNote = (marks) => marks.overlapping.size > 0 &&
  el("p.hint.legend", el("span.swatch"), tr("Hatching marks the overlaps that break a week."));

function sectionKey(sheet) {
  const { ids, timetable, moved, hue } = sheet;
  return el("ul.key", ids.map((id) => el("li", { style: `--hue:${hue(id)}` },
    el("span", isMarked(sheet, id) && warning(""), sectionButton(id), " ", taughtBy(id, timetable)), " ",
    el("span", whenText(timetable, id), moved(id) && el("b", " → ", tr_for("a section", "moved"))), " ", el("span", notesOf(id)))));
}

// A `sheet` is what drawing one week needs: its view, timetable, extent, marks, colours and the `ids` on show.
// `base` is the timetable against which moves are marked.
function sheetOf(viewId, timetable, base) {
  const view = timetable.views[viewId];
  const violations = violationsIn(timetable, view);
  const courses = [...new Set(timetables.flatMap((t) => t.views[viewId].sections.map((id) => sections[id].course)))];
  const sheet = {
    view, timetable, extent: extentOf(viewId),
    ...marksOf(violations, view.overlaps ?? [], [view.kind]),
    moved: movedSince(base, timetable),
    hue: (id) => HUES[courses.indexOf(sections[id].course) % HUES.length],
  };
  const caption = el("span"), body = el("div.week");
  const choices = [view.sections, ...view.weeks ?? []];
  const batch = (i) => {
    const [count, conflicts] = view.batches[i - 1];
    return [conflicts > 0 && warning(""), `${i}: ${KINDS.student.count(count)}`];
  };
  const buttons = choices.map((_, i) =>
    el("button.chip", { onclick: () => choose(i) }, !i ? tr("All sections") : view.batches ? batch(i) : i));
  function choose(choice) {
    buttons.forEach((button, i) => button.setAttribute("aria-pressed", i === choice));
    const name = view.batches ? tr("batch {}", choice) : tr("possible week {}", choice);
    caption.textContent = choice ? ` · ${name}` : "";
    sheet.ids = choices[choice];
    body.replaceChildren(weekGrid(sheet), overlapNote(sheet) || "", violationList(violations) || "", sectionKey(sheet));
  }
  choose(view.batches && view.weeks ? 1 : 0);
  const figures = view.figures?.week ? weekFigures(view.figures.week) : [];
  if (view.figures?.minutes) figures.unshift([tr("Hours a week"), hoursText(view.figures.minutes)]);
  if (view.use) figures.push(...roomFigures(view));
  if (view.apart) figures.push([tr("Pairs of electives apart"), view.apart]);
  if (view.batches) figures.push([tr("Students"), view.count], [tr("With a conflict"), view.conflicted ? warning(view.conflicted) : 0]);
  if (violations.length) figures.push([tr("Explained under the grid"), verdict(violations)]);
  return el("article.sheet",
    printedHeader(timetable, view.name, caption),
    el("div.summary",
      several && el("h2.screen", timetableName(timetable)),
      definitions("figures", figures),
      view.weeks?.some((ids) => ids.length < view.sections.length) &&
        el("div.choices", { role: "group", "aria-label": tr("Possible weeks") }, buttons[0],
          view.batches ? el("span.hint", tr("Weeks"))
            : el("span.hint", { title: tr("One section of each course taken, with no overlap") }, tr("Possible weeks")),
          buttons.slice(1))),
    body);
}
)js"
