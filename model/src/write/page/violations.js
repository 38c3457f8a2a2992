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

function whereToSee(timetable, violation) {
  const ids = [...new Set(violation.sections.flatMap((id) => viewsHolding(timetable, id)))]
    .filter((id) => !(violation.kind in KINDS) || views[id].kind === violation.kind)
    .filter((id) => violationsIn(timetable, timetable.views[id]).includes(violation));
  return el("span.links", ids.map(viewLink));
}

const verdict = (violations) =>
  violations.length ? warning(plural(violations.length, "violation")) : el("span.valid", "✓ No clashes");
)js"
