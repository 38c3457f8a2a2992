#include "write/tables/timetable_table.hpp"

#include <algorithm>
#include <stdexcept>

#include "base/describe.hpp"
#include "read/cells/cells.hpp"
#include "read/sheets/source.hpp"

namespace horario::detail {
namespace {

/// A column of the output: a field, or else a column of the input that passes through.
struct OutputColumn {
  std::optional<Field> field;
  std::size_t input = 0;
};

void append_item(std::string& list, std::string_view item) {
  if (!list.empty()) list += "; ";
  list += item;
}

/// A cell of a section that was made by a program and not read from a file.
std::string spell_field(const Semester& semester, const Section& section, Field field) {
  std::string text;
  if (field == Field::professor) {
    for (const Id id : section.professors) append_item(text, semester.professors[id]);
  } else if (field == Field::structure) {
    for (const Id id : section.structures) append_item(text, semester.structures[id].name);
  } else if (field == Field::term && section.term) {
    text = std::to_string(*section.term);
  } else if (field == Field::meets_with && section.meets_with) {
    text = semester.meets_with[*section.meets_with];
  } else if (field == Field::weeks && section.weeks != all_weeks) {
    int week = 1;
    for (Weeks rest = section.weeks; rest != 0; rest >>= 1, ++week) {
      if ((rest & 1) != 0) append_item(text, std::to_string(week));
    }
  }
  return text;
}

class TimetableLayout {
 public:
  TimetableLayout(const Semester& semester, bool with_rooms) : semester_(semester) {
    using enum Field;
    if (semester.source && semester.source->sections) sheet_ = &*semester.source->sections;
    if (sheet_ != nullptr) {
      for (std::size_t i = 0; i < sheet_->width(); ++i) {
        if (!sheet_->is_superseded(i)) columns_.push_back({sheet_->field_at(i), i});
      }
    } else {
      for (const Field field : {course, professor, term, structure, weeks, meets_with})
        columns_.push_back({field});
    }
    if (find(section) == columns_.end()) columns_.insert(find(course) + 1, {section});
    for (const Field field : {days, start, end, room}) {
      if (find(field) == columns_.end() && (field != room || with_rooms)) columns_.push_back({field});
    }
  }

  void add_header(Table& table) const {
    for (const auto& [field, input] : columns_)
      table.add(field ? std::string(name_of(*field)) : own_heading(input));
    table.end_row(1);
  }

  /// A meeting on no days leaves the times blank.
  void add_row(Table& table, const Section& section, Meeting meeting, std::string_view room) const {
    const auto row = input_row(section);
    for (const auto& [field, input] : columns_) {
      if (!field) {
        table.add(row ? passed_through(section, *row, meeting, input) : "");
      } else if (field == Field::course || field == Field::section) {
        table.add(field == Field::course ? section.course : section.name);
      } else if (field == Field::days) {
        table.add(meeting.days == 0 ? "" : format_days(meeting.days));
      } else if (field == Field::start || field == Field::end) {
        table.add(meeting.days == 0 ? "" : format_time(field == Field::start ? meeting.start : meeting.end));
      } else if (field == Field::room) {
        const auto written = row ? sheet_->text(*row, Field::room) : "";
        table.add(room.empty() && is_unset(written) ? written : room);
      } else if (row) {
        table.add(sheet_->text(*row, *field));
      } else {
        table.add(spell_field(semester_, section, *field));
      }
    }
    table.end_row(static_cast<Row>(table.rows() + 1));
  }

 private:
  std::vector<OutputColumn>::iterator find(Field field) {
    return std::find_if(columns_.begin(), columns_.end(),
                        [&](const auto& column) { return column.field == field; });
  }

  /// A column that was passed over must not be taken for the field when the timetable is read.
  [[nodiscard]] std::string own_heading(std::size_t input) const {
    const std::string heading(sheet_->heading(input));
    const auto plain = plain_words(heading);
    const auto field = field_called(plain);
    const bool taken = field && *field < Field::block && plain == name_of(*field);
    return taken ? heading + " (original)" : heading;
  }

  [[nodiscard]] std::optional<std::size_t> input_row(const Section& section) const {
    if (sheet_ == nullptr) return std::nullopt;
    const auto& rows = sheet_->rows();
    const auto found = std::partition_point(
        rows.begin(), rows.end(), [&](std::size_t row) { return sheet_->table().number(row) < section.row; });
    if (found == rows.end() || sheet_->table().number(*found) != section.row) return std::nullopt;
    return *found;
  }

  /// Of a section on several rows, a meeting keeps the text of every row that had its hours.
  [[nodiscard]] std::string passed_through(const Section& section, std::size_t first_row, Meeting meeting,
                                           std::size_t column) const {
    const Table& input = sheet_->table();
    const auto later = semester_.source->later_rows.find(section.row);
    if (later == semester_.source->later_rows.end()) return std::string(input.at(first_row, column));
    std::vector<std::string_view> cells;
    const auto gather = [&](std::size_t row) {
      const auto cell = input.at(row, column);
      const Block& had = sheet_->time(row).meetings;
      const auto same_hours = [&](Meeting other) {
        return other.start == meeting.start && other.end == meeting.end;
      };
      if (std::any_of(had.begin(), had.end(), same_hours) &&
          std::find(cells.begin(), cells.end(), cell) == cells.end()) {
        cells.push_back(cell);
      }
    };
    gather(first_row);
    std::for_each(later->second.begin(), later->second.end(), gather);
    if (cells.empty()) cells.push_back(input.at(first_row, column));
    std::string text;
    for (const auto cell : cells) {
      if (!cell.empty()) append_item(text, cell);
    }
    return text;
  }

  const Semester& semester_;
  const Sheet* sheet_ = nullptr;
  std::vector<OutputColumn> columns_;
};

}  // namespace

Table timetable_table(const Semester& semester, const Timetable& timetable) {
  const auto& placements = timetable.placements;
  if (placements.size() != semester.sections.size()) {
    throw std::invalid_argument("the timetable does not have one placement for each section");
  }
  const TimetableLayout layout(semester,
                               std::any_of(placements.begin(), placements.end(),
                                           [](const Placement& place) { return !place.room.empty(); }));
  Table table;
  layout.add_header(table);
  for (std::size_t id = 0; id < placements.size(); ++id) {
    const auto& [block, room] = placements[id];
    if (block.empty()) layout.add_row(table, semester.sections[id], {}, room);
    for (const Meeting& meeting : block) layout.add_row(table, semester.sections[id], meeting, room);
  }
  return table;
}

}  // namespace horario::detail
