// The real weeks of the year in which some sections run: by their weeks, their dates and their calendar
// terms.
#pragma once

#include <boost/container/flat_map.hpp>
#include <span>
#include <vector>

#include "check/schedule.hpp"

namespace horario::detail {

/// The sections that meet in one week from Monday to Sunday, each with its meetings of that week.
using RealWeek = boost::container::flat_map<Id, Block>;

/// Of `sections`, which are placed. A week is left out if another has all its meetings.
[[nodiscard]] std::vector<RealWeek> fullest_real_weeks(const Schedule& schedule,
                                                       std::span<const Id> sections);

/// The meetings that those of `sections` have in `week`, sorted by start. The minutes of a class count once,
/// and so do those that pinned sections of one cross-list, or pinned parts of one section, have in common.
[[nodiscard]] std::vector<Meeting> counted_meetings(const Semester& semester, const RealWeek& week,
                                                    std::span<const Id> sections);

}  // namespace horario::detail
