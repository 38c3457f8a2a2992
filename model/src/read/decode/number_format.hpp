// What a spreadsheet's number format says that a number is.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace horario::detail {

struct NumberFormat {
  enum class Kind : std::uint8_t { number, time, date };
  Kind kind = Kind::number;
  std::string mask = {};  ///< Such as `000` or `00:00`, for whole numbers. Empty if there is none.
};

[[nodiscard]] NumberFormat built_in_format(std::size_t id);
[[nodiscard]] NumberFormat parse_number_format(std::string_view code);

/// `07:30`, `2020-01-13`, `01` or `2.5`. Decimals are never rounded to those that the format shows.
[[nodiscard]] std::string show_number(double value, const NumberFormat& format, bool dates_from_1904);

/// Whether show_number gives a date. Less than a day is a time in any format.
[[nodiscard]] bool is_date(double value, const NumberFormat& format);

}  // namespace horario::detail
