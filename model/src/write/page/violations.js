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

const VIOLATION_LABELS = {
  candidate: tr_for("violation", "candidate"),
  cohort: tr_for("violation", "cohort"),
  curriculum: tr_for("violation", "curriculum"),
  distribution: tr_for("violation", "distribution"),
  enrolment: tr_for("violation", "enrolment"),
  extra: tr_for("violation", "extra"),
  lectures: tr_for("violation", "lectures"),
  limit: tr_for("violation", "limit"),
  missing: tr_for("violation", "missing"),
  parent: tr_for("violation", "parent"),
  pin: tr_for("violation", "pin"),
  professor: tr_for("violation", "professor"),
  room: tr_for("violation", "room"),
  room_fit: tr_for("violation", "room fit"),
  rule: tr_for("violation", "rule"),
  seats: tr_for("violation", "seats"),
  structure: tr_for("violation", "structure"),
  teacher: tr_for("violation", "teacher"),
  time: tr_for("violation", "time"),
  travel: tr_for("violation", "travel"),
  unavailable: tr_for("violation", "unavailable"),
  window: tr_for("violation", "window"),
};

const violationsIn = (timetable, view) => (view.violations ?? []).map((place) => timetable.violations[place]);

const violationList = (violations, extra = () => null) => violations.length > 0 && el("div.violations",
  inSteps(el("ul"), violations, 50, (violation) =>
    el("li", warning(VIOLATION_LABELS[violation.kind] ?? violation.kind), " ", el("span", violation.message, extra(violation)))));

// Links to the grids that show a violation. One of a cohort, professor or room links to that kind alone.
function whereToSee(timetable, violation) {
  const ids = [...new Set(violation.sections.flatMap((id) => viewsHolding(timetable, id)))]
    .filter((id) => !(violation.kind in KINDS) || views[id].kind === violation.kind)
    .filter((id) => violationsIn(timetable, timetable.views[id]).includes(violation));
  return el("span.links", ids.map(viewLink));
}

const violationCount = ({ length }) => tr_n("{} violation", "{} violations", length);
const verdict = (violations) => violations.length ? warning(violationCount(violations)) : el("span.valid", "✓ ", tr("No clashes"));
)js"
