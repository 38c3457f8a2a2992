R"js(
// What the page is drawn from, and ways to look it up. docs/page.md gives its form.

const data = JSON.parse(document.getElementById("data").textContent);
const { sections, timetables } = data;
const views = timetables[0].views;
const several = timetables.length > 1;
const KINDS = { cohort: "Cohorts", curriculum: "Curricula", professor: "Professors", teacher: "Teachers",
  room: "Rooms", student: "Students" };

const collator = new Intl.Collator(undefined, { numeric: true });
const viewsByKind = Object.keys(KINDS)
  .map((kind) => [kind, [...views.keys()].filter((id) => views[id].kind === kind)
    .sort((a, b) => collator.compare(views[a].name, views[b].name))])
  .filter(([, ids]) => ids.length);
const idsOf = (kind) => viewsByKind.find(([other]) => other === kind)[1];

// Addresses hold names, so that a link still works when the page is written again.
const address = (id) => `#${views[id].kind}/${encodeURIComponent(views[id].name)}`;

// The views that hold a section, but for those of students, who may be thousands.
function viewsHolding(timetable, id) {
  if (!timetable.holding) {
    timetable.holding = sections.map(() => []);
    timetable.views.forEach((view, i) =>
      view.kind !== "student" && view.sections.forEach((held) => timetable.holding[held].push(i)));
  }
  return timetable.holding[id];
}

// A section may meet in several rooms, and a room's week has only its own meetings.
const meetingsIn = (timetable, view, id) =>
  timetable.meetings[id].filter(([, , , room]) => view.kind !== "room" || !room || room === view.name);
)js"
