// Eviction finds sections to leave out, and counts and cores bound how few will do. Where those do not meet,
// we branch on the units of a cause. Leaving a section out may make the others harder to place, since a
// cohort then has fewer weeks, so each remainder is compiled and solved as a semester of its own.
#include "explain/most_placed.hpp"

#include <algorithm>
#include <cstdint>
#include <map>
#include <optional>
#include <span>

#include <vector>

#include "base/ids.hpp"
#include "explain/cause.hpp"
#include "explain/least_lost.hpp"
#include "explain/left_out.hpp"
#include "search/eviction.hpp"

namespace horario::detail {
namespace {

class PartialSearch {
 public:
  PartialSearch(const CompiledSemester& whole, bool impossible, const Timetable* from,
                std::span<const Id> locked, Run& run)
      : whole_(whole),
        semester_(whole.semester),
        from_(from),
        run_(run),
        units_(whole, locked),
        least_(whole, units_),
        known_(impossible ? 1 : 0),
        nodes_(200'000 + 40 * semester_.sections.size()) {
    best_.out.assign(units_.weights.size(), true);
    best_.timetable.placements.resize(semester_.sections.size());
  }

  MostPlaced run() && {
    run_.begin("placing most");
    evict(from_ != nullptr ? *from_ : best_.timetable, false);
    least_.count_around(best_.out, run_);
    for (int idle = 0; idle < most_idle_rounds && !proved() && !run_.stopped();)
      idle = evict(best_.timetable, true) ? 0 : idle + 1;
    while (examine()) {
    }
    if (!proved()) {
      const std::size_t before = lost();
      std::vector<bool> out(best_.out.size());
      std::vector<bool> barred(out.size());
      Oracle oracle(run_, "placing most", 5 * nodes_, 30 * nodes_);
      work_ = most_work;
      if (branch(out, barred, oracle)) known_ = lost();
      work_ = most_work;
      while (lost() < before && examine()) {
      }
    }
    return {units_.sections_without(best_.out), best_.places, list_unplaced(), proved(), bound() != 0};
  }

 private:
  static constexpr int most_idle_rounds = 3;
  static constexpr std::size_t most_work = 300'000;  ///< In sections of the remainders that are solved.

  struct Partial {
    std::vector<bool> out;
    std::vector<Place> places;
    Timetable timetable;
  };

  [[nodiscard]] std::size_t lost() const { return units_.weight_of(best_.out); }
  [[nodiscard]] std::size_t bound() const { return std::max(known_, least_.bound()); }
  [[nodiscard]] bool proved() const { return lost() <= bound(); }

  [[nodiscard]] Timetable timetable_of(const Remainder& remainder, std::span<const Place> places) const {
    return widened_from(remainder.compiled.timetable(places), remainder.kept, semester_.sections.size());
  }

  /// Whether it is better, and so is kept.
  bool offer(const std::vector<bool>& out, const Remainder& remainder, std::vector<Place> places) {
    if (units_.weight_of(out) >= lost()) return false;
    best_.timetable = timetable_of(remainder, places);
    best_.out = out;
    best_.places = std::move(places);
    reasons_.clear();
    obstacles_.reset();
    return true;
  }

  [[nodiscard]] std::vector<Event> locked_classes(const Remainder& remainder) const {
    std::vector<Event> events;
    for (Id id = 0; id < remainder.kept.size(); ++id)
      if (units_.has_lock[units_.of_section[remainder.kept[id]]])
        events.push_back(remainder.compiled.class_of(id));
    sort_unique(events);
    return events;
  }

  /// Leaves out those that eviction cannot seat, and again until it seats all the rest.
  bool evict(Timetable guide, bool shake) {
    for (std::vector<bool> out(best_.out.size()); units_.weight_of(out) < lost(); shake = false) {
      if (started_ && run_.stopped()) return false;
      const Remainder remainder(semester_, units_.sections_without(out));
      const Instance& instance = remainder.compiled.instance;
      Eviction eviction(instance, {remainder.compiled.homes(narrowed_to(guide, remainder.kept)).guide},
                        run_.next_seed());
      const std::uint64_t patience = 500 + std::uint64_t{instance.events};
      if (shake) eviction.run(patience, run_);
      eviction.settle(locked_classes(remainder));
      // At first an old timetable stands as it is.
      if (from_ == nullptr || started_) eviction.run(patience, run_);
      std::vector<Place> places = eviction.places();
      const std::size_t before = units_.weight_of(out);
      for (Id id = 0; id < remainder.kept.size(); ++id)
        if (places[remainder.compiled.class_of(id)].time == no_time)
          out[units_.of_section[remainder.kept[id]]] = true;
      if (units_.weight_of(out) == before) {
        started_ = true;
        return offer(out, remainder, std::move(places));
      }
      guide = timetable_of(remainder, places);
    }
    started_ = true;
    return false;
  }

  bool spend() {
    const std::size_t cost = semester_.sections.size() + 200;
    if (work_ < cost || run_.stopped()) return false;
    work_ -= cost;
    return true;
  }

  [[nodiscard]] std::vector<Id> sections_of(Id unit) const {
    std::vector<Id> sections;
    for (Id id = 0; id < semester_.sections.size(); ++id)
      if (units_.of_section[id] == unit) sections.push_back(id);
    return sections;
  }

  Obstacles& obstacles() {
    return obstacles_ ? *obstacles_ : obstacles_.emplace(whole_, whole_.homes(best_.timetable).guide);
  }

