#include "rooms/room_book.hpp"

#include <algorithm>
#include <map>
#include <tuple>

namespace horario::detail {
namespace {

std::vector<Id> rooms_that_suit(const std::vector<Room>& rooms, const RoomBook::Demand& demand,
                                std::string_view pin) {
  std::vector<Id> suitable;
  for (Id id = 0; id < rooms.size(); ++id) {
    const Ids& features = rooms[id].features;
    const auto has = [&](Id need) {
      return std::find(features.begin(), features.end(), need) != features.end();
    };
    if (rooms[id].capacity >= demand.size && (pin.empty() || pin == rooms[id].name) &&
        std::all_of(demand.needs.begin(), demand.needs.end(), has))
      suitable.push_back(id);
  }
  const auto rank = [&](Id id) { return std::tuple(rooms[id].features.size(), rooms[id].capacity, id); };
  std::sort(suitable.begin(), suitable.end(), [&](Id a, Id b) { return rank(a) < rank(b); });
  return suitable;
}

std::map<std::string_view, Id> room_ids(const Semester& semester) {
  std::map<std::string_view, Id> ids;
  for (Id id = 0; id < semester.rooms.size(); ++id) ids.emplace(semester.rooms[id].name, id);
  return ids;
}

}  // namespace

RoomBook::RoomBook(const Choices& choices, const Timetable* old, double move_price)
    : choices_(choices),
      old_(old),
      move_price_(move_price),
      priced_(old != nullptr || choices.semester().weights.empty_seat > 0),
      closed_(choices.semester().rooms.size(), ValueSet(choices.width())),
      charges_(closed_.size()),
      demands_(choices.classes()) {
  add_absences();
  add_demands();
  if (old != nullptr) find_old_rooms();
}

void RoomBook::add_absences() {
  const auto ids = room_ids(choices_.semester());
  for (const Unavailable& row : choices_.semester().unavailable) {
    const auto room = ids.find(row.room);
    if (row.professor || room == ids.end()) continue;
    const ValueSet blocks = choices_.index().overlapping(row.span);
    priced_ = priced_ || row.cost;
    if (row.cost)
      charges_[room->second].emplace_back(blocks, *row.cost);
    else
      closed_[room->second] |= blocks;
  }
}

void RoomBook::add_demands() {
  const Semester& semester = choices_.semester();
  std::map<std::tuple<std::int64_t, Ids, std::string_view>, Id> kind_of_demand;
  std::map<std::vector<Id>, Id> kind_of_rooms;
  std::vector<ValueSet> all_closed;
  for (Var var = 0; var < choices_.classes(); ++var) {
    Demand& demand = demands_[var];
    for (const Id id : choices_.members(var)) {
      const Section& section = semester.sections[id];
      demand.size += section.size;
      demand.weeks |= section.weeks;
      for (const Id need : section.needs)
        if (std::count(demand.needs.begin(), demand.needs.end(), need) == 0) demand.needs.push_back(need);
    }
    const std::string_view pin = choices_.room(choices_.members(var).front());
    const auto [known, new_demand] = kind_of_demand.try_emplace({demand.size, demand.needs, pin});
    if (new_demand) {
      const auto [kind, new_kind] = kind_of_rooms.try_emplace(rooms_that_suit(semester.rooms, demand, pin),
                                                              static_cast<Id>(kinds_.size()));
      known->second = kind->second;
      if (new_kind) {
        kinds_.push_back(kind->first);
        all_closed.push_back(ValueSet::all(choices_.width()));
        for (const Id room : kind->first) all_closed.back() &= closed_[room];
      }
    }
    demand.kind = known->second;
    open_.push_back(choices_.open_to(choices_.members(var)));
    if (demand.weeks != 0) open_.back() -= all_closed[demand.kind];
  }
}

void RoomBook::find_old_rooms() {
  const auto ids = room_ids(choices_.semester());
  for (Id id = 0; id < old_->placements.size(); ++id) {
    const Var var = choices_.class_of(id);
    const auto room = ids.find(old_->placements[id].room);
    if (room != ids.end() && std::count(suitable(var).begin(), suitable(var).end(), room->second) != 0)
      demands_[var].old_room = room->second;
  }
}

double RoomBook::cost(Var var, Value value, Id room) const {
  if (!priced_ || room == no_room) return 0;
  const Semester& semester = choices_.semester();
  const std::span<const Id> members = choices_.members(var);
  double sum =
      semester.weights.empty_seat * static_cast<double>(semester.rooms[room].capacity - demands_[var].size);
  if (!choices_.room(members.front()).empty()) return sum;
  for (const auto& [blocks, charge] : charges_[room])
    if (blocks.contains(value)) sum += charge * static_cast<double>(members.size());
  if (old_ == nullptr) return sum;
  for (const Id id : members) {
    const Placement& before = old_->placements[id];
    const bool same_time = before.block.empty() || before.block == choices_.block(value);
    if (same_time && !before.room.empty() && before.room != semester.rooms[room].name) sum += move_price_;
  }
  return sum;
}

Timetable RoomBook::timetable(const Plan& plan) const {
  Timetable result = choices_.timetable(plan.values);
  for (Id id = 0; id < result.placements.size(); ++id)
    if (const Id room = plan.rooms[choices_.class_of(id)]; room != no_room)
      result.placements[id].room = choices_.semester().rooms[room].name;
  return result;
}

}  // namespace horario::detail
