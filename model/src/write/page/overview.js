R"js(
// The first screen: the totals, every violation, and each cohort's and professor's figures.

const groupKinds = viewsByKind.map(([kind]) => kind).filter((kind) => timetables[0].totals?.[kind]);
const weekdays = () => [...DAYS.keys()].filter((day) => day < 5 || timetables.some((t) => t.spread?.minutes[day]));
const worstOff = ({ worst }) => ["Worst off", worst == null ? NO_FIGURE : viewLink(worst)];
const mostAtOnce = ({ spread }) => ["Most classes at once", spread.most];
const studentsText = ([all, some]) => `${some.toLocaleString("en")} of ${all.toLocaleString("en")}`;

// A solution of the competition has no figures in people's units, so its cost is among these.
function totalsOf(timetable) {
  const untimed = timetable.meetings.filter((meetings) => !meetings.length).length;
  return [["Rules", verdict(timetable.violations)],
    ...(data.style ? [] : [["Cost (lower is better)", costText(timetable.cost)]]),
    ["Sections no student can take", timetable.untakeable ?? NO_FIGURE], ["Sections with no time", untimed],
    ...(timetable.students ? [["Students with a conflict", studentsText(timetable.students)]] : [])];
}

const STYLES = { balanced: "the balanced style goes by their sum", compact: "the compact style goes by cost alone" };
const pointsNote = () => `are points for comparing timetables. Lower is better, and ${STYLES[data.style]}.`;

function groupCard(timetable, kind) {
  const total = timetable.totals[kind], { hungry } = total;
  return el("section.card", el("h2", KINDS[kind]), total.broken
    ? el("p.hint", `No totals, because of ${plural(total.broken, kind)} with a broken week, which would look short.`)
    : [definitions("figures", [...weekFigures(total.week).slice(0, 2), worstOff(total)]),
      hungry > 0 && el("p.hint", `${hungry} of ${idsOf(kind).length} ${hungry === 1 ? "misses" : "miss"} lunch on some day. `,
        "The figure is the weekly average of all.")]);
}

function spreadCard(timetable) {
  const { minutes, shares } = timetable.spread;
  return el("section.card", el("h2", "Class hours by day"),
    el("dl.bars", weekdays().map((day) => el("div", { style: `--part:${minutes[day] / Math.max(1, ...minutes)}` },
      el("dt", SHORT_DAYS[day]), el("dd", percentText(shares[day]))))),
    definitions("figures", [mostAtOnce(timetable)]));
}

function lead(timetable) {
  const cards = data.style && el("div.cards", groupKinds.map((kind) => groupCard(timetable, kind)), spreadCard(timetable));
  const totals = definitions("figures", totalsOf(timetable));
  return [timetable.violations.length ? [totals, cards] : [cards, totals],
    timetable.strain != null && el("p.hint.points",
      `Cost ${costText(timetable.cost)} and strain ${costText(timetable.strain)} ${pointsNote()}`)];
}

function comparison() {
  const group = (heading, pairsOf) => {
    const columns = timetables.map(pairsOf);
    return el("tbody",
      heading && el("tr.group", el("th", { scope: "rowgroup", colspan: timetables.length + 1 }, heading)),
      columns[0].map(([name], i) => row(name, columns.map((pairs) => pairs[i][1]))));
  };
  const moves = (timetable) => [...sections.keys()].filter(movedSince(timetables[0], timetable));
  return [el("h2", "Side by side"), scrolling(headings(["Figure", ...timetables.map(timetableName)]),
    group("", (t) => [...(t.rank ? [["Rank", t.rank]] : []), ...totalsOf(t),
      ["Sections that differ from the first", moves(t).length]]),
    groupKinds.map((kind) => group(KINDS[kind], ({ totals }) =>
      [...weekFigures(totals[kind].week), worstOff(totals[kind]), ["With a broken week", totals[kind].broken]])),
    hasOccupancy && group("Rooms", occupancyFigures),
    data.style && [
      group("Class hours by day", (t) => [...weekdays().map((day) => [DAYS[day], percentText(t.spread.shares[day])]), mostAtOnce(t)]),
      group("Points", (t) => [["Cost", costText(t.cost)], ["Strain", costText(t.strain)]])]),
  data.style && el("p.hint.points", `Cost and strain ${pointsNote()}`)];
}

function memberTable(kind, ids, shown) {
  const rows = ids.flatMap((id) => shown.map((timetable) => [id, timetable]));
  const body = el("tbody");
  const hours = (cell) => kind === "professor" ? [cell] : [];
  const names = [`${kind[0].toUpperCase()}${kind.slice(1)}`, "Violations", ...hours("Hours a week"),
    ...WEEK_FIGURES.map(([name]) => name), "Cost", "Strain"];
  return inSteps(body, rows, 60, ([id, timetable]) => {
    const { violations, minutes, week, cost, strain } = timetable.views[id].figures;
    return row([viewLink(id), shown.length > 1 && el("span.hint", " ", timetableName(timetable))],
      [violations ? warning(violations) : 0, ...hours(hoursText(minutes ?? 0)),
        ...weekFigures(week).map(([, text]) => text), costText(cost), costText(strain)]);
  }, scrolling(headings(names), body));
}

function groupFigures(kind, ids, shown) {
  const { broken, week } = shown[0].totals[kind];
  const total = !several && !broken && definitions("figures", weekFigures(week));
  return [el("h2", KINDS[kind]), total, memberTable(kind, ids, shown)];
}

function overview(shown) {
  const counts = viewsByKind.map(([kind, ids]) => plural(kind === "student" ? timetables[0].students[0] : ids.length, kind));
  return [
    el("header", el("div", el("p.hint", dotted(plural(sections.filter((section) => !section.later).length, "section"), ...counts)), el("h1", "Overview"))),
    timetables.map((t) => t.note && el("p.note", several && el("b", timetableName(t), ": "), t.note)),
    several ? comparison() : lead(timetables[0]),
    timetablePicker(),
    shown.map((timetable) => timetable.violations.length > 0 && [
      el("h2", "Violations", several && ` in ${timetableName(timetable)}`),
      violationList(timetable.violations, (violation) => whereToSee(timetable, violation))]),
    viewsByKind.filter(([, ids]) => views[ids[0]].figures).map(([kind, ids]) => groupFigures(kind, ids, shown)),
  ];
}
)js"
