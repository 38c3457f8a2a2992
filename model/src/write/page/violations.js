R"js(
// Which meetings to mark, and the lists of violations.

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

// Adds `naming`, the violations that name each section, and the `marks` of the whole week.
function prepare(timetable) {
  timetable.naming = sections.map(() => []);
  for (const violation of timetable.violations)
    for (const id of violation.sections) timetable.naming[id].push(violation);
  timetable.marks = marksOf(timetable.violations, timetable.views.flatMap((view) => view.overlaps ?? []), Object.keys(KINDS));
}
timetables.forEach(prepare);

const violationsIn = (timetable, view) => (view.violations ?? []).map((place) => timetable.violations[place]);

const violationList = (violations, extra = () => null) => violations.length > 0 && el("div.violations",
  inSteps(el("ul"), violations, 50, (violation) =>
    el("li", warning(violation.kind.replace("_", " ")), " ", el("span", violation.message, extra(violation)))));

// Links to the grids that show a violation. One of a cohort, professor or room links to that kind alone.
function whereToSee(timetable, violation) {
  const ids = [...new Set(violation.sections.flatMap((id) => viewsHolding(timetable, id)))]
    .filter((id) => !(violation.kind in KINDS) || views[id].kind === violation.kind)
    .filter((id) => violationsIn(timetable, timetable.views[id]).includes(violation));
  return el("span.links", ids.map(viewLink));
}

const verdict = (violations) =>
  violations.length ? warning(plural(violations.length, "violation")) : el("span.valid", "✓ No clashes");
)js"
