#include "compile/semester_rules.hpp"

#include <algorithm>
#include <array>
#include <span>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "base/buildings.hpp"
#include "base/candidates.hpp"
#include "base/courses.hpp"
#include "base/locks.hpp"
#include "base/parts.hpp"
#include "base/rule_text.hpp"
#include "base/ruled_sections.hpp"
#include "compile/semester_counts.hpp"
#include "compile/semester_unary.hpp"
#include "constraints/kinds.hpp"
#include "constraints/measures/measures.hpp"
#include "constraints/pairs/pair_rules.hpp"

namespace horario::detail {
namespace {

PairRule::Relation relation_of(Rule::Kind kind) {
  using enum Rule::Kind;
  constexpr auto relations = std::to_array<std::pair<Rule::Kind, PairRule::Relation>>({
      {apart, PairRule::apart},
      {same_days, PairRule::same_days},
      {different_days, PairRule::different_days},
      {same_start, PairRule::same_start},
      {before, PairRule::before},
      {min_gap, PairRule::min_gap},
      {back_to_back, PairRule::back_to_back},
      {same_room, PairRule::same_room},
      {min_days_apart, PairRule::min_days_apart},
      {max_days_apart, PairRule::max_days_apart},
      {max_gap, PairRule::max_gap},
  });
  return std::ranges::find(relations, kind, [](const auto& entry) { return entry.first; })->second;
}

PairRule::Condition condition_of(const Rule& rule) {
  // In the order of Rule::Condition.
  constexpr std::array conditions{PairRule::none,     PairRule::same_day,   PairRule::adjoining,
                                  PairRule::in_order, PairRule::other_zone, PairRule::other_zone};
  const PairRule::Condition own = conditions[static_cast<std::size_t>(rule.when)];
  return own == PairRule::none && is_about_meetings(rule) ? PairRule::same_day : own;
}

/// Numbers the rooms that have a name in the order of those.
Zones zones_by_name(const std::vector<std::string>& names) {
  std::vector<std::string> sorted = names;
  sort_unique(sorted);
  Zones zones;
  for (const std::string& name : names)
    zones.push_back(name.empty() ? no_zone
                                 : static_cast<Id>(std::ranges::lower_bound(sorted, name) - sorted.begin()));
  return zones;
}

class RuleCompiler {
 public:
  RuleCompiler(const CompiledSemester& compiled, Instance& instance)
      : compiled_(compiled), semester_(compiled.semester), instance_(instance) {}

  void add_all() && {
    for (Id id = 0; id < semester_.rules.size(); ++id) {
      const Rule& rule = semester_.rules[id];
      if (rule.cost == 0 || rule.courses.empty()) continue;
      if (is_about_pairs(rule.kind))
        add_pair_rule(id, rule);
      else if (is_count(rule.kind))
        add_load_rule(id, rule);
      else if (rule.kind == Rule::Kind::in_rooms)
        add_rooms_of_candidates(id, rule);
      else
        add_time_rule(rule);
    }
    for (Id first = 0; compiled_.has_parts_or_links() && first < semester_.sections.size();
         first = end_of_parts(semester_, first))
      if (semester_.sections[first].part_of) tie_parts(first);
    if (!instance_.pick_of_time.empty()) add_candidates();
    if (pairs_.size() != 0) instance_.constraints.push_back(pair_rules(std::move(pairs_)));
    if (joint_.size() != 0) instance_.constraints.push_back(joint_pairs(std::move(joint_)));
    if (loads_.size() != 0) instance_.constraints.push_back(load_rules(instance_, std::move(loads_)));
  }

 private:
  /// The rule's professor, if a choice of candidates has a bearing on it.
  [[nodiscard]] Id teacher_of(const Rule& rule) const {
    return rule.professor && !compiled_.vacancies_of(*rule.professor).empty() ? *rule.professor : anybody;
  }

  /// Those of `sections`, of one course of the rule, that it can come to bind.
  void add_members(const Rule& rule, const Ids& sections, Id course, std::vector<Member>& members) const {
    for (const Id id : sections) {
      if (depends_on_candidate(semester_, rule, id) &&
          std::ranges::count(compiled_.candidates_of(id), rule.professor) == 0)
        continue;
      if (rule.kind == Rule::Kind::same_room &&
          instance_.rooms_of(compiled_.class_of(id)).front().id == no_room)
        continue;
      members.push_back(compiled_.member(id, course));
    }
  }

