#include "base/limits.hpp"

#include <fmt/core.h>

#include <set>

namespace horario::detail {

void require_at_most(std::size_t count, std::size_t most, const char* what) {
  if (count <= most) return;
  throw Unreadable{fmt::format("has more than {} {}", most, what),
                   "Check that it is the right file, or delete what is not needed"};
}

void check_size(const Semester& semester, const std::string& path, Purpose purpose, Problems& problems) {
  const auto check = [&](std::size_t count, std::size_t most, const char* what, const char* fix) {
    if (count <= most) return;
    problems.errors.push_back(
        {path, 0, "", "", fmt::format("has {} {}, and the limit is {}", count, what, most), fix});
  };
  check(semester.sections.size(), limits::sections, "sections",
        "Split it into faculties that share no professors");
  check(semester.blocks.size(), limits::blocks, "blocks", "Offer fewer structures or starting times");
  std::size_t requests = 0;
  for (const Student& student : semester.students)
    requests += student.courses.size() * static_cast<std::size_t>(student.count);
  check(requests, limits::requests, "requests of a student for a course", "Check the counts of its students");
  std::size_t candidates = 0;
  for (const Section& section : semester.sections)
    candidates = std::max(candidates, section.candidates.size());
  if (purpose == Purpose::solve)
    check(candidates * semester.blocks.size(), limits::staffed_blocks,
          "ways to give a section a block and a candidate", "List fewer candidates for each section");
  if (purpose != Purpose::solve || semester.sections.size() <= limits::pinned_times) return;
  std::set<Block> pins;
  for (const Section& section : semester.sections)
    if (!section.pin.empty()) pins.insert(section.pin);
  check(pins.size(), limits::pinned_times, "different pinned times",
        "Use horario check, which has no such limit, or solve it in parts");
}

}  // namespace horario::detail
