#include "base/buildings.hpp"

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

namespace horario::detail {
namespace {

std::uint64_t pair_of_buildings(Id a, Id b) { return std::uint64_t{std::min(a, b)} << 32 | std::max(a, b); }

}  // namespace

bool has_prefix(std::string_view name, std::string_view prefix) {
  if (name.size() <= prefix.size() || !same_name(name.substr(0, prefix.size()), prefix)) return false;
  const std::string_view rest = name.substr(prefix.size());
  return !starts_with_letter(rest) && !(is_digit(rest.front()) && !prefix.empty() && is_digit(prefix.back()));
}

Buildings::Buildings(const Semester& semester) {
  const auto number = [&](const std::string& name) {
    const auto [entry, added] = ids_.try_emplace(name, static_cast<Id>(names_.size()));
    if (added) names_.push_back(name);
    return entry->second;
  };
  for (const Travel& row : semester.travel) {
    const Id from = number(row.building);
    const Travel*& longest = rows_[pair_of_buildings(from, number(row.other_building))];
    if (longest == nullptr || longest->minutes < row.minutes) longest = &row;
    farthest = std::max(farthest, row.minutes);
  }
  for (const Room& room : semester.rooms) {
    rooms_.try_emplace(room.name, room.building.empty() ? by_prefix(room.name) : named(room.building));
    if (!room.building.empty()) listed_.try_emplace(room.name, room.building);
  }
}

std::string Buildings::key_of(std::string_view room) const {
  if (const auto listed = listed_.find(room); listed != listed_.end()) return name_key(listed->second);
  const Id building = of(room);
  return building == none ? std::string() : name_key(names_[building]);
}

Id Buildings::by_prefix(std::string_view room) const {
  std::pair<std::size_t, Id> longest{0, none};
  for (const auto& [name, id] : ids_)
    if (name.size() > longest.first && (has_prefix(room, name) || same_name(room, name)))
      longest = {name.size(), id};
  return longest.second;
}

Id Buildings::of(std::string_view room) const {
  const auto listed = rooms_.find(room);
  return listed != rooms_.end() ? listed->second : by_prefix(room);
}

const Travel* Buildings::between(Id a, Id b) const {
  const auto found = rows_.find(pair_of_buildings(a, b));
  return found == rows_.end() ? nullptr : found->second;
}

}  // namespace horario::detail
