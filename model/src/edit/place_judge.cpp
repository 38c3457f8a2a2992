#include "edit/place_judge.hpp"

#include "base/candidates.hpp"
#include "base/courses.hpp"
#include "base/rule_text.hpp"
#include "check/cohort_weeks.hpp"
#include "check/local_check.hpp"
#include "check/spread_strain.hpp"

namespace horario::detail {
namespace {

/// The one who has the class now, or else each who might.
std::vector<std::optional<Id>> professors_to_try(const Semester& semester, const Timetable& timetable,
                                                 std::span<const Id> members) {
  for (const Id id : members) {
    if (!is_vacant(semester.sections[id])) continue;
    const Ids& candidates = semester.sections[id].candidates;
    if (const auto now = appointed(timetable, id); now && lists(candidates, *now)) return {now};
    return {candidates.begin(), candidates.end()};
  }
  return {std::nullopt};
}

bool is_broken(const Semester& semester, const Timetable& timetable, const Cohort& cohort) {
  const Schedule parts(semester, timetable);
  const std::optional<Schedule> joined = parts.whole_sections();
  CohortWeeks weeks(joined ? *joined : parts);
  weeks.search(cohort, CohortWeeks::Goal::any_week);
  return !weeks.cost();
}

}  // namespace

PlaceJudge::PlaceJudge(const Neighbours& neighbours, Id section, const Reach& reach)
    : semester_(neighbours.semester),
      section_(section),
      members_(class_with(semester_, section)),
      whole_(neighbours.timetable),
      schedule_(semester_, whole_),
      professors_(professors_to_try(semester_, whole_, members_)) {
  list_rooms(reach);
  // A clash is shown only in the first room, which is the present one if that suits.
  std::vector<Id> sections = neighbours.around(members_);
  for (const Occupant& occupant : rooms_.front().occupants) sections.push_back(occupant.section);
  near_ = neighbours.cut(neighbours.whole(std::move(sections)), members_);
  // The others' blocks are no concern of this class, and looking them up is slow.
  for (Id id = 0; id < near_.sections.size(); ++id)
    if (!std::ranges::binary_search(members_, near_.sections[id]))
      near_.semester.sections[id].structures = {};
  tell_rooms_apart();
  split_broken_cohorts();

  std::set<std::string> now;
  for (Violation& violation : check(near_.semester, near_.timetable).violations)
    now.insert(std::move(violation.message));
  for (Violation& violation :
       now.empty() ? std::vector<Violation>() : check(near_.semester, without_class()).violations)
    if (now.contains(violation.message)) standing_.insert(std::move(violation.message));
}

void PlaceJudge::list_rooms(const Reach& reach) {
  FlatMap<std::string_view, std::size_t> places;
  for (const std::string& name : reach.rooms) {
    if (!name.empty()) places[name] = rooms_.size();
    rooms_.push_back({name});
  }
  for (Id id = 0; schedule_.has_rooms() && id < schedule_.size(); ++id)
    for (const auto& [meeting, name] : schedule_.stays(id))
      if (const auto* place = places.find(name);
          place != places.end() && !std::ranges::binary_search(members_, id))
        rooms_[place->second].occupants.push_back({id, {meeting}});
  for (const Unavailable& row : semester_.unavailable)
    if (const auto* place = places.find(row.room); place != places.end() && !row.cost)
      rooms_[place->second].closed.push_back(row.span);
}

/// Travel and rules ask only in which building a room is, whether a neighbour has it, and if they name it.
void PlaceJudge::tell_rooms_apart() {
  const Buildings buildings(semester_);
  const Schedule schedule(near_.semester, near_.timetable);
  std::set<std::string_view> used;
  for (Id id = 0; id < schedule.size(); ++id)
    for (const Stay& stay : schedule.stays(id)) used.insert(stay.room);
  for (const Rule& rule : near_.semester.rules) used.insert(rule.rooms.begin(), rule.rooms.end());
  used.insert("");
  std::map<std::string, Id> of_building;
  for (Id at = 0; at < rooms_.size(); ++at)
    rooms_[at].kind = used.contains(rooms_[at].name)
                          ? at
                          : of_building.try_emplace(buildings.key_of(rooms_[at].name), at).first->second;
}

Timetable PlaceJudge::without_class() const {
  Timetable lifted = near_.timetable;
  make_move(near_.semester, {near_.position(section_), {}}, lifted);
  return lifted;
}

/// A cohort that has no week with or without the class would block every place alike. So it is judged in
/// pairs of courses, which show whether the class adds a clash.
void PlaceJudge::split_broken_cohorts() {
  const Semester& part = near_.semester;
  std::vector<Cohort> whole;
  std::vector<Cohort> pairs;
  for (const Cohort& cohort : part.cohorts) {
    if (!is_broken(part, near_.timetable, cohort) || !is_broken(part, without_class(), cohort)) {
      whole.push_back(cohort);
      continue;
    }
    for (const Ids& own : cohort.courses)
      if (std::ranges::any_of(members_,
                              [&](Id id) { return lists(own, first_part(part, near_.position(id))); }))
        for (const Ids& other : cohort.courses)
          if (&other != &own && group_of(cohort.electives, part.sections[other.front()].course) == no_group)
            pairs.push_back({cohort.program, cohort.term, {own, other}});
  }
  priced_cohorts_ = whole.size();
  whole.insert(whole.end(), pairs.begin(), pairs.end());
  near_.semester.cohorts = std::move(whole);
}

bool PlaceJudge::is_free(const Room& room, const Block& block) const {
  return std::ranges::none_of(room.closed, [&](const Meeting& span) { return meets_during(block, span); }) &&
         std::ranges::none_of(room.occupants, [&](const Occupant& other) {
           return share_a_minute(block, other.block) && std::ranges::any_of(members_, [&](Id id) {
                    return schedule_.clash(id, block, other.section, other.block);
                  });
         });
}

PlaceJudge::Verdict PlaceJudge::at(const Block& block) {
  Verdict first = with(block, professors_.front());
  for (std::size_t i = 1; i < professors_.size() && !first.option.valid(); ++i)
    if (Verdict next = with(block, professors_[i]); next.option.valid()) return next;
  return first;
}

PlaceJudge::Verdict PlaceJudge::with(const Block& block, std::optional<Id> professor) {
  const bool rooms_matter =
      !semester_.travel.empty() || std::ranges::any_of(near_.semester.rules, is_about_rooms);
  std::optional<Verdict> first;
  std::set<Id> tried;
  for (const Room& room : rooms_) {
    if (tried.contains(room.kind) || !is_free(room, block)) continue;
    tried.insert(room.kind);
    Verdict verdict = judge({section_, {block, room.name}, professor});
    if (verdict.option.valid() || !rooms_matter) return verdict;
    if (!first) first = std::move(verdict);
    // Another room cannot mend what is wrong with the time.
    if (std::ranges::any_of(first->option.violations, [](const Violation& violation) {
          return violation.kind != "travel" && violation.kind != "cohort" && violation.kind != "rule";
        }))
      break;
  }
  return first ? *first : judge({section_, {block, rooms_.front().name}, professor});
}

PlaceJudge::Verdict PlaceJudge::at_present() {
  const Id position = near_.position(section_);
  return judge({section_, near_.timetable.placements[position]}, near_.timetable);
}

PlaceJudge::Verdict PlaceJudge::judge(const Move& move) {
  Timetable after = near_.timetable;
  make_move(near_.semester, {near_.position(section_), move.placement, move.professor}, after);
  return judge(move, after);
}

PlaceJudge::Verdict PlaceJudge::judge(const Move& move, const Timetable& after) {
  Report report = check_locally(near_.semester, after, priced_cohorts_);
  Verdict verdict{{move}, report.cost.value_or(0), report.strain.value_or(0)};
  for (Violation& violation : report.violations) {
    if (standing_.contains(violation.message)) continue;
    for (Id& id : violation.sections) id = near_.sections[id];
    verdict.option.violations.push_back(std::move(violation));
  }
  if (!verdict.option.valid()) return verdict;
  for (const Id id : members_) whole_.placements[id].block = move.placement.block;
  SpreadFigures figures;
  verdict.strain += strain_of_days(schedule_, figures);
  verdict.score = Report{{}, {}, verdict.cost, verdict.strain}.score(semester_.style);
  return verdict;
}

}  // namespace horario::detail
