R"js(
// The editor's controls: picking, dragging, the questions at a blocked place, and the toolbar.

// These three of page.js are replaced, so that choosing a section picks it.
const published = { content, draw, showSection };
const pickedId = () => +/^#move\/(\d+)$/.exec(location.hash)?.[1];
const isPicking = () => pickedId() < sections.length;
let cameFrom = "#";

content = () => isPicking() ? pickedView(pickedId()) : published.content();
showSection = (id) => { location.hash = `#move/${id}`; };
draw = () => {
  published.draw();
  for (const box of main.querySelectorAll(".meeting")) {
    if (!live.locked.has(+box.dataset.section)) continue;
    box.classList.add("locked");
    box.setAttribute("aria-label", dotted(box.getAttribute("aria-label"), tr_for("a section", "locked")));
  }
  if (main.querySelector(".about")) preview(null);
};

// Draws the page again, and keeps the keyboard where it was.
async function redraw() {
  const id = pickedId();
  if (isPicking() && (picked?.id !== id || picked.revision !== live.revision)) {
    const reply = await post("options", { section: id });
    if (reply?.options) picked = { id, revision: live.revision, options: reply.options };
  }
  const focused = document.activeElement, inMain = main.contains(focused) || focused === document.body;
  draw();
  if (!aside.contains(focused)) drawIndex();
  if (!inMain || dialog.open) return;
  const again = focused.id && document.getElementById(focused.id);
  (again || main.querySelector(".place[tabindex='0']") || main).focus({ preventScroll: true });
}

function question(heading, body, ...answers) {
  const leave = el("button", { onclick: () => dialog.close() }, answers.length ? tr("Leave it") : tr("Close"));
  dialog.replaceChildren(el("div.question", el("h2", { id: "section-name" }, heading), body, el("div.choices", answers, leave)));
  if (!dialog.open) dialog.showModal();
  dialog.querySelector(".choices button").focus();
}

async function offerClearing(request, option) {
  question(tr("Looking for the fewest other moves…"), el("p", option.place));
  const clearing = (await ask("clearing", request))?.clearing;
  if (!dialog.open || !clearing) return dialog.close();
  if (clearing.status !== "solved") {
    return question(tr("It cannot go there"), el("p", clearing.status === "impossible"
      ? tr("No moves of unlocked sections can clear that place.") : tr("No moves that clear that place were found.")));
  }
  const item = ({ section, from, to }) => el("li", el("b", label(section)), el("span", from), el("span", `→ ${to}`));
  question(tr_n("It takes {} other move", "It takes {} other moves", clearing.others.length), [
    el("ul.moves", [clearing.own, ...clearing.others].map(item)),
    el("p.hint", dotted(clearing.fewest ? tr("No fewer will do") : tr("Fewer may do"),
      clearing.change != null && tr("{} points", signed(clearing.change))))],
  el("button.primary", { onclick: () => { dialog.close(); ask("clear", request); } }, tr("Accept these moves")));
}

/**
 * Asks what to do when Save met another program's changes.
 * @param {"keep" | "reread"} request What would go on from here.
 * @param {string} reason Why nothing was saved.
 */
function offerWayOn(request, reason) {
  const { heading, hint, answer } = {
    keep: {
      heading: tr("There are two versions"),
      hint: tr("Yours can be saved, and the other kept as a copy beside it. They are not merged."),
      answer: tr("Save, and keep a copy"),
    },
    reread: {
      heading: tr("The semester has changed"),
      hint: tr("Read it again to see how your timetable stands. Your moves and locks are kept, but can no longer be undone."),
      answer: tr("Read it again"),
    },
  }[request];
  question(heading, [el("p", reason), el("p.hint", hint)],
    el("button.primary", { onclick: () => { dialog.close(); ask(request); } }, answer));
}

function choosePlace(option) {
  const request = { revision: picked.revision, section: picked.id, option: picked.options.indexOf(option) };
  if (isFree(option)) return option.stays || ask("move", request);
  question(tr("{} is blocked there", label(picked.id)), [el("p", option.place), violationList(option.violations)],
    ...option.fixed ? [] : [el("button.primary", { onclick: () => offerClearing(request, option) }, tr("Put it here anyway"))]);
}

