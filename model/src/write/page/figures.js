R"js(
// The figures that several parts of the page show, as [name, text].

const NO_FIGURE = "–";
const hoursText = (minutes) => `${Math.floor(minutes / 60)}h${twoDigits(minutes % 60)}`;
// Costs and strains are points, and with cents they would read as money.
const costText = (cost) => cost?.toLocaleString("en", { maximumFractionDigits: cost < 10 ? 1 : 0 }) ?? NO_FIGURE;

const WEEK_FIGURES = [
  ["Longest run", (week) => hoursText(week.run)],
  ["Days without lunch", ({ lunchless }) => lunchless > 0 && lunchless < 0.01 ? "<0.01" : String(+lunchless.toFixed(2))],
  ["Idle hours a week", (week) => week.idle.toFixed(1)],
  ["Days on campus", (week) => week.days.toFixed(1)],
  ["Longest gap", (week) => hoursText(week.gap)],
  ["Earliest start", (week) => clock(week.start)],
  ["Latest end", (week) => clock(week.end)],
];
const weekFigures = (week) => WEEK_FIGURES.map(([name, spell]) => [name, week ? spell(week) : NO_FIGURE]);
const percentText = (percent) => percent == null ? NO_FIGURE : `${percent}%`;
const useFigures = ({ minutes, share, filled }) =>
  [["Hours in use", hoursText(minutes)], ["Share of the teaching week", percentText(share)], ["Seats filled", percentText(filled)]];
const roomFigures = ({ capacity, use }) => [["Capacity", capacity ?? NO_FIGURE], ...useFigures(use)];
)js"
