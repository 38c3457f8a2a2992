// The tables that allow and forbid times: windows and unavailable.
#include "read/semester/builder.hpp"

namespace horario::detail {

void SemesterBuilder::add_windows(const Sheet& sheet) {
  for (const std::size_t row : sheet.rows()) {
    const Record record(sheet, row, problems_);
    const Block& spans = record.required_meetings();
    const auto limit = record.value(Field::limit, parse_count, "is not a whole number",
                                    "Write a number of courses, or leave it blank for no limit");
    if (record.required(Field::terms).empty()) continue;
    const auto terms = record.value(Field::terms, parse_ranges, "is not a list of terms",
                                    "Write terms like 3, 1-4 or 1; 3; 5-8");
    if (!terms) continue;
    for (const auto [first, last] : *terms) {
      for (const Meeting& span : spans)
        semester_.windows.push_back({first, last, span, limit, record.number()});
    }
  }
}

void SemesterBuilder::add_unavailable(const Sheet& sheet) {
  for (const std::size_t row : sheet.rows()) {
    const Record record(sheet, row, problems_);
    const Items professors = record.items(Field::professor);
    const Items rooms = record.items(Field::room);
    if (professors.empty() == rooms.empty()) {
      record.error(Field::professor,
                   rooms.empty() ? "is blank, and so is the room" : "shares its row with a room",
                   "Name either a professor or a room on each row");
    }
    const Block& spans = record.required_meetings();
    const auto cost = record.value(Field::cost, parse_amount, "is not a number of 0 or more",
                                   "Write a cost like 100, or leave it blank to forbid the time");
    for (const auto name : professors) {
      for (const Id professor : find_professors(record, name))
        for (const Meeting& span : spans)
          semester_.unavailable.push_back({professor, {}, span, cost, record.number()});
    }
    for (const auto room : rooms) {
      if (!require_room(record, room)) continue;
      // No error without a rooms table: a timetable that is checked later may use it.
      const auto known = rooms_.find(room);
      if (known == rooms_.end())
        record.warn(Field::room, "names a room that no section has", "Check its spelling");
      const std::string name(known == rooms_.end() ? room : std::string_view(known->first));
      for (const Meeting& span : spans)
        semester_.unavailable.push_back({std::nullopt, name, span, cost, record.number()});
    }
  }
}

}  // namespace horario::detail
