R"js(
// The timetable as a list.

function sectionTable(shown) {
  const body = el("tbody");
  const times = shown.map((timetable) => several ? timetableName(timetable) : tr("Meets"));
  return [el("header", el("h1", tr("All sections"))), timetablePicker(),
    el("div.prose", inSteps(body, [...sections.keys()], 500, (id) => row(sectionButton(id), [taughtBy(id, shown[0]),
      ...shown.map((t) => [isMarked(t.marks, id) && warning(""), placeText(t, id)]), notesOf(id)]),
    scrolling(headings([tr("Section"), tr("Professor"), ...times, tr("Details")]), body)))];
}
)js"
