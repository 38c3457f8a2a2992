#include "write/tables/timetable_table.hpp"

#include <algorithm>
#include <stdexcept>

#include "base/candidates.hpp"
#include "base/describe.hpp"
#include "base/locks.hpp"
#include "base/parts.hpp"
#include "read/cells/cells.hpp"
#include "read/cells/placeholders.hpp"
#include "read/semester/lock_column.hpp"
#include "read/sheets/source.hpp"
#include "write/tables/section_cells.hpp"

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

/// If `id` is a term of a sum and has no time, the terms of that sum that have none.
Ids untimed_terms(const Semester& semester, const Timetable& timetable, Id id) {
  const Section& own = semester.sections[id];
  Ids terms;
  if (!own.own_days || own.row == 0 || !timetable.placements[id].block.empty()) return terms;
  for (Id part = first_part(semester, id), end = end_of_parts(semester, part); part != end; ++part)
    if (semester.sections[part].row == own.row && timetable.placements[part].block.empty())
      terms.push_back(part);
  return terms;
}

/// A cell as the section has it, rather than as it was typed.
std::string spell_field(const Semester& semester, const Section& section, Field field) {
  std::string text;
  if (field == Field::professor) {
    text = professor_names(semester, section);
  } else if (field == Field::structure) {
    for (const Id id : section.structures) append_item(text, semester.structures[id].name);
  } else if (field == Field::term && section.term) {
    text = std::to_string(*section.term);
  } else if (field == Field::meets_with && section.meets_with) {
    text = semester.meets_with[*section.meets_with];
  } else if (field == Field::weeks) {
    // On a later row, a blank would repeat the first.
    const bool differs = section.part_of && semester.sections[*section.part_of].weeks != section.weeks;
    text = differs && section.weeks == all_weeks ? "1-64" : format_weeks(section.weeks);
  } else if (field == Field::first_date || field == Field::last_date) {
    text = format_date(field == Field::first_date ? section.dates.first : section.dates.last);
  } else if (field == Field::calendar_term) {
    text = section.calendar_term;
  }
  return text;
}

class TimetableLayout {
 public:
  TimetableLayout(const Semester& semester, const Timetable& timetable, TableUse use)
      : semester_(semester),
        timetable_(timetable),
        use_(use),
        locks_(use == TableUse::timetable && !timetable.locked.empty()) {
    using enum Field;
    if (semester.source && semester.source->sections) sheet_ = &*semester.source->sections;
    if (sheet_ != nullptr) {
      for (std::size_t i = 0; i < sheet_->width(); ++i) {
        const auto field = sheet_->field_at(i);
        if (!sheet_->is_superseded(i))
          columns_.push_back({field && *field <= calendar_term ? field : std::nullopt, i});
      }
    } else {
      for (const Field field : {course, professor, term, structure, weeks, meets_with})
        columns_.push_back({field});
    }
    if (find(section) == columns_.end()) columns_.insert(find(course) + 1, {section});
    const auto any = [&](auto test) {
      return std::any_of(semester.sections.begin(), semester.sections.end(), test);
    };
    const auto need = [&](Field field, bool needed) {
      if (needed && find(field) == columns_.end()) columns_.push_back({field});
    };
    need(professor, any([](const Section& s) { return !s.professors.empty(); }) && sheet_ != nullptr &&
                        sheet_->is_export());
    need(professor, any([](const Section& s) { return !s.candidates.empty(); }));
    need(calendar_term, any([](const Section& s) { return !s.calendar_term.empty(); }));
    need(weeks, any([](const Section& s) { return s.weeks != all_weeks; }));
    for (const Field field : {first_date, last_date})
      need(field, any([](const Section& s) { return is_dated(s.dates); }));
    // The column also keeps an export from being combined again. With no room, only it says what is one
    // class.
    need(meets_with, use == TableUse::next_term
                         ? !semester.meets_with.empty()
                         : sheet_ != nullptr && sheet_->is_export() &&
                               (sheet_->refuses(meets_with) ||
                                any([](const Section& s) { return s.meets_with && s.room.empty(); })));
    const bool with_rooms =
        std::ranges::any_of(timetable.placements, [](const Placement& place) { return !place.room.empty(); });
    for (const Field field : {days, start, end, room}) need(field, field != room || with_rooms);
  }

  void add_header(Table& table) const {
    for (const auto& [field, input] : columns_)
      table.add(field ? std::string(name_of(*field)) : own_heading(input));
    if (locks_) table.add(lock_heading(semester_));
    table.end_row(1);
  }

  /// A meeting on no days leaves the times blank.
  void add_row(Table& table, Id id, Meeting meeting, std::string_view room) const {
    const Section& section = semester_.sections[id];
    const auto row = input_row(section);
    const bool later = first_part(semester_, id) != id;
    for (const auto& [field, input] : columns_) {
      if (!field) {
        table.add(row ? passed_through(id, *row, meeting, input) : "");
      } else if (field == Field::course || field == Field::section) {
        table.add(field == Field::course ? section.course : section.name);
      } else if (field == Field::days) {
        table.add(meeting.days == 0 ? "" : format_days(meeting.days));
      } else if (field == Field::start || field == Field::end) {
        table.add(meeting.days == 0 ? "" : format_time(field == Field::start ? meeting.start : meeting.end));
      } else if (const auto rest = field == Field::structure ? rest_of_sum(id) : std::nullopt) {
        table.add(*rest);
      } else if (field == Field::room || field == Field::professor) {
        const auto written = row ? sheet_->text(*row, *field) : "";
        std::string text = field == Field::room        ? std::string(room)
                           : is_spelt(section, *field) ? spell_field(semester_, section, *field)
                                                       : std::string(written);
        if (text.empty() && is_placeholder(*field, written)) text = written;
        // On a later row, a blank would repeat the first.
        table.add(text.empty() && later && meeting.days != 0 ? "TBA" : text);
      } else if (const auto term = field == Field::calendar_term ? typed_term(row) : ""; !term.empty()) {
        table.add(term);
      } else {
        // In a semester of our own, the rows of a section must agree in these.
        const bool shared = use_ == TableUse::next_term &&
                            FieldSet{Field::program, Field::term, Field::size}.contains(*field);
        const auto source = shared ? input_row(semester_.sections[first_part(semester_, id)]) : row;
        table.add(is_spelt(section, *field) ? spell_field(semester_, section, *field)
                                            : std::string(sheet_->text(source.value_or(0), *field)));
      }
    }
    if (locks_) table.add(is_locked(semester_, timetable_, id) ? "yes" : "");
    table.end_row(static_cast<Row>(table.rows() + 1));
  }

