// A table whose header has been found, so that cells can be asked for by meaning.
#pragma once

#include <optional>

#include "base/problems.hpp"
#include "base/strings.hpp"
#include "base/table.hpp"
#include "read/cells/schema.hpp"

namespace horario::detail {

struct HeaderHints {
  std::vector<ColumnChoice> columns;
  /// Whether courses go by code where there is a name too. A timetable must follow its semester in this.
  std::optional<bool> by_code;
};

struct RowTime {
  Block meetings;
  bool written = false;  ///< Even if it was at fault.
};

class Sheet {
 public:
  /// Nothing, and an error in `problems`, if the header does not fit `schema`.
  static std::optional<Sheet> find_header(Table table, std::string file, const Schema& schema,
                                          Problems& problems, const HeaderHints& hints = {});

  [[nodiscard]] const std::string& file() const { return file_; }
  [[nodiscard]] const Table& table() const { return table_; }
  /// The rows of the table that lie below the header and hold anything.
  [[nodiscard]] const std::vector<std::size_t>& rows() const { return rows_; }

  [[nodiscard]] std::size_t width() const { return table_.width(header_); }
  [[nodiscard]] std::string_view heading(std::size_t column) const { return table_.at(header_, column); }
  [[nodiscard]] std::optional<Field> field_at(std::size_t column) const;
  [[nodiscard]] bool has(Field field) const { return column_of(field) != absent; }

  /// The trimmed cell; empty if there is no such column.
  [[nodiscard]] std::string_view text(std::size_t row, Field field) const {
    if (field == Field::course && subject_ != absent) return joined_.at(row, 0);
    if (field == Field::room && building_ != absent) return joined_.at(row, 1);
    return trim(table_.at(row, column_of(field)));
  }

  [[nodiscard]] const RowTime& time(std::size_t row) const { return times_[row]; }
  [[nodiscard]] const HeaderHints& hints() const { return hints_; }
  /// The columns that are named after a day.
  [[nodiscard]] const std::vector<std::pair<std::size_t, Days>>& day_columns() const { return day_columns_; }
  /// Whether the column says when or where in a form that a timetable replaces.
  [[nodiscard]] bool is_superseded(std::size_t column) const;
  /// Past every row's end if there is no such column.
  [[nodiscard]] std::size_t column_of(Field field) const { return columns_[static_cast<std::size_t>(field)]; }
  [[nodiscard]] InputProblem problem(std::size_t row, std::size_t column, std::string reason,
                                     std::string fix) const;

  /// The field's heading as the file spells it.
  [[nodiscard]] std::string_view heading(Field field) const {
    return has(field) ? trim(heading(column_of(field))) : name_of(field);
  }

 private:
  static constexpr std::size_t absent = ~std::size_t{0};

  Sheet(Table table, std::string file);
  void set_column(Field field, std::size_t column) { columns_[static_cast<std::size_t>(field)] = column; }
  [[nodiscard]] InputProblem header_problem(std::size_t column, std::string reason, std::string fix) const;
  void find_header_row(const Schema& schema, Problems& problems);
  void find_columns(const Schema& schema, Problems& problems);
  void find_course(Problems& problems);
  void find_day_columns();
  void note_choice(Field field, std::size_t rival, Problems& problems) const;
  void report_missing_columns(const Schema& schema, Problems& problems) const;
  void join_columns();
  void find_column(Field field, const std::vector<std::string>& headings, Problems& problems);
  void report_other_columns(const Schema& schema, Problems& problems) const;
  void report_long_rows(Problems& problems) const;

  Table table_;
  std::string file_;
  std::size_t header_ = 0;
  std::vector<std::size_t> rows_;
  std::array<std::size_t, field_names.size()> columns_{};
  HeaderHints hints_;
  std::vector<std::pair<std::size_t, Days>> day_columns_;
  std::size_t subject_ = absent;   ///< The column that goes before the course's number.
  std::size_t building_ = absent;  ///< And before the room's.
  Table joined_;                   ///< The course and room of each row, if either has two columns.
  std::vector<RowTime> times_;
};

/// Loads the file at `path` and finds its header.
[[nodiscard]] std::optional<Sheet> load_sheet(const std::string& path, const Schema& schema,
                                              Problems& problems, const HeaderHints& hints = {});

}  // namespace horario::detail
