#include "base/wording.hpp"

#include <fmt/core.h>

#include <array>

#include "base/describe.hpp"
#include "base/strings.hpp"

namespace horario::detail {
namespace {

Text short_day_text(int day) {
  // Translators: A workbook's days are read back, so these must be spellings that docs/tables.md lists.
  return std::array{tr("Mon"), tr("Tue"), tr("Wed"), tr("Thu"), tr("Fri"), tr("Sat"), tr("Sun")}.at(day);
}

/// Spanish has "Cálculo e Inglés" and "Física u Óptica", but "Agua y Hielo".
bool starts_with_sound(const Text& text, char vowel) {
  const std::string plain = plain_words(text.english()) + "  ";
  const std::size_t at = plain.front() == 'h' ? 1 : 0;
  return plain[at] == vowel && !(vowel == 'i' && (plain[at + 1] == 'e' || plain[at + 1] == 'a'));
}

Text list_of(Texts items, Text (*with_last)(Text, Text)) {
  if (items.size() < 2) return joined(items, "");
  Text last = std::move(items.back());
  items.pop_back();
  return with_last(joined(items, ", "), std::move(last));
}

}  // namespace

Text day_text(int day) {
  return std::array{tr("Monday"), tr("Tuesday"),  tr("Wednesday"), tr("Thursday"),
                    tr("Friday"), tr("Saturday"), tr("Sunday")}
      .at(day);
}

Text day_in_sentence(int day) {
  return std::array{tr_for("in a sentence", "Monday"),    tr_for("in a sentence", "Tuesday"),
                    tr_for("in a sentence", "Wednesday"), tr_for("in a sentence", "Thursday"),
                    tr_for("in a sentence", "Friday"),    tr_for("in a sentence", "Saturday"),
                    tr_for("in a sentence", "Sunday")}
      .at(day);
}

Text days_text(Days days) {
  Texts names;
  for (int day = 0; day < days_in_week; ++day)
    if ((days >> day & 1) != 0) names.push_back(short_day_text(day));
  return joined(names, " ");
}

Text meeting_text(const Meeting& meeting) {
  return combine("{} {}–{}", days_text(meeting.days), format_time(meeting.start), format_time(meeting.end));
}

Text block_text(const Block& block) {
  Text text;
  for (const Meeting& meeting : block)
    text += text.empty() ? meeting_text(meeting) : " + " + meeting_text(meeting);
  return text;
}

Text dates_text(DateRange dates) {
  const std::string first = format_date(dates.first);
  const std::string last = format_date(dates.last);
  if (first == last) return Text(first);
  return first.empty()  ? tr_for("dates", "until {}", last)
         : last.empty() ? tr_for("dates", "from {}", first)
                        : tr_for("dates", "{} to {}", first, last);
}

Text weeks_text(Weeks weeks) {
  if (weeks == odd_weeks || weeks == ~odd_weeks)
    return weeks == odd_weeks ? tr("odd weeks") : tr("even weeks");
  return weeks == all_weeks ? Text() : tr("weeks {}", format_weeks(weeks, ", "));
}

Text cohort_text(const Cohort& cohort) {
  if (cohort.term.empty()) return Text(cohort.program);
  return cohort.program.empty() ? tr("term {}", cohort.term) : tr("{} term {}", cohort.program, cohort.term);
}

Text cite_table(std::string_view table, Row row) {
  return row == 0 ? Text() : " " + tr("({}, row {})", table, row);
}

Texts section_texts(const Semester& semester, const Ids& sections) {
  return section_texts(semester, std::span(sections.data(), sections.size()));
}

Texts section_texts(const Semester& semester, std::span<const Id> sections) {
  Texts labels;
  for (const Id id : sections) labels.emplace_back(section_label(semester, id));
  return labels;
}

Texts professor_texts(const Semester& semester, const Ids& professors) {
  Texts names;
  for (const Id id : professors) names.emplace_back(semester.professors[id]);
  return names;
}

Text n_sections(std::size_t count) { return tr_n("{} section", "{} sections", count); }
Text n_classes(std::size_t count) { return tr_n("{} class", "{} classes", count); }
Text n_lectures(std::size_t count) { return tr_n("{} lecture", "{} lectures", count); }
Text n_courses(std::size_t count) { return tr_n("{} course", "{} courses", count); }
Text n_meetings(std::size_t count) { return tr_n("{} meeting", "{} meetings", count); }
Text n_students(std::size_t count) { return tr_n("{} student", "{} students", count); }
Text n_rooms(std::size_t count) { return tr_n("{} room", "{} rooms", count); }
Text n_days(std::size_t count) { return tr_n("{} day", "{} days", count); }

std::string with_decimals(double number, int places) { return fmt::format("{:.{}f}", number, places); }

Texts verbatim(const std::vector<std::string>& names) { return {names.begin(), names.end()}; }

Text joined(const Texts& items, Marks<> between) {
  Text text;
  for (const Text& item : items) {
    if (!text.empty() && !item.empty()) text += Text(between.text);
    text += item;
  }
  return text;
}

Text and_list(Texts items) {
  return list_of(std::move(items), [](Text others, Text last) {
    return starts_with_sound(last, 'i')
               ? tr_for("before the sound i", "{} and {}", std::move(others), std::move(last))
               : tr("{} and {}", std::move(others), std::move(last));
  });
}

Text or_list(Texts items) {
  return list_of(std::move(items), [](Text others, Text last) {
    return starts_with_sound(last, 'o')
               ? tr_for("before the sound o", "{} or {}", std::move(others), std::move(last))
               : tr("{} or {}", std::move(others), std::move(last));
  });
}

void set_words(std::string& english, Text& wording, Text text) {
  english = text.english();
  wording = std::move(text);
}

void add_words(std::string& english, Text& wording, Text more) {
  set_words(english, wording, as_text(english, wording) + std::move(more));
}

}  // namespace horario::detail
