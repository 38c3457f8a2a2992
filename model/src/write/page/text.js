R"js(
// The data, and how it is spelled. Text reaches the document only through `el`, as text nodes.
"use strict";

const data = JSON.parse(document.getElementById("data").textContent);
const { sections, timetables } = data;
const views = timetables[0].views;
const DAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];
const KINDS = { cohort: "Cohorts", curriculum: "Curricula", professor: "Professors", teacher: "Teachers",
  room: "Rooms", student: "Students" };
const NO_FIGURE = "–";

// Control codes and direction overrides would be invisible, or would reorder the text around them.
const visible = (text) => String(text)
  .replace(/[\0-\x08\v\f\x0e-\x1f]/g, (code) => String.fromCharCode(0x2400 + code.charCodeAt(0)))
  .replace(/[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g, "\ufffd");

// el("a.chip", {href}, "text", child, [children]). Children that are false, null or empty are left out.
function el(selector, ...parts) {
  const [tag, ...classes] = selector.split(".");
  const node = document.createElement(tag);
  node.classList.add(...classes);
  for (const part of parts.flat(Infinity)) {
    if (part === false || part === "" || part == null) continue;
    if (part instanceof Node) node.append(part);
    else if (typeof part !== "object") node.append(visible(part));
    else for (const [name, value] of Object.entries(part)) {
      if (typeof value === "function") node[name] = value;
      else node.setAttribute(name, value);
    }
  }
  return node;
}

// Draws `step` items at a time, which keeps a whole campus as quick to open as a department.
function inSteps(list, items, step, draw, frame = list) {
  let drawn = 0;
  const more = el("button.more", { onclick: () => grow()[0].querySelector("a, button")?.focus() });
  function grow() {
    const nodes = items.slice(drawn, drawn += step).map(draw);
    list.append(...nodes);
    more.textContent = `Show more (${items.length - drawn} left)`;
    more.hidden = drawn >= items.length;
    return nodes;
  }
  grow();
  return [frame, more];
}

const twoDigits = (number) => String(number).padStart(2, "0");
// With `data.week` there is no clock, and each hour stands for a period.
const clock = (minute) => data.week ? minute / 60 : `${twoDigits(Math.floor(minute / 60))}:${twoDigits(minute % 60)}`;
const span = (start, end) => data.week ? `period ${clock(start)}` : `${clock(start)}–${clock(end)}`;
const many = (noun) => KINDS[noun]?.toLowerCase() ?? `${noun}s`;
const plural = (count, noun) => `${count.toLocaleString("en")} ${count === 1 ? noun : many(noun)}`;
const dotted = (...parts) => parts.filter(Boolean).join(" · ");
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const label = (id) => sections[id].course + (sections[id].name && `-${sections[id].name}`);
const taughtBy = (id, timetable = timetables[0]) => [...sections[id].professors, timetable.appointed?.[id] ?? []].flat().join(", ");
const hoursText = (minutes) => `${Math.floor(minutes / 60)}h${twoDigits(minutes % 60)}`;
// Costs and strains are points, and with cents they would read as money.
const costText = (cost) => cost?.toLocaleString("en", { maximumFractionDigits: cost < 10 ? 1 : 0 }) ?? NO_FIGURE;
const movedSince = (base, timetable) => (id) => timetable !== base && placeText(timetable, id) !== placeText(base, id);
const timetableName = (timetable) => timetable.name || `Timetable ${timetables.indexOf(timetable) + 1}`;

function meetingText([days, start, end, room]) {
  const names = DAYS.filter((_, day) => days >> day & 1).map((name) => name.slice(0, 3));
  return `${names.join(" ")} ${span(start, end)}${room && `, ${room}`}`;
}
const whenText = (timetable, id) => timetable.meetings[id].map(meetingText).join(" + ") || "No time";
// With the professor, if each timetable has chosen its own.
const placeText = (timetable, id) => dotted(whenText(timetable, id), timetables.length > 1 && timetable.appointed?.[id]);
// A section may meet in several rooms, and a room's week has only its own meetings.
const meetingsIn = (timetable, view, id) =>
  timetable.meetings[id].filter(([, , , room]) => view.kind !== "room" || !room || room === view.name);
const inConflict = (view) => view.batches.reduce((sum, [count, conflicts]) => sum + (conflicts ? count : 0), 0);

// [heading, text] for each further column that the section fills.
const cellsOf = (id) => sections[id].cells.map((cell, i) => [data.columns[i], cell]).filter(([, cell]) => cell);
const PLANNING_COLUMNS = ["program", "term", "structure", "candidates"];
const notesOf = (id) => dotted(...cellsOf(id).filter(([heading]) => !PLANNING_COLUMNS.includes(heading))
  .map(([heading, cell]) => heading ? `${heading}: ${cell}` : cell));

const WEEK_FIGURES = [
  ["Longest run", (week) => hoursText(week.run)],
  ["Days without lunch", ({ lunchless }) => lunchless > 0 && lunchless < 0.01 ? "<0.01" : String(+lunchless.toFixed(2))],
  ["Idle hours a week", (week) => week.idle.toFixed(1)],
  ["Days on campus", (week) => week.days.toFixed(1)],
  ["Longest gap", (week) => hoursText(week.gap)],
  ["Earliest start", (week) => clock(week.start)],
  ["Latest end", (week) => clock(week.end)],
];
const weekFigures = (week) => WEEK_FIGURES.map(([name, spell]) => [name, week ? spell(week) : NO_FIGURE]);
const percentText = (percent) => percent == null ? NO_FIGURE : `${percent}%`;
const useFigures = ({ minutes, share, filled }) =>
  [["Hours in use", hoursText(minutes)], ["Share of the teaching week", percentText(share)], ["Seats filled", percentText(filled)]];
const roomFigures = ({ capacity, use }) => [["Capacity", capacity ?? NO_FIGURE], ...useFigures(use)];
const definitions = (style, pairs) =>
  el(`dl.${style}`, pairs.map(([name, value]) => el("div", el("dt", name), el("dd", value))));
const warning = (text) => el("span.warning", el("span.sign", { "aria-hidden": true }, "!"), text);
const verdict = (violations) =>
  violations.length ? warning(plural(violations.length, "violation")) : el("span.valid", "✓ No clashes");

// A folder called spring-2020 is headed Spring 2020.
const title = visible(data.title || "Timetable").replace(/[-_]+/g, " ").replace(/^./u, (first) => first.toUpperCase());

const collator = new Intl.Collator(undefined, { numeric: true });
const viewsByKind = Object.keys(KINDS)
  .map((kind) => [kind, [...views.keys()].filter((id) => views[id].kind === kind)
    .sort((a, b) => collator.compare(views[a].name, views[b].name))])
  .filter(([, ids]) => ids.length);

// Addresses hold names, so that a link still works when the page is written again.
const address = (id) => `#${views[id].kind}/${encodeURIComponent(views[id].name)}`;
const viewLink = (id) => el("a", { href: address(id) }, views[id].name);

// What to mark: the `overlaps` by section, and as `flagged` the sections of violations that those do not show.
// A broken week may strand every section of its cohort, and only a few of them are its cause.
function marksOf(violations, overlaps, kinds) {
  const overlapping = new Map();
  for (const [id, ...when] of overlaps) (overlapping.get(id) ?? overlapping.set(id, []).get(id)).push(when);
  const shown = ({ kind, sections: named }) => kinds.includes(kind) && named.some((id) => overlapping.has(id));
  return { overlapping, flagged: new Set(violations.filter((one) => !shown(one)).flatMap((one) => one.sections)) };
}
const isMarked = ({ flagged, overlapping }, id) => flagged.has(id) || Boolean(overlapping?.has(id));

// The [start, end] of each overlap within one meeting.
const overlapsIn = ({ overlapping }, { id, start, end }, day) => (overlapping?.get(id) ?? [])
  .filter(([on, from, to]) => on >> day & 1 && from < end && start < to)
  .map(([, from, to]) => [Math.max(from, start), Math.min(to, end)]);

// Adds what is worked out from a timetable's data alone.
function prepare(timetable) {
  timetable.naming = sections.map(() => []);
  timetable.violations.forEach((violation, place) => {
    violation.place = place;
    for (const id of violation.sections) timetable.naming[id].push(violation);
  });
  timetable.marks = marksOf(timetable.violations, timetable.views.flatMap((view) => view.overlaps ?? []), Object.keys(KINDS));
}
timetables.forEach(prepare);

// A shared section may be named in the violations of another cohort, professor or room.
function violationsIn(timetable, view) {
  if (view.figures?.violations === 0 || view.kind === "student") return [];
  const naming = [...new Set(view.sections.flatMap((id) => timetable.naming[id]))].sort((a, b) => a.place - b.place);
  return naming.filter(({ kind, sections: named }) => {
    const within = named.every((id) => view.sections.includes(id));
    if (kind === "cohort") return view.kind === "cohort" && within && view.figures.broken;
    if (kind === "limit") return view.kind === "cohort" && within;
    if (kind === "travel") return view.kind === "professor" && within;
    return kind !== view.kind || within;
  });
}

const violationList = (violations, extra = () => null) => violations.length > 0 && el("div.violations",
  inSteps(el("ul"), violations, 50, (violation) =>
    el("li", warning(violation.kind.replace("_", " ")), " ", el("span", violation.message, extra(violation)))));
)js"
