R"js(
// The figures that several parts of the page show, as [name, text].

const NO_FIGURE = "–";
const hoursText = (minutes) => `${Math.floor(minutes / 60)}h${twoDigits(minutes % 60)}`;
// Costs and strains are points, and with cents they would read as money.
const costText = (cost) => cost == null ? NO_FIGURE : numberText(cost, { maximumFractionDigits: cost < 10 ? 1 : 0 });

const WEEK_FIGURES = [
  [tr("Longest run"), (week) => hoursText(week.run)],
  [tr("Days without lunch"), ({ lunchless }) => lunchless > 0 && lunchless < 0.01 ? "<0.01" : String(+lunchless.toFixed(2))],
  [tr("Idle hours a week"), (week) => week.idle.toFixed(1)],
  [tr("Days on campus"), (week) => week.days.toFixed(1)],
  [tr("Longest gap"), (week) => hoursText(week.gap)],
  [tr("Earliest start"), (week) => clock(week.start)],
  [tr("Latest end"), (week) => clock(week.end)],
];
const weekFigures = (week) => WEEK_FIGURES.map(([name, spell]) => [name, week ? spell(week) : NO_FIGURE]);
const percentText = (percent) => percent == null ? NO_FIGURE : `${percent}%`;
const useFigures = ({ minutes, share, filled }) => [[tr("Hours in use"), hoursText(minutes)],
  [tr("Share of the teaching week"), percentText(share)], [tr("Seats filled"), percentText(filled)]];
const roomFigures = ({ capacity, use }) => [[tr("Capacity"), capacity ?? NO_FIGURE], ...useFigures(use)];
)js"