  [[nodiscard]] std::vector<Member> members_of(const Rule& rule) const {
    std::vector<Member> members;
    for (Id course = 0; course < rule.courses.size(); ++course)
      add_members(rule, rule.courses[course], course, members);
    return members;
  }

  void add_pairs(const PairRule& rule, Scope members) {
    pairs_.add(rule);
    for (const Member& member : members) pairs_.add_member(member);
    instance_.plain = instance_.plain && events_of(members).size() == members.size();
  }

  void add_pair_rule(Id id, const Rule& rule) {
    using enum Rule::Kind;
    PairRule pairs{.origin = {Origin::rule, id},
                   .relation = relation_of(rule.kind),
                   .amount = rule.kind == min_gap || rule.kind >= min_days_apart ? rule.amount : 0,
                   .cost = rule.cost.value_or(forbidden),
                   .teacher = teacher_of(rule),
                   .when = condition_of(rule),
                   .passing = semester_.weights.passing};
    if (rule.kind == back_to_back) pairs.amount = pairs.passing;
    if (rule.across_breaks) pairs.breaks = &semester_.weights.breaks;
    if (pairs.when == PairRule::other_zone) pairs.zones = zones(rule.when == Rule::Condition::other_building);
    const std::vector<RuledSection> sections = ruled_sections(semester_, rule);
    if ((rule.kind == min_gap || is_about_meetings(rule)) && add_gaps_among_tied(pairs, rule, sections))
      return;
    std::vector<Member> singles;
    for (const auto& [course, parts] : sections)
      if (parts.size() == 1) add_members(rule, parts, course, singles);
    add_pairs(pairs, singles);
    for (auto a = sections.begin(); a != sections.end(); ++a)
      for (auto b = a + 1; b != sections.end(); ++b)
        if (a->parts.size() + b->parts.size() > 2 && a->course != b->course)
          add_joint_pair(pairs, rule, a->parts, b->parts);
  }

  /// Pinned sections that may overlap need no gap either. If the rule has any, it is added pair by pair.
  bool add_gaps_among_tied(const PairRule& gap, const Rule& rule, const std::vector<RuledSection>& sections) {
    const auto are_tied = [&](const RuledSection& a, const RuledSection& b) {
      return a.course != b.course &&
             may_be_pinned_together(semester_.sections[a.parts.front()], semester_.sections[b.parts.front()]);
    };
    const auto is_tied = [&](const RuledSection& a) {
      return has_own_pin(semester_.sections[a.parts.front()]) &&
             std::ranges::any_of(sections, [&](const RuledSection& b) { return are_tied(a, b); });
    };
    if (std::ranges::none_of(sections, is_tied)) return false;
    for (auto a = sections.begin(); a != sections.end(); ++a)
      for (auto b = a + 1; b != sections.end(); ++b) {
        if (a->course == b->course || are_tied(*a, *b)) continue;
        std::vector<Member> members;
        add_members(rule, a->parts, 0, members);
        add_members(rule, b->parts, 1, members);
        add_pairs(gap, members);
      }
    return true;
  }

  void add_joint_pair(const PairRule& pair, const Rule& rule, const Ids& first, const Ids& second) {
    std::vector<Member> members;
    add_members(rule, first, 0, members);
    add_members(rule, second, 1, members);
    // Sections that have a class in common are no pair.
    const auto is_shared = [&](const Member& one) {
      return std::ranges::any_of(members, [&](const Member& other) {
        return other.event == one.event && other.course != one.course;
      });
    };
    if (courses_of(members).size() < 2 || std::ranges::any_of(members, is_shared)) return;
    joint_.add(pair);
    for (const Member& member : members) joint_.add_member(member);
    instance_.plain = instance_.plain && events_of(members).size() == members.size();
  }

  /// Each room as a zone, or each building.
  [[nodiscard]] const Zones* zones(bool of_buildings) {
    const Zones*& known = zones_[of_buildings ? 1 : 0];
    if (known != nullptr) return known;
    const Buildings buildings(semester_);
    std::vector<std::string> names;
    for (Id room = 0; room < instance_.rooms(); ++room) {
      const std::string_view name = compiled_.room_name(room);
      names.push_back(of_buildings && !name.empty() ? buildings.key_of(name) : std::string(name));
    }
    return known = &instance_.zonings.emplace_back(zones_by_name(names));
  }

