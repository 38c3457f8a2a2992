// The violations of one timetable as the page lists them, and the views that show each.
#pragma once

#include <horario/model/check.hpp>
#include <span>

#include "write/json/json_writer.hpp"

namespace horario::detail {

class PageViolations {
 public:
  PageViolations(std::vector<Violation> violations, std::size_t sections);

  /// The member `violations` of the timetable.
  void write(JsonWriter& json) const;
  /// The positions in that list of those that a view shows. `name` is its English one.
  [[nodiscard]] std::vector<std::size_t> of_view(std::string_view kind, const std::string& name,
                                                 std::span<const Id> sections) const;

 private:
  std::vector<Violation> all_;
  std::vector<std::vector<std::size_t>> naming_;  ///< By section.
};

}  // namespace horario::detail
