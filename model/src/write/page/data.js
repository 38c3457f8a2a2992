R"js(
// What the page is drawn from, and ways to look it up. docs/page.md gives its form.

const data = JSON.parse(document.getElementById("data").textContent);
const { sections, timetables } = data;
const views = timetables[0].views;
const several = timetables.length > 1;
// The kinds of view, in the order of the index.
const KINDS = {
  cohort: { one: tr("Cohort"), many: tr("Cohorts"), all: tr("All cohorts"),
    count: (count) => tr_n("{} cohort", "{} cohorts", count) },
  curriculum: { one: tr("Curriculum"), many: tr("Curricula"), all: tr("All curricula"),
    count: (count) => tr_n("{} curriculum", "{} curricula", count) },
  professor: { one: tr("Professor"), many: tr("Professors"), all: tr("All professors"),
    count: (count) => tr_n("{} professor", "{} professors", count) },
  teacher: { one: tr("Teacher"), many: tr("Teachers"), all: tr("All teachers"),
    count: (count) => tr_n("{} teacher", "{} teachers", count) },
  room: { one: tr("Room"), many: tr("Rooms"), all: tr("All rooms"),
    count: (count) => tr_n("{} room", "{} rooms", count) },
  student: { one: tr("Student"), many: tr("Students"), all: tr("All students"),
    count: (count) => tr_n("{} student", "{} students", count) },
};

const collator = new Intl.Collator(undefined, { numeric: true });
const viewsByKind = Object.keys(KINDS)
  .map((kind) => [kind, [...views.keys()].filter((id) => views[id].kind === kind)
    .sort((a, b) => collator.compare(views[a].name, views[b].name))])
  .filter(([, ids]) => ids.length);
const idsOf = (kind) => viewsByKind.find(([other]) => other === kind)[1];

// Addresses hold names, so that a link still works when the page is written again, in any language.
const address = (id) => `#${views[id].kind}/${encodeURIComponent(views[id].key ?? views[id].name)}`;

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
