// Which column of a sheet holds what.
#pragma once

#include <horario/model/time.hpp>

#include "read/cells/schema.hpp"

namespace horario::detail {

/// Past every row's end.
inline constexpr std::size_t no_column = ~std::size_t{0};

/// A column for each field.
class Columns {
 public:
  Columns() { columns_.fill(no_column); }

  [[nodiscard]] std::size_t& operator[](Field field) { return columns_[static_cast<std::size_t>(field)]; }
  [[nodiscard]] std::size_t operator[](Field field) const {
    return columns_[static_cast<std::size_t>(field)];
  }
  [[nodiscard]] bool has(Field field) const { return (*this)[field] != no_column; }
  [[nodiscard]] std::optional<Field> field_at(std::size_t column) const {
    const auto found = std::find(columns_.begin(), columns_.end(), column);
    if (found == columns_.end()) return std::nullopt;
    return static_cast<Field>(found - columns_.begin());
  }

  Days days = 0;  ///< If their headings name the day, as `Monday start` does.

 private:
  std::array<std::size_t, field_names.size()> columns_{};
};

struct Layout {
  /// The first has every field. Each other is a further meeting of the row, such as `Days2` and `Room2`.
  std::vector<Columns> groups{Columns()};
  std::vector<std::pair<std::size_t, Days>> day_columns;  ///< Named after a day.
  std::vector<std::size_t> day_rooms;                     ///< Empty, or one for each of those.
  std::vector<std::size_t> more_professors;
  std::vector<std::size_t> term_columns;  ///< Together they name the calendar term.
  std::vector<std::size_t> qualifiers;    ///< They tell sections of one name apart, as a campus does.
  std::vector<std::size_t> copies;        ///< They say again when a row meets.
  std::size_t subject = no_column;        ///< It goes before the course's number.
  std::size_t kind = no_column;           ///< Lecture, lab or exam. It is only consulted, so stays free.
  bool keyed = false;                     ///< Whether each section has a unique key.
};

}  // namespace horario::detail
