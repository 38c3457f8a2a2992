// Days of the week by name in English, Spanish, Portuguese and French, or by initial.
#pragma once

#include <array>
#include <horario/model/time.hpp>
#include <optional>
#include <string_view>

#include "base/flat_map.hpp"

namespace horario::detail {

inline constexpr std::size_t day_alphabet_count = 7;

/// What a cell means in each alphabet of initials; no days where it means nothing.
using DayReadings = std::array<Days, day_alphabet_count>;

/// The cells of one file that name days. `M` is Monday, martes or miércoles, so all are heard before any is
/// read.
class DayColumn {
 public:
  struct Verdict {
    Days days = 0;       ///< None if the cell is malformed.
    Days rival = 0;      ///< Another reading that the column allows.
    bool likely = true;  ///< Whether `days` is the usual meaning, so that a rival is no reason to stop.
  };

  /// Under a Spanish heading, initials are not taken for English just because they could be.
  explicit DayColumn(bool spanish) : spanish_(spanish) {}

  /// Whether `text` names days in any alphabet. It must outlive the column, as must a cell that is heard.
  [[nodiscard]] bool could_be(std::string_view text);
  void hear(std::string_view cell);
  /// `cell` has been heard.
  [[nodiscard]] Verdict read(std::string_view cell) const;

 private:
  struct Cell {
    DayReadings as_range{};  ///< With `Mon-Wed` as three days.
    DayReadings as_list{};   ///< And as two.
    bool chained = false;
  };

  const Cell& study(std::string_view cell);

  FlatMap<std::string_view, Cell> cells_;
  unsigned alphabets_ = ~0U;  ///< Those that fit every cell.
  bool dashed_lists_ = false;
  bool spanish_;
};

/// Whether a heading could name one day.
[[nodiscard]] bool is_day_heading(std::string_view heading);

/// The day that `word` names in three letters or more; 0 if none.
[[nodiscard]] Days day_called(std::string_view word);

/// The day of each of the headings, in which order tells `T` from `T`. Empty if they are no week.
[[nodiscard]] std::vector<Days> days_of_headings(const std::vector<std::string_view>& headings);

}  // namespace horario::detail
