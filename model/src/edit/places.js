R"js(
// The week of the picked section, with a mark for each place. The server says what is free and how good.

let picked = null;  // { id, revision, options }

const isFree = (option) => option.violations.length === 0;
const signed = (points) => Math.round(points) === 0 ? "0" : `${points < 0 ? "−" : "+"}${numberText(Math.abs(Math.round(points)))}`;
const pattern = (option) => option.meetings.map(([days, start, end]) => `${days}:${end - start}`).join();
const reasons = (option) => option.violations.map(({ message }) => `${message}.`).join(" ");
const verdictOf = (option) => !isFree(option) ? tr("Blocked. {}", reasons(option)) : option.stays ? tr("It is here now.")
  : tr("Free: {} points (cost {}, strain {}).", signed(option.change), signed(option.cost), signed(option.strain));

function extentWith(ids, options) {
  const all = [...ids.flatMap((id) => timetables[0].meetings[id]), ...options.flatMap((option) => option.meetings)];
  const { days, first: earliest, last } = extentAround(all), first = Math.min(18, earliest);
  return { days, first, last: Math.max(first + 6, last) };
}

// Shows what a place would be, in words and as an outline on each of its days.
function preview(option) {
  for (const ghost of main.querySelectorAll(".ghost")) ghost.remove();
  const about = main.querySelector(".about");
  about.replaceChildren(...option ? [el("b", option.place), el("p", verdictOf(option))]
    : [el("b", tr("Drag it to another time, or choose a mark.")), el("p", tr("On the marks, use the arrow keys and Enter."))]);
  about.classList.toggle("blocked", Boolean(option) && !isFree(option));
  for (const mark of main.querySelectorAll(".place")) {
    if (mark.option !== option) continue;
    mark.closest(".slots").append(el(isFree(option) ? "div.ghost" : "div.ghost.blocked", { style: mark.outline }));
  }
}

// From 1 for the best free place to 0 for the worst, by rank, since one bad place would wash out the rest.
function shadeOf(option) {
  const changes = [...new Set(picked.options.filter(isFree).map(({ change }) => change))];
  return changes.length === 1 ? 1 : 1 - changes.indexOf(option.change) / (changes.length - 1);
}

function signOf(option) {
  if (option.here) return "●";
  if (!isFree(option)) return option.fixed ? "" : "×";
  return option === picked.options.find(({ here }) => !here) ? "★" : "";
}

// A mark ends where the next in its `lane` starts.
function placeMark({ option, start, end }, lane, extent) {
  const [top, whole] = scaled(start, end, extent);
  const [, height] = scaled(start, Math.min(end, lane.find((next) => next.start > start)?.start ?? end), extent);
  const kind = isFree(option) ? "free" : option.fixed ? "blocked.fixed" : "blocked";
  const mark = el(`button.place.${kind}`, {
    tabindex: -1, "aria-label": visible(`${option.place}. ${verdictOf(option)}`),
    style: `top:${top};height:${height};--shade:${isFree(option) ? shadeOf(option) : 0}`,
    onclick: () => choosePlace(option), onpointerenter: () => preview(option), onfocus: () => preview(option),
  }, signOf(option));
  return Object.assign(mark, { option, start, outline: `top:${top};height:${whole}` });
}

// The marks of one day, in a lane for each pattern of days and lengths.
function marksOn(day, extent) {
  const lanes = new Map();
  for (const option of picked.options)
    for (const [on, start, end] of option.meetings)
      if (on >> day & 1) lanes.set(pattern(option), [...lanes.get(pattern(option)) ?? [], { option, start, end }]);
  return [...lanes.keys()].sort((a, b) => lanes.get(b).length - lanes.get(a).length || a.localeCompare(b)).map((key) => {
    const lane = lanes.get(key).sort((a, b) => a.start - b.start);
    return el("div.lane", lane.map((meeting) => placeMark(meeting, lane, extent)));
  });
}

const nearest = (marks, distance) => marks.reduce((best, mark) => distance(mark) < distance(best) ? mark : best, marks[0]);

function moveAmongMarks(event) {
  const mark = event.target;
  const along = { ArrowUp: -1, ArrowDown: 1 }[event.key], across = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (!mark.option || !(along || across)) return;
  event.preventDefault();
  const lanes = [...main.querySelectorAll(".lane")];
  const marks = [...lanes[lanes.indexOf(mark.parentNode) + (across ?? 0)]?.children ?? []];
  const next = along ? marks[marks.indexOf(mark) + along] : nearest(marks, ({ start }) => Math.abs(start - mark.start));
  if (!next) return;
  [mark.tabIndex, next.tabIndex] = [-1, 0];
  next.focus();
}