 private:
  std::vector<OutputColumn>::iterator find(Field field) {
    return std::find_if(columns_.begin(), columns_.end(),
                        [&](const auto& column) { return column.field == field; });
  }

  /// The structure of a row with no time: the whole sum would ask again for the terms that have one.
  [[nodiscard]] std::optional<std::string> rest_of_sum(Id id) const {
    const Ids terms = untimed_terms(semester_, timetable_, id);
    if (terms.empty()) return std::nullopt;
    std::string sum;
    for (const Id term : terms)
      sum += (sum.empty() ? "" : "+") + spell_field(semester_, semester_.sections[term], Field::structure);
    return sum;
  }

  /// The section itself has none if it is the only term, or spans several.
  [[nodiscard]] std::string_view typed_term(std::optional<std::size_t> row) const {
    return row ? trim(sheet_->table().at(*row, sheet_->column_of(Field::calendar_term))) : "";
  }

  /// Otherwise the cell is given as it was typed.
  [[nodiscard]] bool is_spelt(const Section& section, Field field) const {
    if (!input_row(section) || !sheet_->has(field) || field > Field::features) return true;
    if (field == Field::meets_with) return use_ == TableUse::next_term;
    if (field == Field::professor && !section.candidates.empty()) return true;
    if (field == Field::weeks && sheet_->has(Field::part_of_term)) return true;
    return (field == Field::professor || field == Field::weeks) && (sheet_->is_export() || section.part_of);
  }

  /// Whether a cell that names nothing will still do so when it is read.
  [[nodiscard]] bool is_placeholder(Field field, std::string_view text) const {
    const bool as_export = use_ == TableUse::timetable && sheet_ != nullptr && sheet_->is_export();
    if (field == Field::room) return as_export ? means_no_room(text) : is_unset(text);
    return as_export ? means_nobody(text) : is_nobody(text);
  }

  /// A column that was passed over must not be taken for a field when the table is read.
  [[nodiscard]] std::string own_heading(std::size_t input) const {
    std::string heading(sheet_->heading(input));
    const auto plain = plain_words(heading);
    const auto field = field_called(plain);
    if (!field) return heading;
    const bool is_own =
        plain == name_of(*field) &&
        (*field < Field::block || (*field > Field::features && *field <= Field::calendar_term));
    const bool written = std::any_of(columns_.begin(), columns_.end(),
                                     [&](const OutputColumn& c) { return c.field == field; });
    const auto is_namesake = [&](const OutputColumn& c) {
      return !c.field && c.input != input && sheet_->heading(c.input) == heading;
    };
    const bool comes_back =
        sheet_->refuses(*field) || (*field == Field::time && std::ranges::any_of(columns_, is_namesake)) ||
        (use_ == TableUse::next_term &&
         (FieldSet{Field::room, Field::time}.contains(*field) || (!written && *field < Field::block)));
    return (is_own && (written || *field < Field::block)) || comes_back ? heading + " (original)" : heading;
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
  [[nodiscard]] std::string passed_through(Id id, std::size_t first_row, Meeting meeting,
                                           std::size_t column) const {
    const Table& input = sheet_->table();
    const auto& parts = semester_.source->rows_of_parts;
    const auto rows = parts.find({semester_.sections[id].row, id - first_part(semester_, id)});
    if (rows == parts.end()) return std::string(input.at(first_row, column));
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
    std::for_each(rows->second.begin(), rows->second.end(), gather);
    if (cells.empty()) cells.push_back(input.at(first_row, column));
    std::string text;
    for (const auto cell : cells) {
      if (!cell.empty()) append_item(text, cell);
    }
    return text;
  }

  const Semester& semester_;
  const Timetable& timetable_;
  TableUse use_;
  bool locks_;
  const Sheet* sheet_ = nullptr;
  std::vector<OutputColumn> columns_;
};

}  // namespace

Id row_holder(const Semester& semester, const Timetable& timetable, Id id) {
  const Ids terms = untimed_terms(semester, timetable, id);
  return terms.empty() ? id : terms.front();
}

Table timetable_table(const Semester& semester, const Timetable& timetable, TableUse use) {
  const auto& placements = timetable.placements;
  if (placements.size() != semester.sections.size()) {
    throw std::invalid_argument("the timetable does not have one placement for each section");
  }
  const auto with_appointed = staffed(semester, timetable);
  const TimetableLayout layout(*with_appointed, timetable, use);
  Table table;
  layout.add_header(table);
  for (Id id = 0; id < placements.size(); ++id) {
    if (row_holder(semester, timetable, id) != id) continue;
    if (placements[id].block.empty()) layout.add_row(table, id, {}, placements[id].room);
    for (const auto& [meeting, room] : stays_of(timetable, id)) layout.add_row(table, id, meeting, room);
  }
  return table;
}

}  // namespace horario::detail
