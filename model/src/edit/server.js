R"js(
// Talking to `horario edit`. It owns the timetable, and the page only shows what it was last sent.

const live = { status: {}, revision: null, locked: new Set(), error: "", gone: false, waiting: 0 };
let turn = Promise.resolve();

async function post(name, fields = {}) {
  try {
    const response = await fetch(name, { method: "POST", body: JSON.stringify({ revision: live.revision, ...fields }) });
    const reply = await response.json();
    live.status = reply.status;
    live.gone = false;
    return reply;
  } catch {
    live.gone = true;
    return null;
  }
}

const isBehind = () => !live.gone && live.status.revision !== live.revision;

/** A section's number may now be another's, so none stays picked. */
function loadNewSemester() {
  if (isPicking()) history.replaceState(null, "", cameFrom);
  location.reload();
}

async function catchUp() {
  if (!isBehind()) return;
  const reply = await post("timetable");
  if (!reply) return;
  if (reply.status.reading !== pageReading) return loadNewSemester();
  const [fresh] = JSON.parse(reply.data).timetables;
  // A room that no table lists has a view only while it is in use, and the page fixes its views as it loads.
  if (fresh.views.length !== views.length || fresh.views.some(({ name }, id) => name !== views[id].name)) return location.reload();
  prepare(timetables[0] = fresh);
  shown = [timetables[0]];
  live.revision = reply.status.revision;
  live.locked = new Set(reply.locked);
  await redraw();
}

// One thing at a time, so that no reply overtakes another.
function inTurn(job) {
  ++live.waiting;
  turn = turn.then(job).catch(console.error).finally(() => { --live.waiting; drawToolbar(); });
  drawToolbar();
  return turn;
}

// A request that a person made. `fields` may hold the revision that they were looking at.
const ask = (name, fields) => inTurn(async () => {
  const reply = await post(name, fields);
  live.error = reply?.error ?? "";
  await catchUp();
  if (reply?.offer) offerWayOn(reply.offer, reply.error);
  return reply?.error ? null : reply;
});

// Follows the solver, and other tabs.
async function watch() {
  await (turn = turn.then(() => post("status")));
  if (isBehind()) await inTurn(catchUp);
  drawToolbar();
  setTimeout(watch, live.status.improving ? 200 : 1000);
}
)js"
