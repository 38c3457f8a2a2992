// A spreadsheet saves `01` as `1`, so a timetable may spell a name with other zeros than its semester does.
#pragma once

#include <span>

#include "base/names.hpp"
#include "read/sheets/sheet.hpp"

namespace horario::detail {

/// A course and a section on a row of a timetable, or else a course or a room and a blank.
struct TypedName {
  NamePair name;
  std::size_t row = 0;
};

/// The known name that each typed one stands for.
using Respellings = FlatMap<NamePair, NamePair, NamePairHash>;

/// Takes a typed name that is not `known` for one that differs only in leading zeros and is typed nowhere.
/// That draws one warning, and any doubt an error. `field` is the column that they cite.
[[nodiscard]] Respellings match_leading_zeros(const IdByNames& known, std::span<const TypedName> typed,
                                              const Sheet& sheet, Field field, Problems& problems);

}  // namespace horario::detail
