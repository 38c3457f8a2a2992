#include "compile/semester_rules.hpp"

#include <algorithm>
#include <array>
#include <span>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "base/candidates.hpp"
#include "base/courses.hpp"
#include "base/locks.hpp"
#include "base/parts.hpp"
#include "base/rule_text.hpp"
#include "base/ruled_sections.hpp"
#include "constraints/kinds.hpp"
#include "constraints/load/load_rules.hpp"
#include "constraints/load/week_rules.hpp"
#include "constraints/pairs/pair_rules.hpp"

namespace horario::detail {
namespace {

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
      else if (is_about_whole_weeks(rule.kind))
        add_week_rule(id, rule);
      else
        add_load_rule(id, rule);
    }
    for (Id first = 0; compiled_.has_parts_or_links() && first < semester_.sections.size();
         first = end_of_parts(semester_, first))
      if (semester_.sections[first].part_of) tie_parts(first);
    if (!instance_.pick_of_time.empty()) add_candidates();
    if (pairs_.size() != 0) instance_.constraints.push_back(pair_rules(std::move(pairs_)));
    if (joint_.size() != 0) instance_.constraints.push_back(joint_pairs(std::move(joint_)));
    if (loads_.size() != 0) instance_.constraints.push_back(load_rules(instance_, std::move(loads_)));
    if (!weeks_.empty()) instance_.constraints.push_back(week_rules(instance_, std::move(weeks_)));
  }

 private:
  /// The rule's professor, if a choice of candidates has a bearing on it.
  [[nodiscard]] Id teacher_of(const Rule& rule) const {
    return rule.professor && !compiled_.vacancies_of(*rule.professor).empty() ? *rule.professor : anybody;
  }

  /// Those of `sections`, of one course of the rule, that it can come to bind.
  void add_members(const Rule& rule, const Ids& sections, Id course, std::vector<Member>& members) const {
    for (const Id id : sections) {
      const Section& section = semester_.sections[id];
      if (rule.professor && lists(section.candidates, *rule.professor) &&
          !lists(section.professors, *rule.professor) &&
          std::ranges::count(compiled_.candidates_of(id), *rule.professor) == 0)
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
    // In the order of Rule::Kind.
    constexpr std::array relations{PairRule::apart,      PairRule::same_days, PairRule::different_days,
                                   PairRule::same_start, PairRule::before,    PairRule::min_gap};
    PairRule pairs{
        {Origin::rule, id}, PairRule::same_room, 0, rule.cost.value_or(forbidden), teacher_of(rule)};
    if (rule.kind <= Rule::Kind::min_gap) pairs.relation = relations[static_cast<std::size_t>(rule.kind)];
    if (rule.kind == Rule::Kind::min_gap) pairs.amount = rule.amount;
    if (rule.kind == Rule::Kind::back_to_back)
      std::tie(pairs.relation, pairs.amount) = std::pair(PairRule::back_to_back, semester_.weights.passing);
    const std::vector<RuledSection> sections = ruled_sections(semester_, rule);
    if (rule.kind == Rule::Kind::min_gap && add_gaps_among_tied(pairs, rule, sections)) return;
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

  void add_load_rule(Id id, const Rule& rule) {
    const LoadRule::Measure measure = rule.kind == Rule::Kind::max_days             ? LoadRule::days
                                      : rule.kind == Rule::Kind::max_hours_a_day    ? LoadRule::minutes
                                      : rule.kind == Rule::Kind::max_hours_in_a_row ? LoadRule::run_length
                                      : rule.kind == Rule::Kind::lunch              ? LoadRule::lunch
                                                                                    : LoadRule::week;
    LoadRule load{.origin = {Origin::rule, id},
                  .measure = measure,
                  .most = rule.amount,
                  .gap = semester_.weights.passing,
                  .window = rule.span,
                  .cost = rule.cost.value_or(forbidden),
                  .divisor = is_in_hours(rule.kind) ? 60 : 1,
                  .teacher = teacher_of(rule)};
    if (rule.cohort) load.plan = compiled_.plan_of(whole_sections_of(semester_, rule), rule.electives);
    loads_.add(load);
    for (const Member& member : load.plan ? load.plan->all_parts() : members_of(rule))
      loads_.add_member(member);
  }

  void add_week_rule(Id id, const Rule& rule) {
    const bool gaps = rule.kind == Rule::Kind::max_gaps;
    WeekRule& ruled = weeks_.emplace_back(WeekRule{{Origin::rule, id},
                                                   gaps ? WeekRule::gaps : WeekRule::short_days,
                                                   rule.amount,
                                                   semester_.weights.passing,
                                                   rule.cost.value_or(forbidden) / (gaps ? 1 : 60),
                                                   teacher_of(rule)});
    if (!rule.cohort) {
      ruled.weeks = {members_of(rule)};
      ruled.exclusive =
          rule.professor &&
          std::ranges::all_of(rule.courses, [&, professor = *rule.professor](const Ids& course) {
            return std::ranges::all_of(course, [&](Id section) {
              const Section& own = semester_.sections[section];
              return compiled_.season_of(section) == &all_term &&
                     (lists(own.professors, professor) || lists(own.candidates, professor));
            });
          });
      return;
    }
    const Plan plan = compiled_.plan_of(rule.courses, rule.electives);
    for (const Choice& week : list_weeks(plan, ~std::size_t{0}).value_or(std::vector<Choice>()))
      ruled.weeks.push_back(plan.members({week.data(), week.size()}));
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
  std::vector<WeekRule> weeks_;
};

}  // namespace

void add_rules(const CompiledSemester& compiled, Instance& instance) {
  RuleCompiler(compiled, instance).add_all();
}

}  // namespace horario::detail
