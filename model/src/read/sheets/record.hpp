// One row of a sheet, read as values. Whatever is wrong with a cell is reported with its place.
#pragma once

#include <optional>

#include "read/cells/cells.hpp"
#include "read/sheets/sheet.hpp"

namespace horario::detail {

struct CellFault {
  Text reason;
  Text fix;
};

class Record {
 public:
  Record(const Sheet& sheet, std::size_t row, Problems& problems)
      : sheet_(&sheet), row_(row), problems_(&problems) {}

  [[nodiscard]] Row number() const { return sheet_->table().number(row_); }
  [[nodiscard]] std::string_view text(Field field) const { return sheet_->text(row_, field); }
  [[nodiscard]] Items items(Field field) const { return split_list(text(field)); }

  /// The text, with an error if there is none.
  [[nodiscard]] std::string_view required(Field field) const;

  /// Nothing if the cell is blank, or if it is malformed, which is an error. The words come from a function,
  /// so that a sound cell does not pay for them.
  template <class Value>
  std::optional<Value> value(Field field, std::optional<Value> (*parse)(std::string_view),
                             CellFault (*fault)()) const {
    const std::string_view cell = text(field);
    if (cell.empty()) return std::nullopt;
    auto parsed = parse(cell);
    if (!parsed) report(field, fault);
    return parsed;
  }

  /// The same for a whole number.
  [[nodiscard]] std::optional<int> count(Field field, Text (*fix)()) const;

  /// Blank if the cell says that there is none.
  [[nodiscard]] std::string_view room() const { return is_unset(text(Field::room)) ? "" : text(Field::room); }

  /// Whether the row tries to give a time.
  [[nodiscard]] bool has_time() const { return sheet_->time(row_).written; }
  /// With an error if the row gives no time. Empty too if its time is at fault, which the sheet has reported.
  [[nodiscard]] const Block& required_meetings() const;

  void error(Field field, Text reason, Text fix) const;
  /// An error in one item of a list.
  void error(Field field, std::string_view item, Text reason, Text fix) const;
  void warn(Field field, Text reason, Text fix) const;

 private:
  void report(Field field, CellFault (*fault)()) const;
  [[nodiscard]] InputProblem problem(Field field, std::string_view item, Text reason, Text fix) const;

  const Sheet* sheet_;
  std::size_t row_;
  Problems* problems_;
};

/// Adds `meeting` to `block`, keeping the canonical form. False, with no change, if the two share a minute.
[[nodiscard]] bool add_meeting(Block& block, Meeting meeting);

/// The same for several, of which some may have been added when it fails.
[[nodiscard]] bool add_meetings(Block& block, const Block& meetings);

}  // namespace horario::detail
