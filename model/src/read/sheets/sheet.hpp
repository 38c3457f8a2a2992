// A table whose header has been found, so that cells can be asked for by meaning.
#pragma once

#include <optional>

#include "base/problems.hpp"
#include "base/strings.hpp"
#include "base/table.hpp"
#include "read/cells/rooms.hpp"
#include "read/sheets/layout.hpp"

namespace horario::detail {

struct HeaderHints {
  std::vector<ColumnChoice> columns;
  /// Whether courses go by code where there is a name too. A timetable must follow its semester in this.
  std::optional<bool> by_code;
  bool beside_export = false;  ///< Whether this is a timetable, and its semester an export.
};

/// One meeting of a row of sections.
struct Sitting {
  Meeting meeting;
  std::string rooms{};  ///< A list.
  DateRange dates{};
  Weeks weeks = all_weeks;  ///< As far as its own cell or its part of term says.
  std::size_t group = 0;    ///< Of the layout.
};

struct RowTime {
  Block meetings;
  bool written = false;  ///< Even if it was at fault.
  std::vector<Sitting> sittings{};
  DateRange dates{};        ///< Of a row with no time.
  Weeks weeks = all_weeks;  ///< As far as its part of term says.

  [[nodiscard]] bool has_room() const {
    return std::any_of(sittings.begin(), sittings.end(), [](const Sitting& s) { return !s.rooms.empty(); });
  }
};

class Sheet {
 public:
  /// Finds the header, the columns and the times. Nothing, and an error in `problems`, if the header does not
  /// fit `schema`.
  static std::optional<Sheet> find_header(Table table, Text file, const Schema& schema, Problems& problems,
                                          const HeaderHints& hints = {});

  /// As messages name it.
  [[nodiscard]] const Text& file() const { return file_; }
  [[nodiscard]] const Table& table() const { return table_; }
  /// The rows of the table that lie below the header and hold anything.
  [[nodiscard]] const std::vector<std::size_t>& rows() const { return rows_; }
  /// Whether it lists sections but no structures, and so is read by what it holds. See docs/exports.md.
  [[nodiscard]] bool is_export() const { return is_export_; }
  /// Whether its course and times are headed just as Horario heads them.
  [[nodiscard]] bool is_plain() const { return plain_; }
  /// Whether it is an export that was not written for Horario. Then a row may be no meeting, and half a time
  /// counts as none.
  [[nodiscard]] bool is_lenient() const { return is_export_ && !plain_; }

  /// Whether any column says when.
  [[nodiscard]] bool has_schedule() const {
    return has(Field::time) || has(Field::start) || has(Field::days) || !layout_.day_columns.empty();
  }

  [[nodiscard]] std::size_t width() const { return table_.width(header_); }
  [[nodiscard]] std::string_view heading(std::size_t column) const { return table_.at(header_, column); }
  [[nodiscard]] std::optional<std::size_t> column_headed(std::string_view typed) const;
  [[nodiscard]] bool has_heading(std::string_view typed) const { return column_headed(typed).has_value(); }
  [[nodiscard]] std::optional<Field> field_at(std::size_t column) const { return main().field_at(column); }
  [[nodiscard]] bool has(Field field) const { return main().has(field); }
  [[nodiscard]] std::size_t column_of(Field field) const { return main()[field]; }
  [[nodiscard]] const Layout& layout() const { return layout_; }
  [[nodiscard]] const HeaderHints& hints() const { return hints_; }

  /// Whether the user has said that no column is the field.
  [[nodiscard]] bool refuses(Field field) const;
  /// Whether the user has said which is.
  [[nodiscard]] bool is_chosen(Field field) const;
  [[nodiscard]] bool is_own_heading(Field field) const {
    return has(field) && plain_words(heading(field)) == name_of(field);
  }
  /// Whether the column is read for anything.
  [[nodiscard]] bool is_taken(std::size_t column) const;
  /// Whether the column says when, where or with whom in a form that a timetable replaces.
  [[nodiscard]] bool is_superseded(std::size_t column) const;
  /// Each field that is read, with each of its headings.
  [[nodiscard]] std::vector<ColumnChoice> columns_taken() const;

  /// The trimmed cell; empty if there is no such column.
  [[nodiscard]] std::string_view text(std::size_t row, Field field) const {
    constexpr std::array named{Field::course, Field::section, Field::room, Field::calendar_term};
    const auto place = static_cast<std::size_t>(std::find(named.begin(), named.end(), field) - named.begin());
    return place < named.size() && named_.rows() != 0 ? named_.at(row, place)
                                                      : trim(table_.at(row, column_of(field)));
  }
  /// Whether the row names no section, and so is of the one above.
  [[nodiscard]] bool continues(std::size_t row) const {
    return std::binary_search(continued_.begin(), continued_.end(), row);
  }
  [[nodiscard]] const RowTime& time(std::size_t row) const { return times_[row]; }

  [[nodiscard]] InputProblem problem(std::size_t row, std::size_t column, Text reason, Text fix) const;
  /// The field's heading as the file spells it.
  [[nodiscard]] std::string_view heading(Field field) const {
    return has(field) ? trim(heading(column_of(field))) : name_of(field);
  }

 private:
  Sheet(Table table, Text file);
  [[nodiscard]] const Columns& main() const { return layout_.groups.front(); }
  void set_column(Field field, std::size_t column) { layout_.groups.front()[field] = column; }
  [[nodiscard]] InputProblem header_problem(std::size_t column, Text reason, Text fix) const;

  // In sheet_header.cpp.
  void find_header_row(const Schema& schema, Problems& problems);
  void find_known_columns(const Schema& schema, Problems& problems);
  void find_column(Field field, const std::vector<std::string>& headings, Problems& problems);
  void find_day_columns();
  void find_course(Problems& problems);
  void note_choice(Field field, std::size_t rival, Problems& problems) const;

  // In sheet_rows.cpp.
  [[nodiscard]] bool is_heading_or_total(std::size_t row) const;
  void fill_in_dittos();
  void drop_headings_and_totals(Problems& problems);
  void drop_cancelled(Problems& problems);
  void name_rows();

  void report_missing_columns(const Schema& schema, Problems& problems) const;
  void report_other_columns(const Schema& schema, Problems& problems) const;
  void report_long_rows(Problems& problems) const;

  Table table_;
  Text file_;
  std::size_t header_ = 0;
  std::vector<std::size_t> rows_;
  Layout layout_;
  HeaderHints hints_;
  bool is_export_ = false;
  bool plain_ = false;
  Table named_;  ///< The course, section, room and calendar term of each row, unless they are just its cells.
  std::vector<std::size_t> continued_;
  std::vector<RowTime> times_;
};

/// Loads the file at `path` and finds its header.
[[nodiscard]] std::optional<Sheet> load_sheet(const std::string& path, const Schema& schema,
                                              Problems& problems, const HeaderHints& hints = {});

}  // namespace horario::detail
