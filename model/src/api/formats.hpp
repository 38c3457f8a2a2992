// The formats of timetable files, by extension.
#pragma once

#include <horario/model/publish.hpp>

namespace horario::detail {

struct FileFormat {
  std::string_view extension;
  std::string (*one)(const Semester&, const Timetable&, const PublishOptions&);
  std::string (*several)(const Semester&, std::span<const NamedTimetable>, const Language&);
};

/// Null if the extension is unknown.
[[nodiscard]] const FileFormat* format_of(std::string_view path);
/// ".html, .xlsx or .csv"
[[nodiscard]] Text known_extensions();

}  // namespace horario::detail
