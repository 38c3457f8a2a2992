#include "exact/stays.hpp"

#include <algorithm>
#include <stdexcept>

namespace horario::detail {

Stays::Stays(const Choices& choices, const Timetable& old)
    : choices_(choices), old_(old), openings_(all_openings(choices)) {
  if (old.placements.size() != choices.semester().sections.size())
    throw std::invalid_argument("horario: `from` needs one placement for each section of the semester");
  for (Var var = 0; var < choices.classes(); ++var) add_stays(var);
  of_class_ = Lists<Id>(choices.classes(), [&](auto add) {
    for (Id id = 0; id < size(); ++id) add(stays_[id].var, id);
  });
}

void Stays::add_stays(Var var) {
  const auto first = static_cast<std::ptrdiff_t>(stays_.size());
  for (const Id section : choices_.members(var)) {
    ValueSet blocks(choices_.width());
    openings_[var].for_each([&](Value value) {
      if (choices_.block(value) == old_.placements[section].block) blocks.insert(value);
    });
    if (blocks.empty() || changes_room(section)) continue;
    const auto same =
        std::find_if(stays_.begin() + first, stays_.end(), [&](const Stay& s) { return s.blocks == blocks; });
    if (same == stays_.end())
      stays_.push_back({var, blocks, 1});
    else
      ++same->sections;
  }
}

bool Stays::changes_room(Id section) const {
  const std::string& before = old_.placements[section].room;
  const std::string& after = choices_.room(section);
  return !before.empty() && !after.empty() && before != after;
}

std::uint32_t Stays::moves(Var var, Value value) const {
  std::uint32_t count = 0;
  for (const Id id : of_class_[var])
    if (!stays_[id].blocks.contains(value)) count += stays_[id].sections;
  return count;
}

std::uint32_t Stays::moves(std::span<const Value> values) const {
  std::uint32_t count = 0;
  for (Var var = 0; var < values.size(); ++var) count += moves(var, values[var]);
  return count;
}

std::vector<Id> Stays::moved(std::span<const Value> values) const {
  std::vector<Id> sections;
  for (Id id = 0; id < old_.placements.size(); ++id) {
    const Block& before = old_.placements[id].block;
    if (changes_room(id) || (!before.empty() && before != choices_.block(values[choices_.class_of(id)])))
      sections.push_back(id);
  }
  return sections;
}

Openings Stays::openings_with(std::span<const Id> kept) const {
  Openings openings = openings_;
  for (const Id id : kept) openings[stays_[id].var] &= stays_[id].blocks;
  return openings;
}

}  // namespace horario::detail
