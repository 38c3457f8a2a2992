// Sections with candidates. A block that one may take is copied for each, so that a time says who teaches
// too.
#include <algorithm>
#include <numeric>
#include <optional>
#include <span>
#include <vector>

#include "base/candidates.hpp"
#include "compile/semester.hpp"

namespace horario::detail {

void CompiledSemester::copy_for_candidates() {
  const std::vector<Section>& sections = semester.sections;
  // A class may have its candidates from one section and its blocks from another.
  std::vector<std::size_t> of_label(semester.meets_with.size());
  for (Id id = 0; id < sections.size(); ++id)
    if (const auto label = sections[id].meets_with)
      of_label.at(*label) = std::max(of_label.at(*label), candidates_[id].size());
  std::vector<std::size_t> of_structure(semester.structures.size());
  std::vector<std::size_t> wanted(own_blocks_.size(), 1);
  const auto raise = [](std::size_t& most, std::size_t count) { most = std::max(most, count); };
  for (Id id = 0; id < sections.size(); ++id) {
    const std::size_t count =
        sections[id].meets_with ? of_label[*sections[id].meets_with] : candidates_[id].size();
    if (!sections[id].pin.empty()) raise(wanted[pins_[id]], count);
    for (const Id structure : sections[id].pin.empty() ? sections[id].structures : Ids())
      raise(of_structure.at(structure), count);
  }
  for (Id id = 0; id < of_structure.size(); ++id)
    for (const Id block : semester.structures[id].blocks)
      raise(wanted.at(time_of_block_.empty() ? block : time_of_block_.at(block)), of_structure[id]);
  for (Time time = 0; time < wanted.size(); ++time) {
    first_copy_.push_back(static_cast<Time>(own_blocks_.size()));
    own_blocks_.insert(own_blocks_.end(), wanted[time] - 1, Block(own_blocks_[time]));
  }
  first_copy_.push_back(static_cast<Time>(own_blocks_.size()));
}

void CompiledSemester::add_candidates() {
  if (candidates_.empty()) return;
  instance_.plain = false;
  vacancies_ = Lists<Id>(semester.professors.size(), [&](auto add) {
    for (Id id = 0; id < candidates_.size(); ++id)
      for (const Id professor : candidates_[id]) add(professor, id);
  });
  instance_.candidates = Lists<Id>(instance_.events, [&](auto add) {
    for (Event event = 0; event < instance_.events; ++event) {
      const auto vacant =
          std::ranges::find_if(members(event), [&](Id id) { return is_vacant(semester.sections[id]); });
      for (const Id professor : vacant != members(event).end() ? candidates_[*vacant] : Ids())
        add(event, professor);
    }
  });
  instance_.pick_of_time.resize(width());
  for (Time time = 0; time + 1 < first_copy_.size(); ++time)
    std::iota(instance_.pick_of_time.begin() + first_copy_[time],
              instance_.pick_of_time.begin() + first_copy_[time + 1], 1);
}

/// Each of `blocks` with each candidate who is not away then.
ValueSet CompiledSemester::staff(Event event, const ValueSet& blocks) const {
  if (std::ranges::none_of(members(event), [&](Id id) { return is_vacant(semester.sections[id]); }))
    return blocks;
  ValueSet open(width());
  for (std::size_t pick = 0; const Id professor : instance_.candidates[event]) {
    ValueSet own = blocks;
    for (const Id row : semester.unavailable.empty() ? std::span<const Id>() : absences_[professor])
      own -= instance_.times.overlapping(semester.unavailable[row].span);
    own.for_each([&](Time time) { open.insert(with_candidate(time, pick)); });
    ++pick;
  }
  return open;
}

/// A section stays at home with the candidate that it had, or with any if it had none of them.
Home CompiledSemester::home_of(const Timetable& old, Id section, Place place) const {
  Home home{class_of(section), place};
  if (candidates_.empty() || place.time == no_time || instance_.candidates[home.event].empty()) return home;
  const std::span<const Id> all = instance_.candidates[home.event];
  const std::optional<Id> had =
      is_vacant(semester.sections[section]) ? appointed(old, section) : std::nullopt;
  home.alike = ValueSet(width());
  for (std::size_t pick = 0;
       pick < all.size() && pick <= first_copy_[place.time + 1] - first_copy_[place.time]; ++pick)
    if (!had || had == all[pick]) home.alike.insert(home.place.time = with_candidate(place.time, pick));
  if (home.alike.empty()) home.place.time = width();  // No timetable has it.
  if (had) home.alike = ValueSet(0);
  return home;
}

}  // namespace horario::detail
