// What each column of a sheet is for, since `1,200` is the number 1200 as a size and `2.10` is not 2.1 as a
// room.
#pragma once

#include <map>
#include <utility>

#include "read/decode/cell_grid.hpp"
#include "read/decode/number_format.hpp"

namespace horario::detail {

struct ColumnUse {
  enum class Kind : std::uint8_t { unknown, name, quantity, clock, days };
  Kind kind = Kind::unknown;
  bool refuses_dates = false;  ///< People type things like `1-8` here, which a spreadsheet takes for a date.
  bool opens_span = false;     ///< The `from` of a window or an absence, which may last all day.
};

/// Takes for the header the row with the most known headings, as the reader of sheets does later.
class ColumnUses {
 public:
  /// Cells come row by row.
  void hear(CellPlace place, std::string_view text);
  /// By the rows above `place`.
  [[nodiscard]] ColumnUse use_at(CellPlace place);

 private:
  struct Header {
    std::map<std::uint32_t, ColumnUse> uses;
    std::size_t known = 0;
  };

  void go_to_row(Row row);

  Header best_;
  Header current_;
  Row row_ = 0;
  std::size_t rows_heard_ = 0;
};

/// The text of a number that is no date or time: what it shows, as far as its column can take that.
[[nodiscard]] std::string number_in_column(double value, const NumberFormat& format, ColumnUse use);

/// The same for a time, given as shown_moment spells it.
[[nodiscard]] std::string time_in_column(std::string shown, ColumnUse use);

/// The same for a text.
[[nodiscard]] std::string text_in_column(std::string text, const NumberFormat& format, ColumnUse use);

}  // namespace horario::detail
