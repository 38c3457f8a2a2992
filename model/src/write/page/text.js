R"js(
// How names and times are spelled.

const DAYS = [tr("Monday"), tr("Tuesday"), tr("Wednesday"), tr("Thursday"), tr("Friday"), tr("Saturday"), tr("Sunday")];
const SHORT_DAYS = [tr("Mon"), tr("Tue"), tr("Wed"), tr("Thu"), tr("Fri"), tr("Sat"), tr("Sun")];

// Control codes and direction overrides would be invisible, or would reorder the text around them.
const visible = (text) => String(text)
  .replace(/[\0-\x08\v\f\x0e-\x1f]/g, (code) => String.fromCharCode(0x2400 + code.charCodeAt(0)))
  .replace(/[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g, "\ufffd");

const twoDigits = (number) => String(number).padStart(2, "0");
// With `data.week` there is no clock, and each hour stands for a period.
const clock = (minute) => data.week ? minute / 60 : `${twoDigits(Math.floor(minute / 60))}:${twoDigits(minute % 60)}`;
const span = (start, end) => data.week ? tr("period {}", clock(start)) : `${clock(start)}–${clock(end)}`;
const dotted = (...parts) => parts.filter(Boolean).join(" · ");
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const label = (id) => sections[id].course + (sections[id].name && `-${sections[id].name}`);
const taughtBy = (id, timetable = timetables[0]) => [...sections[id].professors, timetable.appointed?.[id] ?? []].flat().join(", ");
const movedSince = (base, timetable) => (id) => timetable !== base && placeText(timetable, id) !== placeText(base, id);
const timetableName = (timetable) => timetable.name || tr("Timetable {}", timetables.indexOf(timetable) + 1);

function meetingText([days, start, end, room]) {
  const names = SHORT_DAYS.filter((_, day) => days >> day & 1);
  return `${names.join(" ")} ${span(start, end)}${room && `, ${room}`}`;
}
const whenText = (timetable, id) => timetable.meetings[id].map(meetingText).join(" + ") || tr("No time");
// With the professor, if each timetable has chosen its own.
const placeText = (timetable, id) => dotted(whenText(timetable, id), several && timetable.appointed?.[id]);

// A folder called spring-2020 is headed Spring 2020.
const title = visible(data.title || tr("Timetable")).replace(/[-_]+/g, " ").replace(/^./u, (first) => first.toUpperCase());
)js"
