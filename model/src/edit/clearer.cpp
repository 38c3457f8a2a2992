#include "edit/clearer.hpp"

#include <numeric>

#include "api/judge.hpp"
#include "base/candidates.hpp"
#include "base/locks.hpp"
#include "base/strings.hpp"
#include "explain/excerpt.hpp"
#include "tasks/fewest_moves.hpp"
#include "tasks/first.hpp"
#include "tasks/task.hpp"

namespace horario::detail {

namespace {
constexpr double quick_share = 0.01;
}

void pin_unlisted_rooms(Semester& semester, const Timetable& timetable) {
  for (Id id = 0; semester.rooms.empty() && id < semester.sections.size(); ++id)
    if (semester.sections[id].room.empty()) semester.sections[id].room = timetable.placements[id].room;
}

Clearer::Clearer(const Neighbours& neighbours, Id section, std::size_t most, bool priced)
    : section_(section), priced_(priced), room_(neighbours.timetable.placements[section].room) {
  cut_out(neighbours, most);
  Semester& part = near_.semester;
  Timetable& old = near_.timetable;
  const Id position = near_.position(section);
  pin_unlisted_rooms(part, old);
  for (const Id id : class_with(part, position)) set_lock(part, old, id, false);
  make_move(part, {position, {}}, old);
  hold_the_rest();
  if (!priced) part.students.clear();
  if (!sees_all_) close_outsiders_rooms(neighbours);
}

void Clearer::hold_the_rest() {
  Semester& part = near_.semester;
  const Timetable& old = near_.timetable;
  const std::vector<Violation> faults =
      old.locked.empty() ? std::vector<Violation>() : check(part, old).violations;
  part = with_locks_pinned(std::move(part), old);
  // One that is held where it should not be stays there, and need not spoil every other move.
  for (const Violation& fault : faults)
    for (const Id id : fault.sections)
      if (place_in("structure; window", fault.kind)) part.sections[id].pin_is_lock = false;
  // Nothing says where else such a section might go.
  for (Id id = 0; id < part.sections.size(); ++id)
    if (Section& other = part.sections[id];
        other.structures.empty() && other.pin.empty() && !other.meets_with)
      other.pin = old.placements[id].block;
}

/// The vicinity grows ring by ring. Those on its edge have neighbours outside, so they must stay.
void Clearer::cut_out(const Neighbours& neighbours, std::size_t most) {
  const std::vector<Id> members = class_with(neighbours.semester, section_);
  std::vector<Id> movable(neighbours.semester.sections.size());
  std::iota(movable.begin(), movable.end(), 0);
  std::vector<Id> all = movable;
  sees_all_ = all.size() <= most;
  if (!sees_all_) {
    // Where no room is free, somebody must leave the class's own.
    const std::string& room = neighbours.timetable.placements[section_].room;
    movable = neighbours.around(members);
    for (const Id id : all)
      if (!room.empty() && neighbours.timetable.placements[id].room == room) movable.push_back(id);
    movable = neighbours.whole(std::move(movable));
    for (all = neighbours.around(movable); all.size() > movable.size();) {
      std::vector<Id> wider = neighbours.around(all);
      if (wider.size() > most) break;
      movable = std::exchange(all, std::move(wider));
    }
  }
  std::erase_if(all, [&](Id id) {
    return neighbours.timetable.placements[id].block.empty() && !std::ranges::binary_search(members, id);
  });
  near_ = neighbours.cut(std::move(all), movable);
  for (Id id = 0; id < near_.sections.size(); ++id)
    if (!std::ranges::binary_search(movable, near_.sections[id]))
      set_lock(near_.semester, near_.timetable, id, true);
}

void Clearer::close_outsiders_rooms(const Neighbours& neighbours) {
  for (Id id = 0; id < neighbours.semester.sections.size(); ++id)
    for (const auto& [meeting, room] : near_.has(id) ? Stays() : stays_of(neighbours.timetable, id))
      if (!room.empty()) near_.semester.unavailable.push_back({{}, std::string(room), meeting, {}});
}

/// The class would rather be at the block, and in the room that it had.
Homes Clearer::homes_in(const CompiledSemester& compiled, const Block& block) const {
  Homes homes = compiled.homes(near_.timetable);
  const Event event = compiled.class_of(near_.position(section_));
  compiled.instance.for_each_time(event, [&](const Option& time) {
    if (compiled.block(time.id) == block) homes.guide[event].time = time.id;
  });
  for (const Option& option : compiled.instance.rooms_of(event))
    if (option.id != no_room && compiled.room_name(option.id) == room_) homes.guide[event].room = option.id;
  return homes;
}

Clearing Clearer::clear(const Block& block, std::size_t least, const SolveOptions& options) {
  // The section is locked to the block, unless the semester pins it.
  Section& own = near_.semester.sections[near_.position(section_)];
  if (has_own_pin(own) && own.pin != block) return {Status::impossible};
  own.pin_is_lock = !has_own_pin(own);
  own.pin = block;
  if (!is_placeable(near_.semester)) return {};
  const CompiledSemester compiled(near_.semester, CompiledSemester::Repeats::merged, priced_);
  const Instance& instance = compiled.instance;
  const Homes homes = homes_in(compiled, block);
  Run run(options);
  Found found = find_first(instance, run, &homes);
  if (found.status != Status::solved) return {sees_all_ ? found.status : Status::unknown};

  bool proved = false;
  if (!options.first) {
    Solution start{std::move(found.places), compiled.seats_like(near_.timetable)};
    Judge judge(compiled);
    const auto score = [&](const Solution& solution) { return judge.score(solution); };
    Outcome outcome = refine({instance, score, &homes}, std::move(start), run);
    found.places = std::move(outcome.best.places);
    proved = outcome.fewest_moves;
  } else if (homes.moves(found.places) > least && sees_all_) {
    // Among hundreds of rooms this takes far longer than the first answer, and could prove nothing.
    proved = find_fewest_moves(instance, homes, found.places, run, quick_share).proved;
  } else {
    proved = homes.moves(found.places) == 0;
  }
  Clearing clearing = read_moves(compiled, found.places);
  clearing.fewest = (proved && sees_all_) || clearing.others.size() <= least;
  return clearing;
}

Clearing Clearer::read_moves(const CompiledSemester& compiled, std::span<const Place> places) const {
  const Event event = compiled.class_of(near_.position(section_));
  const Timetable now = compiled.timetable(places);
  const auto move_of = [&](Id id) {
    return Move{near_.sections[id], now.placements[id], appointed(now, id)};
  };
  Clearing clearing{Status::solved, move_of(near_.position(section_))};
  for (const Id id : compiled.members(event))
    if (const auto professor = appointed(now, id)) clearing.own.professor = professor;
  for (Id id = 0; id < near_.sections.size(); ++id)
    if (compiled.class_of(id) != event && (now.placements[id] != near_.timetable.placements[id] ||
                                           appointed(now, id) != appointed(near_.timetable, id)))
      clearing.others.push_back(move_of(id));
  return clearing;
}

}  // namespace horario::detail