function placesGrid(id) {
  const timetable = timetables[0];
  const people = viewsHolding(timetable, id).filter((view) => ["cohort", "professor"].includes(views[view].kind));
  const ids = [...new Set([id, ...people.flatMap((view) => timetable.views[view].sections)])];
  const extent = extentWith(ids, picked.options);
  const grid = weekGrid({ view: { kind: "cohort" }, timetable, ids, extent, flagged: new Set(), moved: () => false, hue: () => 212 });
  const days = daysOf(extent);
  grid.querySelectorAll(".slots").forEach((slots, i) => {
    const lanes = marksOn(days[i], extent);
    slots.style.setProperty("--marks", lanes.length);
    slots.replaceChildren(el("div.marks", lanes), el("div.others", [...slots.children]));
  });
  for (const box of grid.querySelectorAll(".meeting")) {
    box.classList.toggle("picked", +box.dataset.section === id);
    box.tabIndex = -1;
  }
  const marks = [...grid.querySelectorAll(".place")];
  const entry = marks.find(({ option }) => option.here) ?? marks.find(({ option }) => option === picked.options[0]);
  if (entry) entry.tabIndex = 0;
  return el("div.placing", { onkeydown: moveAmongMarks, onpointerleave: () => preview(null) }, grid);
}

function placeList(name, options, step, open) {
  const item = (option) => el("li", el("button", { onclick: () => choosePlace(option), onpointerenter: () => preview(option) },
    el("b", option.place), el("span", verdictOf(option))));
  return options.length > 0 && el("details.place-list", open && { open: "" },
    el("summary", name, " ", el("span", options.length)), inSteps(el("ul"), options, step, item));
}

function pickedView(id) {
  const timetable = timetables[0], locked = live.locked.has(id);
  const ready = picked?.id === id && picked.revision === live.revision;
  const key = (kind, sign, shade, text) => el("span", el(`i.sample.${kind}`, { style: `--shade:${shade}` }, sign), text);
  return [
    el("header", el("div", el("p.hint", dotted(taughtBy(id), whenText(timetable, id), locked && tr_for("a section", "Locked"))), el("h1", label(id))),
      el("div.choices", el("a.button", { href: cameFrom }, tr("Back")),
        el("button", { id: "details", onclick: () => published.showSection(id) }, tr("Details")),
        el("button", { id: "lock", onclick: () => ask(locked ? "unlock" : "lock", { section: id }) }, locked ? tr("Unlock") : tr("Lock")))),
    !ready ? el("p.hint", tr("Finding its places…")) : [
      picked.options.every((option) => option.fixed || option.here) &&
        el("p.note", tr("The semester gives it no other time. To move it, give it a structure there and clear its days and hours.")),
      el("div.about"), placesGrid(id),
      el("p.hint.place-legend", key("free", "★", 1, tr("Best move")), key("free", "", 0, tr("Worst free")), key("free", "●", 0.5, tr("Now")),
        key("blocked", "×", 0, tr_for("a place", "Blocked")), key("blocked.fixed", "", 0, tr("Outside its windows")), tr("Fewer points are better.")),
      placeList(tr_for("places", "Free"), picked.options.filter(isFree), 6, true),
      placeList(tr_for("places", "Blocked"), picked.options.filter((option) => !isFree(option) && !option.fixed), 50, false)]];
}

// The place that a box would take if it were dropped here, having been grabbed `offset` minutes from its start.
function placeUnder({ clientX, clientY }, offset) {
  const under = document.elementFromPoint(clientX, clientY);
  const slots = under?.closest(".placing .slots");
  if (!slots || under.option) return under?.option;
  const hours = +slots.closest(".grid").style.getPropertyValue("--hours");
  const minutesFrom = (mark) => Math.abs((clientY - mark.getBoundingClientRect().top) / slots.clientHeight * hours * 60 - offset);
  const own = picked.options.find((option) => option.here);
  // Of marks that are about as near, its own pattern wins, and then a free place.
  const distance = (mark) => minutesFrom(mark) + (own && pattern(own) === pattern(mark.option) ? 0 : 20) + (isFree(mark.option) ? 0 : 5);
  const mark = nearest([...slots.querySelectorAll(".place")], distance);
  return mark && minutesFrom(mark) < 90 ? mark.option : null;
}
)js"