// A drag picks its section, so the week under the pointer changes; the listeners are thus the window's.
function startDrag(down) {
  const box = down.target.closest("[data-section]");
  if (!box || down.button !== 0 || down.pointerType === "touch") return;
  const id = +box.dataset.section, { top, height } = box.getBoundingClientRect();
  const [, start, end] = timetables[0].meetings[id][0];
  const offset = !box.matches(".meeting") ? 0 : (down.clientY - top) / height * (end - start);
  const over = new AbortController(), tag = el("div.dragged", label(id));
  let target = null;
  const finish = () => { over.abort(); tag.remove(); };
  addEventListener("pointermove", (event) => {
    if (!tag.isConnected && Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) < 6) return;
    if (!tag.isConnected) document.body.append(tag), showSection(id);
    tag.style.cssText = `left:${event.clientX}px;top:${event.clientY}px`;
    if (picked?.id === id && pickedId() === id && main.querySelector(".about")) preview(target = placeUnder(event, offset));
  }, over);
  addEventListener("pointerup", () => { finish(); if (target) choosePlace(target); }, over);
  addEventListener("pointercancel", finish, over);
  addEventListener("keydown", (event) => { if (event.key === "Escape") finish(); }, over);
}

const tool = (name, text, keys) => el("button", { id: name, onclick: () => ask(name) }, keys && { "aria-keyshortcuts": keys }, text);
const tools = { undo: tool("undo", tr("Undo"), "Control+Z"), redo: tool("redo", tr("Redo"), "Control+Y"),
  improve: tool("improve", tr("Improve the rest")), stop: tool("stop", tr("Stop")), save: tool("save", tr("Save"), "Control+S") };
const notice = el("p", { id: "notice", role: "status" }), standing = el("p.hint", { id: "standing" });
const working = el("progress", { "aria-label": tr("Improving") });
const toolbar = el("footer", { id: "toolbar" }, el("div", notice, standing), el("div.choices", working, Object.values(tools)));

const progressText = ({ steps, best }) =>
  dotted(tr_n("{} step", "{} steps", steps), best != null && tr("best so far {} points", costText(best)));
const standingText = ({ cost, strain, violations }) => dotted(
  violations.length ? violationCount(violations) : tr("No clashes · cost {} · strain {}", costText(cost), costText(strain)),
  // Translators: A number of sections.
  live.locked.size > 0 && tr_n("{} locked", "{} locked", live.locked.size),
  live.status.saved ? tr("Saved") : tr("Not saved"));

function drawToolbar() {
  const { status } = live, { improving } = status;
  const say = (node, text) => { if (node.textContent !== visible(text)) node.textContent = visible(text); };
  say(notice, live.gone ? tr("The editor has stopped. Run horario edit again: your work is kept.")
    : live.error || (improving ? tr("Improving all that is not locked…") : status.notice ?? ""));
  notice.classList.toggle("alarm", live.gone || Boolean(live.error));
  say(standing, improving ? progressText(improving) : standingText(timetables[0]));
  const idle = !improving && !live.gone;
  // Saved work can be saved again, since another program may have changed a file.
  const able = { undo: idle && status.undo, redo: idle && status.redo, improve: idle, stop: improving, save: idle };
  // A disabled button would drop the keyboard's place.
  for (const [name, button] of Object.entries(tools)) button.setAttribute("aria-disabled", !able[name]);
  working.hidden = tools.stop.hidden = !improving;
  toolbar.setAttribute("aria-busy", live.waiting > 0);
}

function onAddress() {
  if (!isPicking()) cameFrom = location.hash || "#";
  live.error = "";
  inTurn(redraw);
}

document.body.append(toolbar);
new ResizeObserver(() => document.documentElement.style.setProperty("--bar", `${toolbar.offsetHeight}px`)).observe(toolbar);
removeEventListener("hashchange", published.draw);
addEventListener("hashchange", onAddress);
main.addEventListener("pointerdown", startDrag);
addEventListener("keydown", (event) => {
  if (!(event.ctrlKey || event.metaKey) || dialog.open) return;
  const name = { z: event.shiftKey ? "redo" : "undo", y: "redo", s: "save" }[event.key.toLowerCase()];
  if (!name || (name !== "save" && isTyping(event))) return;
  event.preventDefault();
  ask(name);
});
if (!isPicking()) cameFrom = location.hash || "#";
else draw();
watch();
)js"
