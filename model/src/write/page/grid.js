R"js(
// One week, drawn to scale, with its figures, violations and sections.

const HUES = [212, 152, 40, 268, 186, 322, 88, 22, 238, 56];

// The days and hours to draw: the same for each timetable and week of a view, so that they can be compared.
function extentOf(viewId) {
  if (data.week) return { days: (1 << data.week.days) - 1, first: 0, last: data.week.periods };
  let days = 0b11111, first = Infinity, last = 0;
  for (const timetable of timetables) {
    for (const [on, start, end] of timetable.views[viewId].sections.flatMap((id) => timetable.meetings[id])) {
      days |= on;
      first = Math.min(first, Math.floor(start / 60));
      last = Math.max(last, Math.ceil(end / 60));
    }
  }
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

// [weeks, dates], each empty for a section that runs all term.
function termOf(id) {
  const [weeks, term, from, to] = ["weeks", "calendar term", "first date", "last date"]
    .map((column) => sections[id].cells[data.columns.indexOf(column)]);
  return [dotted(weeks && (/^\d/.test(weeks) ? `weeks ${weeks}` : `${weeks} weeks`), term),
    from === to ? from : [from || "…", to || "…"].join(" to ")];
}

// A button that opens a section. `details` are for its tooltip and for screen readers.
function meetingButton(style, meeting, day, sheet, details) {
  const { id, start, end } = meeting;
  const overlaps = overlapsIn(sheet, meeting, day), flagged = sheet.flagged.has(id), moved = sheet.moved(id);
  const spoken = visible(dotted(label(id), `${DAYS[day]} ${span(start, end)}`, details, moved && "moved",
    ...new Set(overlaps.map((when) => `overlap ${span(...when)}`)), flagged && "breaks a rule"));
  const button = el(`button.${style}`, { title: spoken, "aria-label": spoken, "data-section": id, onclick: () => showSection(id) });
  button.classList.toggle("flagged", flagged);
  button.classList.toggle("overlapping", overlaps.length > 0);
  button.classList.toggle("moved", moved);
  button.style.setProperty("--hue", sheet.hue(id));
  return { button, overlaps, signs: [(flagged || overlaps.length > 0) && warning(""), moved && "→ "] };
}

function meetingBox(meeting, day, sheet) {
  const { id, start, end, room, lane, run } = meeting;
  const { first, last } = sheet.extent;
  const percent = (minutes) => `${minutes / (last - first) / 0.6}%`;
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
  button.style.cssText += `top:${percent(start - first * 60)};--length:${percent(end - start)};` +
    `--lane:${lane};--lanes:${run.ends.length}`;
  return button;
}

// In rem, as is the font: the narrowest lane that holds each word of these courses, within reason.
const ruler = document.createElement("canvas").getContext("2d");
function laneWidth(ids) {
  ruler.font = `600 68.7px ${getComputedStyle(document.body).fontFamily}`;
  const words = new Set(ids.flatMap((id) => sections[id].course.split(/\s+/)));
  const widest = [...words].reduce((most, word) => Math.max(most, ruler.measureText(word).width / 100), 2);
  return Math.min(widest + 0.75, 6);
}

function weekGrid(sheet) {
  const { days, first, last } = sheet.extent;
  const hours = Array.from({ length: last - first }, (_, i) => el("span", clock((first + i) * 60)));
  const lane = laneWidth(sheet.ids);
  let width = 3;
  const columns = DAYS.map((name, day) => {
    if (!(days >> day & 1)) return null;
    const meetings = layOut(sheet.ids.flatMap((id) => meetingsIn(sheet.timetable, sheet.view, id)
      .filter(([on]) => on >> day & 1).map(([, start, end, room]) => ({ id, start, end, room }))));
    const lanes = Math.max(0, ...meetings.map(({ run }) => run.ends.length));
    const least = Math.max(lanes * lane, 2.6);
    width += least;
    return el("div.day", { role: "group", "aria-label": name, style: `--crowd:${lanes};--least:${least}rem` },
      el("div.day-name", name.slice(0, 3), el("span", name.slice(3))),
      el("div.slots", meetings.map((meeting) => meetingBox(meeting, day, sheet))));
  });
  return el("div.grid", { style: `--hours:${last - first}`, "data-width": width },
    el("div.hours", { "aria-hidden": true }, hours), columns);
}

const overlapNote = (marks) => marks.overlapping.size > 0 &&
  el("p.hint.legend", el("span.swatch"), "Hatching marks the overlaps that break a week.");

const sectionButton = (id) => el("button.link", { onclick: () => showSection(id) }, label(id));

function sectionKey(sheet) {
  const { ids, timetable, moved, hue } = sheet;
  return el("ul.key", ids.map((id) => el("li", { style: `--hue:${hue(id)}` },
    el("span", isMarked(sheet, id) && warning(""), sectionButton(id), " ", taughtBy(id, timetable)), " ",
    el("span", whenText(timetable, id), moved(id) && el("b", " → moved")), " ", el("span", notesOf(id)))));
}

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
    return [conflicts > 0 && warning(""), `${i}: ${plural(count, "student")}`];
  };
  const buttons = choices.map((_, i) =>
    el("button.chip", { onclick: () => choose(i) }, !i ? "All sections" : view.batches ? batch(i) : i));
  function choose(choice) {
    buttons.forEach((button, i) => button.setAttribute("aria-pressed", i === choice));
    caption.textContent = choice ? ` · ${view.batches ? "batch" : "possible week"} ${choice}` : "";
    sheet.ids = choices[choice];
    body.replaceChildren(weekGrid(sheet), overlapNote(sheet) || "", violationList(violations) || "", sectionKey(sheet));
  }
  choose(view.batches && view.weeks ? 1 : 0);
  const several = timetables.length > 1, figures = view.figures?.week ? weekFigures(view.figures.week) : [];
  if (view.figures?.minutes) figures.unshift(["Hours a week", hoursText(view.figures.minutes)]);
  if (view.use) figures.push(...roomFigures(view));
  if (view.apart) figures.push(["Pairs of electives apart", view.apart]);
  if (view.batches) figures.push(["Students", view.count], ["With a conflict", inConflict(view) ? warning(inConflict(view)) : 0]);
  if (violations.length) figures.push(["Explained under the grid", verdict(violations)]);
  return el("article.sheet",
    el("header.printed", el("h2", view.name, caption), dotted(title, several && timetableName(timetable))),
    el("div.summary",
      several && el("h2.screen", timetableName(timetable)),
      definitions("figures", figures),
      view.weeks?.some((ids) => ids.length < view.sections.length) &&
        el("div.choices", { role: "group", "aria-label": "Possible weeks" }, buttons[0],
          view.batches ? el("span.hint", "Weeks")
            : el("span.hint", { title: "One section of each course taken, with no overlap" }, "Possible weeks"),
          buttons.slice(1))),
    body);
}
)js"
