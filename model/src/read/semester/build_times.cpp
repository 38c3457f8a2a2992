// The tables that allow and forbid times: windows, unavailable, breaks and holidays.
#include <numeric>

#include "base/parts.hpp"
#include "base/wording.hpp"
#include "read/cells/dates.hpp"
#include "read/cells/terms.hpp"
#include "read/semester/builder.hpp"

namespace horario::detail {

void SemesterBuilder::add_windows(const Sheet& sheet) {
  for (const std::size_t row : sheet.rows()) {
    const Record record(sheet, row, problems_);
    const Block& spans = record.required_meetings();
    const auto limit = record.count(
        Field::limit, [] { return tr("Write a number of courses, or leave it blank for no limit"); });
    if (record.required(Field::terms).empty()) continue;
    const auto terms = record.value(Field::terms, parse_ranges, [] {
      return CellFault{tr("is not a list of terms"), tr("Write terms like 3, 1-4 or 1; 3; 5-8")};
    });
    if (!terms) continue;
    for (const auto [first, last] : *terms) {
      for (const Meeting& span : spans)
        semester_.windows.push_back({first, last, span, limit, record.number()});
    }
  }
}

/// Windows go by a section's own term, which one that only the cohorts table brings in may lack.
void SemesterBuilder::warn_of_termless_sections(const Sheet& sheet) {
  std::vector<bool> warned(semester_.sections.size());
  for (const Cohort& cohort : semester_.cohorts) {
    const std::optional<int> term = parse_term(cohort.term);
    const auto binds = [&](const Window& window) {
      return window.first_term <= term && term <= window.last_term;
    };
    if (std::ranges::none_of(semester_.windows, binds)) continue;
    for (const Ids& course : cohort.courses)
      for (const Id id : course) {
        const Section& section = semester_.sections[id];
        if (section.term || !section.pin.empty() || warned[id]) continue;
        warned[id] = true;
        problems_.warnings.push_back(
            problem_at(sheet.file(), section.row, sheet.heading(Field::term), "",
                       tr("the section has no term, so no window holds it, though its cohort has windows"),
                       tr("To keep it within them, write {} under term", cohort.term)));
      }
  }
}

void SemesterBuilder::close_to_sections(const Record& record, Unavailable row, const Block& spans) {
  const auto close = [&](Text subject, const Ids& sections) {
    set_words(row.subject, row.wording, std::move(subject));
    row.sections.assign(sections.begin(), sections.end());
    for (const Meeting& span : spans) semester_.unavailable.emplace_back(row).span = span;
  };
  const Items courses = record.items(Field::course);
  if (!courses.empty() && !(record.text(Field::program).empty() && record.text(Field::term).empty()))
    return record.error(Field::course, tr("shares its row with a program or a term"),
                        tr("Name either a course or a cohort on each row"));
  for (const auto name : courses) close(Text(name), require_sections(record, Field::course, name));
  for (const Id id : find_cohorts(record)) {
    Ids open;
    for (const Ids& course : semester_.cohorts[id].courses)
      open.insert(open.end(), course.begin(), course.end());
    close(cohort_text(semester_.cohorts[id]), with_all_parts(open));
  }
}

void SemesterBuilder::add_breaks(const Sheet& sheet) {
  Unavailable closed;
  closed.sections.resize(semester_.sections.size());
  std::iota(closed.sections.begin(), closed.sections.end(), Id{0});
  set_words(closed.subject, closed.wording, tr("everyone (breaks table)"));
  for (const std::size_t row : sheet.rows())
    for (const Meeting& span : Record(sheet, row, problems_).required_meetings())
      unite(semester_.weights.breaks, span);
  for (const Meeting& span : semester_.weights.breaks) semester_.unavailable.emplace_back(closed).span = span;
}

void SemesterBuilder::add_holidays(const Sheet& sheet) {
  for (const std::size_t row : sheet.rows()) {
    const Record record(sheet, row, problems_);
    const auto read = [&](Field field) -> std::optional<DateRange> {
      const auto date = parse_date(record.text(field));
      const bool clear =
          date && date->year != 0 &&
          (!date->reversible || date->day == date->month || std::max(date->day, date->month) > 12);
      const auto settled = clear ? settle_dates({date, date}, {.day_first = date->month > 12}) : std::nullopt;
      if (!settled)
        record.error(field, date ? tr("is not a clear date") : tr("is not a date"),
                     tr("Write year, month and day, like 2027-01-18"));
      return settled;
    };
    if (record.required(Field::date).empty()) continue;
    const auto first = read(Field::date);
    const auto last = record.text(Field::until).empty() ? first : read(Field::until);
    if (!first || !last) continue;
    if (last->last < first->first)
      record.error(Field::until, tr("is before the date"),
                   tr("Write the last day of the holiday, or leave it blank for one day"));
    semester_.holidays.push_back({first->first, last->last});
  }
}

void SemesterBuilder::add_unavailable(const Sheet& sheet) {
  for (const std::size_t row : sheet.rows()) {
    const Record record(sheet, row, problems_);
    const Items professors = record.items(Field::professor);
    const Items rooms = record.items(Field::room);
    const bool of_sections = !record.items(Field::program).empty() || !record.items(Field::course).empty();
    if (professors.empty() ? rooms.empty() && !of_sections : !rooms.empty()) {
      record.error(Field::professor,
                   rooms.empty() ? tr("is blank, and so is the room") : tr("shares its row with a room"),
                   tr("Name one of a professor, a room, a program and a course on each row"));
    }
    const Block& spans = record.required_meetings();
    const auto cost = record.value(Field::cost, parse_amount, [] {
      return CellFault{tr("is not a number of 0 or more"),
                       tr("Write a cost like 100, or leave it blank to forbid the time")};
    });
    if (of_sections && professors.empty() && rooms.empty()) {
      close_to_sections(record, {std::nullopt, {}, {}, cost, record.number()}, spans);
    } else if (of_sections) {
      record.warn(record.items(Field::course).empty() ? Field::program : Field::course,
                  tr("has no effect on a row with a professor or a room"),
                  tr("Give it a row of its own to close the time to it"));
    }
    for (const auto name : professors) {
      for (const Id professor : find_professors(record, name))
        for (const Meeting& span : spans)
          semester_.unavailable.push_back({professor, {}, span, cost, record.number()});
    }
    for (const auto room : rooms) {
      if (!require_room(record, room)) continue;
      // No error without a rooms table: a timetable that is checked later may use it.
      const auto known = rooms_.find(room);
      std::vector<std::string> closed = room_lists_with(room);
      if (known == rooms_.end() && closed.empty())
        record.warn(Field::room, tr("names a room that no section has"), tr("Check its spelling"));
      closed.emplace_back(known == rooms_.end() ? room : std::string_view(known->first));
      for (const std::string& name : closed)
        for (const Meeting& span : spans)
          semester_.unavailable.push_back({std::nullopt, name, span, cost, record.number()});
    }
  }
}

}  // namespace horario::detail
