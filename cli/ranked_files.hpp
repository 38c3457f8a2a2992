// The files of -o when there may be several timetables, of a semester or of the competition.
#pragma once

#include "command.hpp"

namespace horario::cli {

/// The files for the timetable of this rank, from 1. With --alternatives, out.csv becomes out-2.csv.
[[nodiscard]] std::vector<std::string> files_of_rank(const Arguments& arguments, std::size_t rank);
/// With --alternatives, the pages: they are not numbered, and hold all.
[[nodiscard]] std::vector<std::string> pages_of_all(const Arguments& arguments);

struct RankedLine {
  Text cost;
  Text difference;
};

/// A line on each timetable found, and why there are fewer than `wanted`, if there are.
void tell_alternatives(const Arguments& arguments, const std::vector<RankedLine>& found, std::size_t wanted,
                       bool no_more);

}  // namespace horario::cli
