// What was read, so that nobody takes a verdict for more than it is.
#pragma once

#include <horario/model/check.hpp>

#include "base/wording.hpp"
#include "write/json/common_members.hpp"

namespace horario::detail {

/// A line of counts, one of columns, and one for the sections that were taken as one class unasked.
[[nodiscard]] Texts reading_lines(const Semester& semester, const Coverage& coverage);
/// The member `read`.
void write_reading(JsonWriter& json, const Semester& semester, const Coverage& coverage,
                   const WriteSection& section);

/// The violations of each kind, listed or not, in the order of their first.
[[nodiscard]] std::vector<std::pair<std::string_view, std::size_t>> counts_by_kind(const Report& report);

}  // namespace horario::detail
