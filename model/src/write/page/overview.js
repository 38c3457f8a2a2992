R"js(
// The first screen: the totals, every violation, and each cohort's and professor's figures.

const row = (head, cells) => el("tr", el("th", { scope: "row" }, head), cells.map((cell) => el("td", cell)));
const headings = (names) => el("thead", el("tr", names.map((name) => el("th", { scope: "col" }, name))));
const scrolling = (...parts) => el("div.table", { tabindex: 0 }, el("table", parts));

function viewsHolding(timetable, id) {
  if (!timetable.holding) {
    timetable.holding = sections.map(() => []);
    timetable.views.forEach((view, i) => view.sections.forEach((held) => timetable.holding[held].push(i)));
  }
  return timetable.holding[id];
}

function whereToSee(timetable, violation) {
  const ids = [...new Set(violation.sections.flatMap((id) => viewsHolding(timetable, id)))]
    .filter((id) => !(violation.kind in KINDS) || views[id].kind === violation.kind)
    .filter((id) => violationsIn(timetable, timetable.views[id]).includes(violation));
  return el("span.links", ids.map(viewLink));
}

function totalsOf(timetable) {
  const untimed = timetable.meetings.filter((meetings) => !meetings.length).length;
  return [["Rules", verdict(timetable.violations)], ["Cost (lower is better)", costText(timetable.cost)],
    ["Sections no student can take", timetable.untakeable ?? NO_FIGURE], ["Sections with no time", untimed]];
}

function comparison() {
  const across = (pairsOf) => {
    const columns = timetables.map(pairsOf);
    return columns[0].map(([name], i) => row(name, columns.map((pairs) => pairs[i][1])));
  };
  const moves = (timetable) => sections.filter((_, id) => whenText(timetable, id) !== whenText(timetables[0], id));
  const groups = viewsByKind.filter(([kind]) => timetables[0].totals?.[kind]).map(([kind]) => el("tbody",
    el("tr.group", el("th", { scope: "rowgroup", colspan: timetables.length + 1 }, KINDS[kind])),
    across(({ totals }) => [["With a broken week", totals[kind].broken], ...weekFigures(totals[kind].week)])));
  return [el("h2", "Side by side"), scrolling(headings(["Figure", ...timetables.map(timetableName)]),
    el("tbody", across((t) => [...totalsOf(t), ["Sections that differ from the first", moves(t).length]])), groups)];
}

function memberTable(kind, ids, shown) {
  const several = shown.length > 1;
  const rows = ids.flatMap((id) => shown.map((timetable) => [id, timetable]));
  const body = el("tbody");
  const names = [`${kind[0].toUpperCase()}${kind.slice(1)}`, "Violations", ...WEEK_FIGURES.map(([name]) => name), "Cost"];
  return inSteps(body, rows, 60, ([id, timetable]) => {
    const { violations, week, cost } = timetable.views[id].figures;
    return row([viewLink(id), several && el("span.hint", " ", timetableName(timetable))],
      [violations ? warning(violations) : 0, ...weekFigures(week).map(([, text]) => text), costText(cost)]);
  }, scrolling(headings(names), body));
}

function groupFigures(kind, ids, shown) {
  const { broken, week } = shown[0].totals[kind];
  const total = broken
    ? el("p.hint", `No totals, because of ${plural(broken, kind)} with a broken week, which would look short.`)
    : definitions("figures", weekFigures(week));
  return [el("h2", KINDS[kind]), timetables.length === 1 && total, memberTable(kind, ids, shown)];
}

function overview(shown) {
  const several = timetables.length > 1;
  const counts = viewsByKind.map(([kind, ids]) => plural(ids.length, kind));
  return [
    el("header", el("div", el("p.hint", dotted(plural(sections.length, "section"), ...counts)), el("h1", "Overview"))),
    timetables.map((t) => t.note && el("p.note", several && el("b", timetableName(t), ": "), t.note)),
    several ? comparison() : definitions("figures", totalsOf(timetables[0])),
    timetablePicker(),
    shown.map((timetable) => timetable.violations.length > 0 && [
      el("h2", "Violations", several && ` in ${timetableName(timetable)}`),
      violationList(timetable.violations, (violation) => whereToSee(timetable, violation))]),
    viewsByKind.filter(([, ids]) => views[ids[0]].figures).map(([kind, ids]) => groupFigures(kind, ids, shown)),
  ];
}

function sectionTable(shown) {
  const body = el("tbody");
  const times = shown.map((timetable) => timetables.length > 1 ? timetableName(timetable) : "Meets");
  return [el("header", el("h1", "All sections")), timetablePicker(),
    el("div.prose", inSteps(body, [...sections.keys()], 500, (id) => row(sectionButton(id), [taughtBy(id),
      ...shown.map((t) => [t.naming[id].length > 0 && warning(""), whenText(t, id)]), notesOf(id)]),
    scrolling(headings(["Section", "Professor", ...times, "Details"]), body)))];
}
)js"
