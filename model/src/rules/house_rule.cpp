#include "rules/house_rule.hpp"

#include <cmath>

#include "rules/relations.hpp"

namespace horario::detail {
namespace {

using Spans = boost::container::small_vector<Span, 32>;

Span span_of(const Meeting& meeting) { return {all_weeks, meeting.start, meeting.end, meeting.days}; }

Span days_of(const Block& block) {
  Span span;
  for (const Meeting& meeting : block) span.days |= meeting.days;
  return span;
}

template <class Relation>
bool all_meetings(const Block& a, const Block& b, Relation holds) {
  for (const Meeting& first : a)
    for (const Meeting& second : b)
      if (!holds(span_of(first), span_of(second))) return false;
  return true;
}

bool misses_lunch(const DayOf& day, const Rule& rule) {
  int free_from = rule.span.start;
  bool eaten = false;
  day.for_each([&](const Span& span) {
    eaten = eaten || std::min(span.start, rule.span.end) - free_from >= rule.amount;
    free_from = std::max<int>(free_from, span.end);
  });
  return !eaten && rule.span.end - free_from < rule.amount;
}

int excess_of(Spans& spans, const Rule& rule, int passing) {
  const std::span<Span> all(spans.data(), spans.size());
  if (rule.kind == Rule::Kind::max_days) return days_beyond(all, rule.amount);
  return sum_over_days(all, 1, [&](const DayOf& day) {
    if (rule.kind == Rule::Kind::max_hours_a_day) return day.load_beyond(rule.amount);
    if (rule.kind == Rule::Kind::lunch) return misses_lunch(day, rule) ? 1 : 0;
    int minutes = 0;
    day.for_each_run(passing, [&](int length, int) { minutes += std::max(0, length - rule.amount); });
    return minutes;
  });
}

}  // namespace

bool keep_rule(const Rule& rule, const Block& a, const Block& b) {
  switch (rule.kind) {
    case Rule::Kind::same_days:
      return same_days(days_of(a), days_of(b));
    case Rule::Kind::different_days:
      return different_days(days_of(a), days_of(b));
    case Rule::Kind::same_start:
      return same_start(span_of(a.front()), span_of(b.front()));
    case Rule::Kind::before:
      return precedes(span_of(a.front()), span_of(b.front()));
    default:
      const int gap = rule.kind == Rule::Kind::min_gap ? rule.amount : 0;
      return all_meetings(a, b, [gap](const Span& x, const Span& y) { return min_gap(x, y, gap); });
  }
}

/// Branch and bound over what a student may take: at most one class of each course, with no clash.
class HouseRule::WorstWeek {
 public:
  WorstWeek(const HouseRule& owner, const Placed& placed, std::uint64_t& work)
      : choices_(*owner.choices_), rule_(*owner.rule_), placed_(placed), work_(work) {}

  [[nodiscard]] int worst() const { return worst_; }

  void visit(const TermWeek& week, std::size_t course) {
    if (worst_ > 0 && !rule_.cost) return;
    const int ceiling = with_all_that_fit(week, course);
    if (ceiling <= worst_) return;
    if (!rule_.cohort || course == week.size()) {
      worst_ = ceiling;
      return;
    }
    for (const Id id : week[course]) {
      if (!fits(id)) continue;
      taken_.push_back(id);
      visit(week, course + 1);
      taken_.pop_back();
    }
    visit(week, course + 1);
  }

 private:
  /// A block overlaps itself, so no class is taken twice.
  [[nodiscard]] bool fits(Id id) const {
    return placed_[id] != engine::no_value && std::none_of(taken_.begin(), taken_.end(), [&](Id other) {
             return choices_.overlap()(placed_[id], placed_[other]);
           });
  }

  int with_all_that_fit(const TermWeek& week, std::size_t course) {
    Spans spans;
    const auto add = [&](Id id) {
      for (const Meeting& meeting : choices_.block(placed_[id])) spans.push_back(span_of(meeting));
    };
    for (const Id id : taken_) add(id);
    for (; course < week.size(); ++course)
      for (const Id id : week[course])
        if (fits(id)) add(id);
    work_ += 1 + spans.size();
    return excess_of(spans, rule_, choices_.semester().weights.passing);
  }

  const Choices& choices_;
  const Rule& rule_;
  const Placed& placed_;
  std::uint64_t& work_;
  boost::container::small_vector<Id, 32> taken_;
  int worst_ = 0;
};

HouseRule::HouseRule(const Choices& choices, const Rule& rule) : choices_(&choices), rule_(&rule) {
  for (const Ids& course : rule.courses)
    for (const Id section : course) vars_.push_back(choices.class_of(section));
  std::sort(vars_.begin(), vars_.end());
  vars_.erase(std::unique(vars_.begin(), vars_.end()), vars_.end());
  if (binds_pairs(rule.kind))
    list_pairs();
  else
    list_weeks();
}

void HouseRule::list_pairs() {
  const std::vector<Section>& sections = choices_->semester().sections;
  const std::vector<Ids>& courses = rule_->courses;
  const bool needs_a_week = rule_->kind == Rule::Kind::apart || rule_->kind == Rule::Kind::min_gap;
  for (std::size_t i = 0; i < courses.size(); ++i)
    for (std::size_t j = i + 1; j < courses.size(); ++j)
      for (const Id a : courses[i])
        for (const Id b : courses[j])
          if (choices_->class_of(a) != choices_->class_of(b) &&
              (!needs_a_week || (sections[a].weeks & sections[b].weeks) != 0))
            pairs_.emplace_back(choices_->class_of(a), choices_->class_of(b));
}

void HouseRule::list_weeks() {
  for (Weeks bit = 1; bit != 0; bit <<= 1) {
    TermWeek week;
    for (const Ids& course : rule_->courses) {
      // Only a cohort chooses among sections.
      if (rule_->cohort || week.empty()) week.emplace_back();
      for (const Id section : course) {
        const auto id = static_cast<Id>(
            std::lower_bound(vars_.begin(), vars_.end(), choices_->class_of(section)) - vars_.begin());
        if ((choices_->semester().sections[section].weeks & bit) != 0 &&
            std::count(week.back().begin(), week.back().end(), id) == 0)
          week.back().push_back(id);
      }
    }
    if (std::count(weeks_.begin(), weeks_.end(), week) == 0) weeks_.push_back(std::move(week));
  }
}

int HouseRule::overload(const Placed& placed, std::uint64_t& work) const {
  WorstWeek search(*this, placed, work);
  for (const TermWeek& week : weeks_) search.visit(week, 0);
  return search.worst();
}

double HouseRule::price(std::span<const Value> values, std::uint64_t& work) const {
  double units = 0;
  if (binds_pairs(rule_->kind)) {
    work += pairs_.size();
    for (const auto& [a, b] : pairs_)
      if (values[a] != engine::no_value && values[b] != engine::no_value &&
          !keep_rule(*rule_, choices_->block(values[a]), choices_->block(values[b])))
        ++units;
  } else {
    Placed placed;
    for (const Var var : vars_) placed.push_back(values[var]);
    units = overload(placed, work);
    if (rule_->kind != Rule::Kind::max_days && rule_->kind != Rule::Kind::lunch) units /= 60;
  }
  return units > 0 ? units * rule_->cost.value_or(HUGE_VAL) : 0;
}

}  // namespace horario::detail
