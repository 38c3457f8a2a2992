// A FET file as Horario's own tables. docs/fet.md says what becomes of each of its parts.
#pragma once

#include <memory>

#include "base/problems.hpp"
#include "base/table.hpp"
#include "read/fet/file.hpp"

namespace horario::detail::fet {

struct Converted {
  explicit Converted(std::string bytes) : file(std::move(bytes)) {}

  File file;
  std::vector<std::pair<std::string_view, Table>> tables;  ///< By their names, the sections first.
};

[[nodiscard]] bool is_fet_path(std::string_view path);

/// Null if `problems` gets an error, as it does for each hard constraint that cannot be stated. Throws
/// Unreadable.
[[nodiscard]] std::shared_ptr<const Converted> convert(std::string bytes, const std::string& path,
                                                       Problems& problems);

/// The times and rooms to which the file locks its activities, as a timetable. Throws Unreadable.
[[nodiscard]] std::optional<Table> locked_timetable(std::string bytes, const std::string& path,
                                                    Problems& problems);

}  // namespace horario::detail::fet
