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

function meetingBox({ id, start, end, room, lane, run }, day, sheet) {
  const { first, last } = sheet.extent;
  const percent = (minutes) => `${minutes / (last - first) / 0.6}%`;
  const flagged = sheet.flagged.has(id), moved = sheet.moved(id);
  const [weeks, term, from, to] = ["weeks", "calendar term", "first date", "last date"]
    .map((column) => sections[id].cells[data.columns.indexOf(column)]);
  const more = dotted(weeks && (/^\d/.test(weeks) ? `weeks ${weeks}` : `${weeks} weeks`), term, !["professor", "teacher"].includes(sheet.view.kind) && taughtBy(id, sheet.timetable),
    sheet.view.kind !== "room" && room);
  const dates = from === to ? from : [from || "…", to || "…"].join(" to ");
  const spoken = visible(dotted(label(id), `${DAYS[day]} ${span(start, end)}`, more, dates,
    moved && "moved", flagged && "breaks a rule"));
  const box = el("button.meeting", { title: spoken, "aria-label": spoken, "data-section": id, onclick: () => showSection(id) },
    el("span.inside",
      el("b", flagged && warning(""), moved && "→ ", sections[id].course,
        sections[id].name && [" ", el("span.number", sections[id].name)]),
      el("span.time", span(start, end)), el("span.who", more), dates && el("span.who", dates)));
  box.classList.toggle("flagged", flagged);
  box.classList.toggle("moved", moved);
  box.style.cssText = `top:${percent(start - first * 60)};--length:${percent(end - start)};` +
    `--lane:${lane};--lanes:${run.ends.length};--hue:${sheet.hue(id)}`;
  return box;
}

function weekGrid(sheet) {
  const { days, first, last } = sheet.extent;
  const hours = Array.from({ length: last - first }, (_, i) => el("span", clock((first + i) * 60)));
  const columns = DAYS.map((name, day) => {
    if (!(days >> day & 1)) return null;
    const meetings = layOut(sheet.ids.flatMap((id) => sheet.timetable.meetings[id]
      .filter(([on]) => on >> day & 1).map(([, start, end, room]) => ({ id, start, end, room }))));
    const lanes = Math.max(0, ...meetings.map(({ run }) => run.ends.length));
    return el("div.day", { role: "group", "aria-label": name, style: `--crowd:${lanes}` },
      el("div.day-name", name.slice(0, 3), el("span", name.slice(3))),
      el("div.slots", meetings.map((meeting) => meetingBox(meeting, day, sheet))));
  });
  return el("div.grid", { style: `--hours:${last - first}` },
    el("div.hours", { "aria-hidden": true }, hours), columns);
}

const sectionButton = (id) => el("button.link", { onclick: () => showSection(id) }, label(id));

function sectionKey({ ids, timetable, flagged, moved, hue }) {
  return el("ul.key", ids.map((id) => el("li", { style: `--hue:${hue(id)}` },
    el("span", flagged.has(id) && warning(""), sectionButton(id), " ", taughtBy(id, timetable)), " ",
    el("span", whenText(timetable, id), moved(id) && el("b", " → moved")), " ", el("span", notesOf(id)))));
}

// `base` is the timetable against which moves are marked.
function sheetOf(viewId, timetable, base) {
  const view = timetable.views[viewId];
  const violations = violationsIn(timetable, view);
  const courses = [...new Set(timetables.flatMap((t) => t.views[viewId].sections.map((id) => sections[id].course)))];
  const sheet = {
    view, timetable, extent: extentOf(viewId),
    flagged: new Set(violations.flatMap((violation) => violation.sections)),
    moved: (id) => placeText(timetable, id) !== placeText(base, id),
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
    body.replaceChildren(weekGrid(sheet), violationList(violations) || "", sectionKey(sheet));
  }
  choose(view.batches && view.weeks ? 1 : 0);
  const several = timetables.length > 1, figures = view.figures?.week ? weekFigures(view.figures.week) : [];
  if (view.figures?.minutes) figures.unshift(["Hours a week", hoursText(view.figures.minutes)]);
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
