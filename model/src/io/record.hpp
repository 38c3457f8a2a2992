// One row of a sheet, read as values. Whatever is wrong with a cell is reported with its place.
#pragma once

#include <optional>

#include "io/cells.hpp"
#include "io/sheet.hpp"

namespace horario::detail {

class Record {
 public:
  Record(const Sheet& sheet, std::size_t row, Problems& problems)
      : sheet_(&sheet), row_(row), problems_(&problems) {}

  [[nodiscard]] Row number() const { return sheet_->table().number(row_); }
  [[nodiscard]] std::string_view text(Field field) const { return sheet_->text(row_, field); }
  [[nodiscard]] Items items(Field field) const { return split_list(text(field)); }

  /// The text, with an error if there is none.
  [[nodiscard]] std::string_view required(Field field) const;

  /// Nothing if the cell is blank, or if it is malformed, which is an error.
  template <class Value>
  std::optional<Value> value(Field field, std::optional<Value> (*parse)(std::string_view), const char* reason,
                             const char* fix) const {
    if (text(field).empty()) return std::nullopt;
    auto parsed = parse(text(field));
    if (!parsed) error(field, reason, fix);
    return parsed;
  }

  /// Whether any of `days`, `start` and `end` is filled.
  [[nodiscard]] bool has_time() const;
  /// The days and the two times, all required.
  [[nodiscard]] std::optional<Meeting> meeting(Field start = Field::start, Field end = Field::end) const;

  void error(Field field, std::string reason, std::string fix) const;
  /// An error in one item of a list.
  void error(Field field, std::string_view item, std::string reason, std::string fix) const;
  void warn(Field field, std::string reason, std::string fix) const;

 private:
  [[nodiscard]] InputProblem problem(Field field, std::string_view item, std::string reason,
                                     std::string fix) const;
  [[nodiscard]] std::optional<Minute> time(Field field) const;

  const Sheet* sheet_;
  std::size_t row_;
  Problems* problems_;
};

/// Adds `meeting` to `block`, keeping the canonical form. False, with no change, if the two share a minute.
[[nodiscard]] bool add_meeting(Block& block, Meeting meeting);

}  // namespace horario::detail
