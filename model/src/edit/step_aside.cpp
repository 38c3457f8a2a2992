#include "edit/step_aside.hpp"

#include "base/locks.hpp"
#include "edit/place_judge.hpp"

namespace horario::detail {
namespace {

bool breaks_a_rule(const Semester& semester, const Timetable& timetable) {
  return std::ranges::any_of(check(semester, timetable).violations,
                             [](const Violation& violation) { return violation.kind != "missing"; });
}

/// A timetable that changes, and the judge's view of it.
class Rehearsal {
 public:
  Rehearsal(const Semester& semester, Timetable start)
      : timetable(std::move(start)), neighbours_(semester, timetable) {}

  void make(const Move& move) { make_move(neighbours_.semester, move, timetable); }

  [[nodiscard]] PlaceOption judge(const Move& move) const {
    const Reach reach(neighbours_.semester, timetable, class_with(neighbours_.semester, move.section));
    return PlaceJudge(neighbours_, move.section, reach).at(move.placement.block).option;
  }

  /// One of each other class that may move, and that is named by a violation or is a neighbour in the way.
  [[nodiscard]] std::vector<Id> suspects(const Move& move) const {
    const Semester& semester = neighbours_.semester;
    const std::vector<Id> own = class_with(semester, move.section);
    std::vector<Id> all = neighbours_.around(own);
    std::erase_if(
        all, [&](Id id) { return !share_a_minute(move.placement.block, timetable.placements[id].block); });
    for (const Violation& violation : judge(move).violations)
      std::ranges::copy(violation.sections, std::back_inserter(all));
    for (Id& id : all) id = class_with(semester, id).front();
    sort_unique(all);
    std::erase_if(all, [&](Id first) {
      return first == own.front() || std::ranges::any_of(class_with(semester, first), [&](Id id) {
               return is_locked(semester, timetable, id) || !semester.sections[id].pin.empty();
             });
    });
    return all;
  }

  [[nodiscard]] std::optional<Move> free_place(Id section, bool best) const {
    const Reach reach(neighbours_.semester, timetable, class_with(neighbours_.semester, section));
    PlaceJudge judge(neighbours_, section, reach);
    std::optional<PlaceJudge::Verdict> found;
    for (const Block& block : reach.open) {
      PlaceJudge::Verdict next = judge.at(block);
      if (next.option.valid() && (!found || next.score < found->score)) found = std::move(next);
      if (found && !best) break;
    }
    return found ? std::optional(found->option.move) : std::nullopt;
  }

  Timetable timetable;

 private:
  Neighbours neighbours_;
};

}  // namespace

bool is_broken_elsewhere(const Semester& semester, const Timetable& timetable, Id section) {
  if (!breaks_a_rule(semester, timetable)) return false;
  Timetable lifted = timetable;
  make_move(semester, {section, {}}, lifted);
  return breaks_a_rule(semester, lifted);
}

Clearing step_aside(const Semester& semester, const Timetable& old, const Move& move, bool best) {
  Rehearsal rehearsal(semester, old);
  // Each keeps the name of its room while it is out, so that it is offered that one first.
  const auto lift = [&](Id id) { rehearsal.make({id, {{}, old.placements[id].room}}); };
  const std::vector<Id> suspects = rehearsal.suspects(move);
  std::ranges::for_each(suspects, lift);
  if (!rehearsal.judge(move).valid()) return {};
  std::vector<Id> displaced;
  for (const Id id : suspects) {
    rehearsal.make({id, old.placements[id]});
    if (rehearsal.judge(move).valid()) continue;
    lift(id);
    displaced.push_back(id);
  }
  Clearing clearing{Status::solved, rehearsal.judge(move).move};
  rehearsal.make(clearing.own);
  for (const Id first : displaced) {
    const std::optional<Move> place = rehearsal.free_place(first, best);
    if (!place) return {};
    rehearsal.make(*place);
    for (const Id id : class_with(semester, first))
      clearing.others.push_back({id, place->placement, place->professor});
  }
  clearing.fewest = clearing.others.size() <= fewest_conceivable(move);
  return clearing;
}

}  // namespace horario::detail
