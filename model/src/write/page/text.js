R"js(
// How names, times and counts are spelled.

const DAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];
const SHORT_DAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

// Control codes and direction overrides would be invisible, or would reorder the text around them.
const visible = (text) => String(text)
  .replace(/[\0-\x08\v\f\x0e-\x1f]/g, (code) => String.fromCharCode(0x2400 + code.charCodeAt(0)))
  .replace(/[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g, "\ufffd");

const twoDigits = (number) => String(number).padStart(2, "0");
// With `data.week` there is no clock, and each hour stands for a period.
const clock = (minute) => data.week ? minute / 60 : `${twoDigits(Math.floor(minute / 60))}:${twoDigits(minute % 60)}`;
const span = (start, end) => data.week ? `period ${clock(start)}` : `${clock(start)}–${clock(end)}`;
const many = (noun) => KINDS[noun]?.toLowerCase() ?? `${noun}s`;
const plural = (count, noun) => `${count.toLocaleString("en")} ${count === 1 ? noun : many(noun)}`;
const dotted = (...parts) => parts.filter(Boolean).join(" · ");
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const label = (id) => sections[id].course + (sections[id].name && `-${sections[id].name}`);
const taughtBy = (id, timetable = timetables[0]) => [...sections[id].professors, timetable.appointed?.[id] ?? []].flat().join(", ");
const movedSince = (base, timetable) => (id) => timetable !== base && placeText(timetable, id) !== placeText(base, id);
const timetableName = (timetable) => timetable.name || `Timetable ${timetables.indexOf(timetable) + 1}`;

function meetingText([days, start, end, room]) {
  const names = SHORT_DAYS.filter((_, day) => days >> day & 1);
  return `${names.join(" ")} ${span(start, end)}${room && `, ${room}`}`;
}
const whenText = (timetable, id) => timetable.meetings[id].map(meetingText).join(" + ") || "No time";
// With the professor, if each timetable has chosen its own.
const placeText = (timetable, id) => dotted(whenText(timetable, id), several && timetable.appointed?.[id]);

// A folder called spring-2020 is headed Spring 2020.
const title = visible(data.title || "Timetable").replace(/[-_]+/g, " ").replace(/^./u, (first) => first.toUpperCase());
)js"
