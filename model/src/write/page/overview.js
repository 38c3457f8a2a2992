R"js(
// The first screen: the totals, every violation, and each cohort's and professor's figures.

const groupKinds = viewsByKind.map(([kind]) => kind).filter((kind) => timetables[0].totals?.[kind]);
const weekdays = () => [...DAYS.keys()].filter((day) => day < 5 || timetables.some((t) => t.spread?.minutes[day]));
const worstOff = ({ worst }) => [tr("Worst off"), worst == null ? NO_FIGURE : viewLink(worst)];
const mostAtOnce = ({ spread }) => [tr("Most classes at once"), spread.most];
const studentsText = ([all, some]) => tr("{} of {}", numberText(some), numberText(all));

// A solution of the competition has no figures in people's units, so its cost is among these.
function totalsOf(timetable) {
  const firstPart = (id) => (sections[id].later ? firstPart(id - 1) : id);
  const untimed = new Set(timetable.meetings.flatMap((meetings, id) => (meetings.length ? [] : firstPart(id)))).size;
  return [[tr("Rules"), verdict(timetable.violations)],
    ...(data.style ? [] : [[tr("Cost (lower is better)"), costText(timetable.cost)]]),
    [tr("Sections no student can take"), timetable.untakeable ?? NO_FIGURE], [tr("Sections with no time"), untimed],
    ...(timetable.students ? [[tr("Students with a conflict"), studentsText(timetable.students)]] : [])];
}

const STYLE_NOTES = {
  balanced: tr("Lower is better, and the balanced style goes by their sum."),
  compact: tr("Lower is better, and the compact style goes by cost alone."),
};
const pointsNote = (opening) => el("p.hint.points", opening, " ", STYLE_NOTES[data.style]);

const brokenNote = (kind, count) => kind === "cohort"
  ? tr_n("No totals, because of {} cohort with a broken week, which would look short.",
    "No totals, because of {} cohorts with a broken week, which would look short.", count)
  : tr_n("No totals, because of {} professor with a broken week, which would look short.",
    "No totals, because of {} professors with a broken week, which would look short.", count);

function groupCard(timetable, kind) {
  const total = timetable.totals[kind], { hungry } = total;
  return el("section.card", el("h2", KINDS[kind].many), total.broken
    ? el("p.hint", brokenNote(kind, total.broken))
    : [definitions("figures", [...weekFigures(total.week).slice(0, 2), worstOff(total)]),
      hungry > 0 && el("p.hint",
        tr_n("{} of {} misses lunch on some day.", "{} of {} miss lunch on some day.", hungry, numberText(idsOf(kind).length)),
        " ", tr("The figure is the weekly average of all."))]);
}

function spreadCard(timetable) {
  const { minutes, shares } = timetable.spread;
  return el("section.card", el("h2", tr("Class hours by day")),
    el("dl.bars", weekdays().map((day) => el("div", { style: `--part:${minutes[day] / Math.max(1, ...minutes)}` },
      el("dt", SHORT_DAYS[day]), el("dd", percentText(shares[day]))))),
    definitions("figures", [mostAtOnce(timetable)]));
}

function lead(timetable) {
  const cards = data.style && el("div.cards", groupKinds.map((kind) => groupCard(timetable, kind)), spreadCard(timetable));
  const totals = definitions("figures", totalsOf(timetable));
  return [timetable.violations.length ? [totals, cards] : [cards, totals],
    timetable.strain != null && pointsNote(
      tr("Cost {} and strain {} are points for comparing timetables.", costText(timetable.cost), costText(timetable.strain)))];
}

function comparison() {
  const group = (heading, pairsOf) => {
    const columns = timetables.map(pairsOf);
    return el("tbody",
      heading && el("tr.group", el("th", { scope: "rowgroup", colspan: timetables.length + 1 }, heading)),
      columns[0].map(([name], i) => row(name, columns.map((pairs) => pairs[i][1]))));
  };
  // The parts of a section share its label.
  const moves = (timetable) => new Set([...sections.keys()].filter(movedSince(timetables[0], timetable)).map(label));
  return [el("h2", tr("Side by side")), scrolling(headings([tr("Figure"), ...timetables.map(timetableName)]),
    group("", (t) => [...(t.rank ? [[tr("Rank"), t.rank]] : []), ...totalsOf(t),
      [tr("Sections that differ from the first"), moves(t).size]]),
    groupKinds.map((kind) => group(KINDS[kind].many, ({ totals }) =>
      [...weekFigures(totals[kind].week), worstOff(totals[kind]), [tr("With a broken week"), totals[kind].broken]])),
    hasOccupancy && group(KINDS.room.many, occupancyFigures),
    data.style && [
      group(tr("Class hours by day"), (t) => [...weekdays().map((day) => [DAYS[day], percentText(t.spread.shares[day])]), mostAtOnce(t)]),
      group(tr("Points"), (t) => [[tr("Cost"), costText(t.cost)], [tr("Strain"), costText(t.strain)]])]),
  data.style && pointsNote(tr("Cost and strain are points for comparing timetables."))];
}

function memberTable(kind, ids, shown) {
  const rows = ids.flatMap((id) => shown.map((timetable) => [id, timetable]));
  const body = el("tbody");
  const hours = (cell) => kind === "professor" ? [cell] : [];
  const names = [KINDS[kind].one, tr("Violations"), ...hours(tr("Hours a week")),
    ...WEEK_FIGURES.map(([name]) => name), tr("Cost"), tr("Strain")];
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
  return [el("h2", KINDS[kind].many), total, memberTable(kind, ids, shown)];
}

function overview(shown) {
  const counts = viewsByKind.map(([kind, ids]) => KINDS[kind].count(kind === "student" ? timetables[0].students[0] : ids.length));
  counts.unshift(tr_n("{} section", "{} sections", sections.filter((section) => !section.later).length));
  return [
    el("header", el("div", el("p.hint", dotted(...counts)), el("h1", tr("Overview")))),
    timetables.map((t) => t.note && el("p.note", several && el("b", timetableName(t), ": "), t.note)),
    several ? comparison() : lead(timetables[0]),
    timetablePicker(),
    shown.map((timetable) => timetable.violations.length > 0 && [
      el("h2", several ? tr("Violations in {}", timetableName(timetable)) : tr("Violations")),
      violationList(timetable.violations, (violation) => whereToSee(timetable, violation))]),
    viewsByKind.filter(([, ids]) => views[ids[0]].figures).map(([kind, ids]) => groupFigures(kind, ids, shown)),
  ];
}
)js"
