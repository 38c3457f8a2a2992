R"js(
// The further columns of a section, such as its size, its weeks and a user's notes.

// [heading, text] for each further column that the section fills.
const cellsOf = (id) => sections[id].cells.map((cell, i) => [data.columns[i], cell]).filter(([, cell]) => cell);
const PLANNING_COLUMNS = ["program", "term", "structure", "candidates"];
const notesOf = (id) => dotted(...cellsOf(id).filter(([heading]) => !PLANNING_COLUMNS.includes(heading))
  .map(([heading, cell]) => heading ? `${heading}: ${cell}` : cell));

// [weeks, dates], each empty for a section that runs all term.
function termOf(id) {
  const [weeks, term, from, to] = ["weeks", "calendar term", "first date", "last date"]
    .map((column) => sections[id].cells[data.columns.indexOf(column)]);
  return [dotted(weeks && (/^\d/.test(weeks) ? `weeks ${weeks}` : `${weeks} weeks`), term),
    from === to ? from : [from || "…", to || "…"].join(" to ")];
}
)js"
