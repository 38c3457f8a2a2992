R"js(
// How much each room is used, and when it is free.

const hasOccupancy = views.some((view) => view.use);
const ROOM_ORDERS = {
  "By name": () => 0,
  "Busiest first": (a, b) => b.use.minutes - a.use.minutes,
  "Largest first": (a, b) => b.capacity - a.capacity,
};
let roomOrder = "By name";

const roomIds = () => viewsByKind.find(([kind]) => kind === "room")[1];
const occupancyFigures = ({ occupancy }) => [["Rooms in use", `${occupancy.used} of ${roomIds().length}`],
  ["Teaching week", hoursText(occupancy.week)], ...useFigures(occupancy).slice(1)];

// The days and hours of every strip.
function extentOfAll(shown) {
  let days = 0b11111, first = 24, last = 0;
  for (const [on, start, end] of shown.flatMap((timetable) => timetable.meetings.flat())) {
    days |= on;
    first = Math.min(first, Math.floor(start / 60));
    last = Math.max(last, Math.ceil(end / 60));
  }
  return { days: [...DAYS.keys()].filter((day) => days >> day & 1), first, last };
}

// One day of a room from left to right, dark where it is in use.
function strip(meetings, day, { first, last }) {
  const percent = (minutes) => `${minutes / (last - first) / 0.6}%`;
  return el("div.strip", meetings.filter(([on]) => on >> day & 1).map(([, start, end]) =>
    el("span", { title: `${DAYS[day]} ${span(start, end)}`, style: `left:${percent(start - first * 60)};width:${percent(end - start)}` })));
}

function roomRow(id, timetable, extent, several) {
  const view = timetable.views[id], meetings = view.sections.flatMap((held) => meetingsIn(timetable, view, held));
  return row([view.overlaps && warning(""), viewLink(id), several && el("span.hint", " ", timetableName(timetable))],
    [...roomFigures(view).map(([, text]) => text), ...extent.days.map((day) => strip(meetings, day, extent))]);
}

function occupancyTable(shown) {
  const extent = extentOfAll(shown), body = el("tbody"), several = timetables.length > 1;
  const ids = [...roomIds()].sort((a, b) => ROOM_ORDERS[roomOrder](shown[0].views[a], shown[0].views[b]));
  const names = ["Room", ...roomFigures(views[ids[0]]).map(([name]) => name), ...extent.days.map((day) => DAYS[day].slice(0, 3))];
  const reorder = (name, i) => {
    roomOrder = name;
    draw();
    main.querySelectorAll(".orders button")[i].focus();
  };
  return [el("header", el("h1", "Room occupancy"), el("div.choices", printButton())), timetablePicker(),
    shown.map((timetable) => definitions("figures",
      [...(several ? [["Timetable", timetableName(timetable)]] : []), ...occupancyFigures(timetable)])),
    el("p.hint.points", "The teaching week runs from the first class to the last on each day.",
      extent.last > 0 && el("span.strips",
        ` Each strip runs from ${clock(extent.first * 60)} to ${clock(extent.last * 60)}, and is dark where the room is in use.`)),
    el("div.choices.orders", { role: "group", "aria-label": "Order" }, Object.keys(ROOM_ORDERS).map((name, i) =>
      el("button.chip", { "aria-pressed": name === roomOrder, onclick: () => reorder(name, i) }, name))),
    el("div.occupancy", inSteps(body, ids.flatMap((id) => shown.map((timetable) => [id, timetable])), 100,
      ([id, timetable]) => roomRow(id, timetable, extent, shown.length > 1), scrolling(headings(names), body)))];
}
)js"
