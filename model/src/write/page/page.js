R"js(
// Finding one's way: the index, search, addresses and the keyboard. Only what is on show is drawn.

const [aside, main, dialog, index, search, browse] =
  ["aside", "main", "dialog", "#index", "#search", "#browse"].map((selector) => document.querySelector(selector));
let shown = timetables.slice(0, 2);
let sectionWords;

function timetablePicker() {
  const toggle = (timetable, i) => {
    const next = timetables.filter((other) => shown.includes(other) !== (other === timetable));
    if (next.length) shown = next;
    draw();
    drawIndex();
    main.querySelectorAll(".picker button")[i].focus();
  };
  return several && el("div.choices.picker", { role: "group", "aria-label": tr("Timetables on show") },
    timetables.map((timetable, i) => el("button.chip",
      { "aria-pressed": shown.includes(timetable), onclick: () => toggle(timetable, i) }, timetableName(timetable))),
    shown.length > 1 && el("span.hint", tr("In a grid, → marks what differs from {}.", timetableName(shown[0]))));
}

// Grids stand side by side only where their words fit.
function sheetsOf(id) {
  const sheets = shown.map((timetable) => sheetOf(id, timetable, shown[0]));
  const width = Math.max(30, ...sheets.map((sheet) => sheet.querySelector(".grid").dataset.width));
  return el("div.sheets", { style: `--width:${width}rem` }, sheets);
}

const printButton = () => el("button", { onclick: () => print() }, tr("Print"));

function oneView(id) {
  const { kind, name } = views[id];
  return [el("header.screen", el("div", el("p.hint", KINDS[kind].one), el("h1", name)),
    el("div.choices", el("a.button", { href: `#every/${kind}` }, KINDS[kind].all), printButton())),
  timetablePicker(), sheetsOf(id)];
}

// On screen a few grids at a time; on paper all of them.
function everyView(kind, ids) {
  return [el("header.screen", el("h1", KINDS[kind].many), printButton()), timetablePicker(),
    inSteps(el("div.every"), ids, 20, (id) => el("section", el("h2.screen", viewLink(id)), sheetsOf(id)))];
}

function content() {
  if (location.hash === "#sections") return sectionTable(shown);
  if (location.hash === "#week") return departmentWeek(shown);
  if (location.hash === "#occupancy" && hasOccupancy) return occupancyTable(shown);
  const every = viewsByKind.find(([kind]) => location.hash === `#every/${kind}`);
  if (every) return everyView(...every);
  const id = views.findIndex((_, i) => address(i) === location.hash);
  return id < 0 ? overview(shown) : oneView(id);
}

function markCurrent() {
  for (const link of index.querySelectorAll("a"))
    link.setAttribute("aria-current", link.hash === location.hash ? "page" : "false");
}

function draw() {
  main.replaceChildren(el("div", content()));
  document.title = dotted(main.querySelector("h1").textContent, title);
  markCurrent();
}

function showSection(id) {
  const times = shown.map((t) => [several ? timetableName(t) : tr_for("column", "meets"), placeText(t, id)]);
  const holding = new Set(shown.flatMap((timetable) => viewsHolding(timetable, id)));
  dialog.replaceChildren(el("div",
    el("header", el("h2", { id: "section-name" }, label(id)), el("button", { onclick: () => dialog.close() }, tr("Close"))),
    definitions("facts", [...times, [tr_for("column", "professor"), taughtBy(id, shown[0]) || tr_for("professor", "None")],
      ...cellsOf(id), [tr_for("column", "grids"), el("span.links", [...holding].map(viewLink))]]),
    shown.map((t) => t.naming[id].length > 0 &&
      [several && el("h3", timetableName(t)), violationList(t.naming[id])])));
  dialog.showModal();
}

function drawIndex() {
  const words = folded(search.value).split(/\s+/).filter(Boolean);
  // "Room 1" should find that room before "Room 21".
  const phrase = words.join(" ");
  const matching = (ids, textOf) => {
    if (!phrase) return ids;
    const found = ids.filter((id) => words.every((word) => textOf(id).includes(word)));
    return found.sort((a, b) => textOf(b).includes(phrase) - textOf(a).includes(phrase));
  };
  const viewItem = (id) => {
    const count = Math.max(...shown.map((t) => t.views[id].conflicted ?? violationsIn(t, t.views[id]).length));
    return el("li", el("a", { href: address(id) }, el("span", views[id].name), count > 0 && warning(count)));
  };
  const groups = viewsByKind.map(([kind, ids]) => [KINDS[kind].many, matching(ids, (id) => folded(views[id].name)), viewItem]);
  if (phrase) {
    sectionWords ??= sections.map((section, id) => folded([label(id), taughtBy(id), ...section.cells].join("\n")));
    groups.push([tr("Sections"), matching([...sections.keys()], (id) => sectionWords[id]), (id) => el("li", sectionButton(id))]);
  }
  const total = groups.reduce((sum, [, ids]) => sum + ids.length, 0);
  document.getElementById("found").textContent = phrase && tr_n("{} result", "{} results", total);
  const places = [["#", tr("Overview")], ["#week", tr("Whole week")], ["#sections", tr("All sections")],
    ...(hasOccupancy ? [["#occupancy", tr("Room occupancy")]] : [])];
  index.replaceChildren(el("div",
    !phrase && el("ul", places.map(([href, name]) => el("li", el("a", { href }, name)))),
    groups.map(([name, ids, item]) => ids.length > 0 && el("details", { open: "" },
      el("summary", name, " ", el("span", ids.length)), inSteps(el("ul"), ids, 50, item)))));
  markCurrent();
}

function openIndex(open) {
  aside.classList.toggle("open", open);
  browse.setAttribute("aria-expanded", open);
}

function arrive() {
  dialog.close();
  openIndex(false);
  main.focus({ preventScroll: true });
  scrollTo(0, 0);
}

// In a box, a slash is part of a name and Ctrl-Z undoes typing.
const isTyping = ({ target }) => target instanceof HTMLInputElement;

function moveInIndex(event) {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  const stops = [search, ...index.querySelectorAll("a, summary, button")].filter((node) => node.offsetParent);
  stops[stops.indexOf(document.activeElement) + step]?.focus();
  event.preventDefault();
}

document.getElementById("title").textContent = title;
document.getElementById("skip").onclick = () => main.focus();
browse.onclick = () => openIndex(!aside.classList.contains("open"));
dialog.onclick = (event) => { if (event.target === dialog) dialog.close(); };
aside.onkeydown = moveInIndex;
search.oninput = () => { openIndex(true); drawIndex(); };
search.onkeydown = (event) => {
  if (event.key !== "Enter") return;
  event.preventDefault();
  index.querySelector("li > *")?.click();
};
addEventListener("click", (event) => { if (event.target.closest("a")) arrive(); });
addEventListener("hashchange", draw);
addEventListener("keydown", (event) => {
  if (event.key !== "/" || isTyping(event) || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  search.select();
  search.focus();
});
addEventListener("beforeprint", () => {
  for (const more of main.querySelectorAll(".more")) while (!more.hidden) more.click();
});
drawIndex();
draw();
)js"
