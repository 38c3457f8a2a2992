R"js(
// How much each room is used, and when it is free.

const hasOccupancy = views.some((view) => view.use);
const ROOM_ORDERS = [
  { name: tr("By name"), compare: () => 0 },
  { name: tr("Busiest first"), compare: (a, b) => b.use.minutes - a.use.minutes },
  { name: tr("Largest first"), compare: (a, b) => b.capacity - a.capacity },
];
let [roomOrder] = ROOM_ORDERS;

const occupancyFigures = ({ occupancy }) => [[tr("Rooms in use"), tr("{} of {}", occupancy.used, idsOf("room").length)],
  [tr("Teaching week"), hoursText(occupancy.week)], ...useFigures(occupancy).slice(1)];

// One day of a room from left to right, dark where it is in use.
function strip(meetings, day, extent) {
  return el("div.strip", meetings.filter(([on]) => on >> day & 1).map(([, start, end]) => {
    const [left, width] = scaled(start, end, extent);
    return el("span", { title: `${DAYS[day]} ${span(start, end)}`, style: `left:${left};width:${width}` });
  }));
}

function roomRow(id, timetable, extent, named) {
  const view = timetable.views[id], meetings = view.sections.flatMap((held) => meetingsIn(timetable, view, held));
  return row([view.overlaps && warning(""), viewLink(id), named && el("span.hint", " ", timetableName(timetable))],
    [...roomFigures(view).map(([, text]) => text), ...daysOf(extent).map((day) => strip(meetings, day, extent))]);
}

function occupancyTable(shown) {
  const extent = extentAround(shown.flatMap((timetable) => timetable.meetings.flat())), body = el("tbody");
  const ids = [...idsOf("room")].sort((a, b) => roomOrder.compare(shown[0].views[a], shown[0].views[b]));
  const names = [KINDS.room.one, ...roomFigures(views[ids[0]]).map(([name]) => name), ...daysOf(extent).map((day) => SHORT_DAYS[day])];
  const reorder = (order, i) => {
    roomOrder = order;
    draw();
    main.querySelectorAll(".orders button")[i].focus();
  };
  return [el("header", el("h1", tr("Room occupancy")), el("div.choices", printButton())), timetablePicker(),
    shown.map((timetable) => definitions("figures",
      [...(several ? [[tr("Timetable"), timetableName(timetable)]] : []), ...occupancyFigures(timetable)])),
    el("p.hint.points", tr("The teaching week runs from the first class to the last on each day."),
      extent.last > 0 && el("span.strips", " ",
        tr("Each strip runs from {} to {}, and is dark where the room is in use.", clock(extent.first * 60), clock(extent.last * 60)))),
    el("div.choices.orders", { role: "group", "aria-label": tr("Order") }, ROOM_ORDERS.map((order, i) =>
      el("button.chip", { "aria-pressed": order === roomOrder, onclick: () => reorder(order, i) }, order.name))),
    el("div.occupancy", inSteps(body, ids.flatMap((id) => shown.map((timetable) => [id, timetable])), 100,
      ([id, timetable]) => roomRow(id, timetable, extent, shown.length > 1), scrolling(headings(names), body)))];
}
)js"