  [[nodiscard]] LoadRule start_load(Id id, const Rule& rule) const {
    return {.origin = {Origin::rule, id},
            .measure = nullptr,
            .amount = 0,
            .cost = rule.cost.value_or(forbidden),
            .teacher = teacher_of(rule)};
  }

  void add_load_rule(Id id, const Rule& rule) {
    LoadRule load = start_load(id, rule);
    if (is_about_rooms(rule)) load.zones = zones(bound_of(rule).quantity->has(Quantity::of_buildings));
    add_count_rule(compiled_, std::move(load), members_of(rule), loads_);
  }

  /// A costed one is among the charges.
  void add_time_rule(const Rule& rule) {
    if (rule.cost) return;
    const ValueSet against = times_against(rule, instance_.times);
    for (const Member& member : members_of(rule))
      instance_.time_sets[member.event] -= instance_.times_with(teacher_of(rule), member.event) &= against;
  }

  /// The lists of rooms see to the sections that are sure to be bound. Each of the others may be in no zone,
  /// where all the rooms that the rule does not name are one.
  void add_rooms_of_candidates(Id id, const Rule& rule) {
    if (teacher_of(rule) == anybody || semester_.rooms.empty()) return;
    Zones& outside = instance_.zonings.emplace_back();
    for (Id room = 0; room < instance_.rooms(); ++room)
      outside.push_back(std::ranges::count(rule.rooms, compiled_.room_name(room)) == 0 ? 0 : no_zone);
    LoadRule load = start_load(id, rule);
    load.measure = &zones_measure();
    load.each_day = false;
    load.zones = &outside;
    for (const Ids& course : rule.courses)
      for (const Id section : course) {
        if (semester_.sections[section].roomless ||
            std::ranges::count(compiled_.candidates_of(section), rule.professor) == 0)
          continue;
        loads_.add(load);
        loads_.add_member({compiled_.class_of(section), 0});
      }
  }

  /// Pinned parts may overlap each other, so they count as one course.
  void tie_parts(Id first) {
    const Id end = end_of_parts(semester_, first);
    std::vector<Member> all;
    std::vector<Member> on_own_days;
    for (const bool pinned : {true, false})
      for (Id id = first; id != end; ++id) {
        if (has_own_pin(semester_.sections[id]) != pinned) continue;
        all.push_back(compiled_.member(id, pinned ? 0 : id + 1));
        if (semester_.sections[id].own_days) on_own_days.push_back(all.back());
      }
    const Origin origin{Origin::course, first};
    if (all.back().course != 0) add_pairs({origin, PairRule::apart, 0, forbidden}, all);
    if (on_own_days.size() > 1) add_pairs({origin, PairRule::different_days, 0, forbidden}, on_own_days);
    for (Id id = first; id != end; ++id)
      for (Id other = first; other != id; ++other)
        if (share_candidates(semester_.sections[id], semester_.sections[other]))
          add_pairs({origin, PairRule::same_teacher, 0, forbidden},
                    std::array{Member{compiled_.class_of(other), 0}, Member{compiled_.class_of(id), 1}});
  }

  /// Whoever is appointed is in one place at a time.
  void add_candidates() {
    std::vector<std::vector<Event>> taught(semester_.professors.size());
    for (Id professor = 0; professor < taught.size(); ++professor) {
      if (compiled_.vacancies_of(professor).empty()) continue;
      std::vector<Member> members;
      for (const std::span<const Id> some :
           {compiled_.taught_by(professor), compiled_.vacancies_of(professor)})
        for (const Id id : some) members.push_back(compiled_.member(id, static_cast<Id>(members.size())));
      add_pairs({{Origin::professor, professor}, PairRule::apart, 0, forbidden, professor}, members);
      if (instance_.farthest != 0)
        add_pairs({{Origin::professor, professor}, PairRule::reachable, 0, forbidden, professor}, members);
      taught[professor] = events_of(members);
    }
    instance_.constraints.push_back(candidate_pools(instance_, std::move(taught)));
  }

  const CompiledSemester& compiled_;
  const Semester& semester_;
  Instance& instance_;
  Batch<PairRule> pairs_;
  Batch<PairRule> joint_;
  Batch<LoadRule> loads_;
  std::array<const Zones*, 2> zones_{};  ///< Of rooms, and of buildings.
};

}  // namespace

void add_rules(const CompiledSemester& compiled, Instance& instance) {
  RuleCompiler(compiled, instance).add_all();
}

}  // namespace horario::detail
