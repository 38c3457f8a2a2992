#include "base/limits.hpp"

#include <algorithm>
#include <set>

#include "base/wording.hpp"

namespace horario::detail {
namespace {

Text more_than(std::size_t most, Counted what) {
  switch (what) {
    case Counted::rows:
      return tr("has more than {} rows", most);
    case Counted::columns:
      return tr("has more than {} columns", most);
    case Counted::cells:
      return tr("has more than {} cells", most);
    case Counted::merged_cells:
      return tr("has more than {} merged cells", most);
    case Counted::sheet_bytes:
      return tr("has more than {} bytes of text in a sheet", most);
    case Counted::sheets:
      return tr("has more than {} sheets", most);
    case Counted::strings:
      return tr("has more than {} strings", most);
    case Counted::styles:
      return tr("has more than {} styles", most);
    case Counted::xml_levels:
      return tr("has more than {} levels of XML", most);
    case Counted::tag_bytes:
      return tr("has more than {} bytes in one XML tag", most);
    case Counted::rooms:
      return tr("has more than {} rooms", most);
    case Counted::classes:
      return tr("has more than {} classes", most);
    case Counted::blocks:
      return tr("has more than {} ways to give an activity its hours", most);
    case Counted::xml_elements:
      return tr("has more than {} elements of XML", most);
    case Counted::links:
      return tr("has more than {} links between its activities, students and constraints", most);
  }
  return {};
}

}  // namespace

void throw_too_many(std::size_t most, Counted what) {
  throw Unreadable{more_than(most, what),
                   tr("Check that it is the right file, or delete what is not needed")};
}

void check_size(const Semester& semester, const std::string& path, Purpose purpose, Problems& problems) {
  const auto refuse = [&](Text count, std::size_t most, Text fix) {
    problems.refuse(path, tr("has {}, and the limit is {}", std::move(count), most), std::move(fix));
  };
  if (semester.sections.size() > limits::sections)
    refuse(n_sections(semester.sections.size()), limits::sections,
           tr("Split it into faculties that share no professors"));
  if (semester.blocks.size() > limits::blocks)
    refuse(tr_n("{} block", "{} blocks", semester.blocks.size()), limits::blocks,
           tr("Offer fewer structures or starting times"));
  std::size_t requests = 0;
  for (const Student& student : semester.students)
    requests += student.courses.size() * static_cast<std::size_t>(student.count);
  if (requests > limits::requests)
    refuse(tr("{} requests of a student for a course", requests), limits::requests,
           tr("Check the counts of its students"));
  if (purpose != Purpose::solve) return;
  std::size_t candidates = 0;
  for (const Section& section : semester.sections)
    candidates = std::max(candidates, section.candidates.size());
  if (const std::size_t ways = candidates * semester.blocks.size(); ways > limits::staffed_blocks)
    refuse(tr("{} ways to give a section a block and a candidate", ways), limits::staffed_blocks,
           tr("List fewer candidates for each section"));
  if (semester.sections.size() <= limits::pinned_times) return;
  std::set<Block> pins;
  for (const Section& section : semester.sections)
    if (!section.pin.empty()) pins.insert(section.pin);
  if (pins.size() > limits::pinned_times)
    refuse(tr("{} different pinned times", pins.size()), limits::pinned_times,
           tr("Use horario check, which has no such limit, or solve it in parts"));
}

}  // namespace horario::detail