  /// Most causes are a professor's or a cohort's, and so lie among the few classes that are near the unit.
  /// Such a cause holds whatever becomes of the rest, so it is a core too.
  void examine_nearby(Id unit, Oracle& oracle) {
    const std::vector<Id> own = sections_of(unit);
    const std::vector<Event> ranked = obstacles().nearby(own);
    std::vector<Id> nearby = whole_.sections_in(ranked);
    sort_unique(nearby);
    const Semester part = excerpt(semester_, nearby, Rest::wildcards);
    const CompiledSemester compiled(part);
    const Found found = oracle.ask(compiled.instance);
    if (found.status != Status::impossible) return;
    std::vector<Event> suspects;
    for (const Id id : positions_in(nearby, whole_.sections_in(ranked)))
      suspects.push_back(compiled.class_of(id));
    Conflict cause = find_cause(compiled, suspects, oracle);
    std::erase_if(cause.members, [&](Id id) { return id >= nearby.size(); });

    reasons_[unit] = reason_by_cause(part, cause, positions_in(nearby, own), oracle);
    for (Id& id : cause.members) id = nearby[id];
    least_.add_core(cause.members);
  }

  /// Tries each unit that is out with all that are in. That places it, or gives its reason and often a core.
  /// Returns whether it placed one.
  bool examine() {
    // Each trial copies the semester's tables, so a large one affords fewer.
    Oracle quick(run_, "explaining", 1'000'000, 60'000'000);
    for (Id unit = 0, left = 3'000'000 / (static_cast<Id>(semester_.sections.size()) + 2'000);
         unit < best_.out.size() && left != 0 && !quick.spent(); ++unit)
      if (best_.out[unit]) {
        examine_nearby(unit, quick);
        --left;
      }
    Oracle oracle(run_, "explaining", 5 * nodes_, 50 * nodes_);
    bool better = false;
    for (Id unit = 0; unit < best_.out.size(); ++unit) {
      if (!best_.out[unit] || (!better && !reasons_[unit].empty()) || oracle.spent() || !spend()) continue;
      std::vector<bool> out = best_.out;
      out[unit] = false;
      const Remainder remainder(semester_, units_.sections_without(out));
      Found found = oracle.ask(remainder.compiled.instance);
      if (found.status == Status::solved) better = offer(out, remainder, std::move(found.places));
      if (found.status != Status::impossible || better ||
          (found.short_of_rooms && found.culprits.size() > largest_vague_cause))
        continue;
      const Conflict cause = find_cause(remainder.compiled, found.culprits, oracle);
      reasons_[unit] =
          reason_by_cause(remainder.semester, cause, positions_in(remainder.kept, sections_of(unit)), oracle);
      const std::vector<Id> core = remainder.in_whole(cause.members);
      if (!proved() && oracle.refutes(excerpt(semester_, core, Rest::wildcards))) least_.add_core(core);
    }
    return better;
  }

  /// A timetable that leaves out at least `out` also leaves out a unit of the cause of that remainder.
  /// Returns whether no better one was missed.
  bool branch(std::vector<bool>& out, std::vector<bool>& barred, Oracle& oracle) {
    const std::size_t weight = units_.weight_of(out);
    if (weight >= lost() || proved()) return true;
    if (!spend()) return false;
    const Remainder remainder(semester_, units_.sections_without(out));
    Found found = oracle.ask(remainder.compiled.instance);
    if (found.status == Status::solved) offer(out, remainder, std::move(found.places));
    if (found.status != Status::impossible) return found.status == Status::solved;
    known_ = std::max<std::size_t>(known_, 1);
    if (weight + 1 >= lost()) return true;
    std::vector<Id> cause = units_.of_sections(
        remainder.in_whole(find_cause(remainder.compiled, found.culprits, oracle).members));
    std::erase_if(cause, [&](Id unit) { return barred[unit]; });
    bool complete = true;
    for (const Id unit : cause) {
      out[unit] = true;
      complete = branch(out, barred, oracle) && complete;
      out[unit] = false;
      barred[unit] = true;
    }
    for (const Id unit : cause) barred[unit] = false;
    return complete;
  }

  std::vector<Unplaced> list_unplaced() {
    std::vector<Unplaced> unplaced;
    for (Id id = 0; id < semester_.sections.size(); id = end_of_parts(semester_, id)) {
      const Id unit = units_.of_section[id];
      if (!best_.out[unit]) continue;
      if (reasons_[unit].empty()) reasons_[unit] = obstacles().reason(sections_of(unit));
      unplaced.push_back({id, reasons_[unit].english(), reasons_[unit]});
    }
    return unplaced;
  }

  const CompiledSemester& whole_;
  const Semester& semester_;
  const Timetable* from_;
  Run& run_;
  Units units_;
  LeastLost least_;
  std::size_t known_;  ///< A further lower bound.
  std::uint64_t nodes_;
  std::size_t work_ = most_work;
  bool started_ = false;
  Partial best_;
  std::optional<Obstacles> obstacles_;  ///< In `best_`.
  std::map<Id, Text> reasons_;          ///< For the units that `best_` leaves out.
};

}  // namespace

MostPlaced place_most(const CompiledSemester& whole, bool impossible, const Timetable* from,
                      std::span<const Id> locked, Run& run) {
  return PartialSearch(whole, impossible, from, locked, run).run();
}

}  // namespace horario::detail
