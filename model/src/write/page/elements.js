R"js(
// The pieces that every part of the page is built from. Text reaches the document only as text nodes.

// el("a.chip", {href}, "text", child, [children]). Children that are false, null or empty are left out.
function el(selector, ...parts) {
  const [tag, ...classes] = selector.split(".");
  const node = document.createElement(tag);
  node.classList.add(...classes);
  for (const part of parts.flat(Infinity)) {
    if (part === false || part === "" || part == null) continue;
    if (part instanceof Node) node.append(part);
    else if (typeof part !== "object") node.append(visible(part));
    else for (const [name, value] of Object.entries(part)) {
      if (typeof value === "function") node[name] = value;
      else node.setAttribute(name, value);
    }
  }
  return node;
}

// Draws `step` items at a time, which keeps a whole campus as quick to open as a department.
function inSteps(list, items, step, draw, frame = list) {
  let drawn = 0;
  const more = el("button.more", { onclick: () => grow()[0].querySelector("a, button")?.focus() });
  function grow() {
    const nodes = items.slice(drawn, drawn += step).map(draw);
    list.append(...nodes);
    more.textContent = tr_n("Show more ({} left)", "Show more ({} left)", items.length - drawn);
    more.hidden = drawn >= items.length;
    return nodes;
  }
  grow();
  return [frame, more];
}

const row = (head, cells) => el("tr", el("th", { scope: "row" }, head), cells.map((cell) => el("td", cell)));
const headings = (names) => el("thead", el("tr", names.map((name) => el("th", { scope: "col" }, name))));
const scrolling = (...parts) => el("div.table", { tabindex: 0 }, el("table", parts));

const definitions = (style, pairs) =>
  el(`dl.${style}`, pairs.map(([name, value]) => el("div", el("dt", name), el("dd", value))));
const warning = (text) => el("span.warning", el("span.sign", { "aria-hidden": true }, "!"), text);
const viewLink = (id) => el("a", { href: address(id) }, views[id].name);
const sectionButton = (id) => el("button.link", { onclick: () => showSection(id) }, label(id));
// Only on paper, where the index is not there to say whose timetable it is.
const printedHeader = (timetable, ...heading) =>
  el("header.printed", el("h2", heading), dotted(title, several && timetableName(timetable)));
)js"
