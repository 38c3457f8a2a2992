R"js(
// The further columns of a section, such as its size, its weeks and a user's notes.

// Those that Horario reads. Any other keeps the user's own heading.
const COLUMN_LABELS = new Map([
  ["program", tr_for("column", "program")],
  ["term", tr_for("column", "term")],
  ["structure", tr_for("column", "structure")],
  ["size", tr_for("column", "size")],
  ["needs", tr_for("column", "needs")],
  ["weeks", tr_for("column", "weeks")],
  ["meets with", tr_for("column", "meets with")],
  ["goes with", tr_for("column", "goes with")],
  ["candidates", tr_for("column", "candidates")],
  ["calendar term", tr_for("column", "calendar term")],
  ["first date", tr_for("column", "first date")],
  ["last date", tr_for("column", "last date")],
]);
const PLANNING_COLUMNS = ["program", "term", "structure", "candidates"];
const weeksText = (cell) => cell === "odd" ? tr_for("weeks", "odd") : cell === "even" ? tr_for("weeks", "even") : cell;

// [label, text] for each column that the section fills.
const cellsOf = (id, leftOut = []) => data.columns.flatMap((column, i) => {
  const cell = sections[id].cells[i];
  if (!cell || leftOut.includes(column)) return [];
  return [[COLUMN_LABELS.get(column) ?? column, column === "weeks" ? weeksText(cell) : cell]];
});
const notesOf = (id) => dotted(...cellsOf(id, PLANNING_COLUMNS).map(([name, cell]) => name ? `${name}: ${cell}` : cell));

// [weeks, dates], each empty for a section that runs all term.
function termOf(id) {
  const [weeks, term, from, to] = ["weeks", "calendar term", "first date", "last date"]
    .map((column) => sections[id].cells[data.columns.indexOf(column)]);
  return [dotted(weeks && (/^\d/.test(weeks) ? tr("weeks {}", weeks) : tr_for("odd or even", "{} weeks", weeksText(weeks))), term),
    from === to ? from : tr_for("dates", "{} to {}", from || "…", to || "…")];
}
)js"
