#include "exact/bound.hpp"

#include <algorithm>
#include <bit>

namespace horario::detail {

CostBound::CostBound(const Choices& choices, std::vector<Value> values, std::uint64_t effort)
    : choices_(choices),
      weights_(choices.semester().weights),
      values_(std::move(values)),
      effort_(effort),
      prospect_of_(choices.classes()),
      cheapest_(choices.semester().sections.size()) {}

double CostBound::price_of_days(unsigned days) const {
  constexpr unsigned weekdays = 0b11111;
  return weights_.day * (std::popcount(days & weekdays) + weights_.weekend * std::popcount(days & ~weekdays));
}

void CostBound::allow(Var var, const ValueSet& domain) {
  prospect_of_[var] = static_cast<Id>(prospects_.size());
  Prospect& prospect = prospects_.emplace_back();
  prospect.days.fill(unreachable);
  std::array<bool, 1U << days_in_week> seen{};
  domain.for_each([&](Value value) {
    unsigned days = 0;
    int filled = 0;
    for (const Meeting& meeting : choices_.block(value)) {
      days |= meeting.days;
      // It saves its own length, and at each end a gap that is now too short to count.
      filled += std::popcount(meeting.days) * (meeting.end - meeting.start + 2 * weights_.passing);
    }
    prospect.filled = std::max(prospect.filled, filled);
    if (std::exchange(seen.at(days), true)) return;
    for (unsigned used = 0; used < prospect.days.size(); ++used)
      prospect.days[used] = std::min(prospect.days[used], price_of_days(used | days));
  });
}

double CostBound::of_block(Var var, Value value) const {
  const Semester& semester = choices_.semester();
  double cost = 0;
  for (const Unavailable& row : semester.unavailable) {
    if (!row.cost) continue;
    for (const Id id : choices_.members(var)) {
      const Ids& professors = semester.sections[id].professors;
      const bool applies = row.professor
                               ? std::count(professors.begin(), professors.end(), *row.professor) > 0
                               : row.room == choices_.room(id);
      if (applies && choices_.index().overlapping(row.span).contains(value)) cost += *row.cost;
    }
  }
  return cost;
}

double CostBound::of_rule(std::size_t rule) {
  if (rules_.empty())
    for (const Rule& each : choices_.semester().rules) rules_.emplace_back(choices_, each);
  if (spent()) return unreachable;
  std::uint64_t blocks = 0;
  const double price = rules_[rule].price(values_, blocks);
  spend(1 + blocks / 8);
  return price;
}

double CostBound::of_term(Id term) {
  const std::size_t people = choices_.semester().cohorts.size() + choices_.semester().professors.size();
  if (term >= people) return of_rule(term - people);
  const std::vector<Cohort>& cohorts = choices_.semester().cohorts;
  if (term >= cohorts.size())
    return weights_.professor * of_week(choices_.taught_by(term - static_cast<Id>(cohorts.size())));
  const Cohort& cohort = cohorts[term];
  for (const Ids& course : cohort.courses)
    for (const Id section : course) cheapest_[section] = unreachable;
  visit_weeks(cohort);
  if (spent()) return unreachable;
  double total = 0;
  int sections = 0;
  for (const Ids& course : cohort.courses)
    for (const Id section : course) {
      total += cheapest_[section];
      ++sections;
    }
  return total / std::max(sections, 1);
}

void CostBound::visit_weeks(const Cohort& cohort) {
  if (week_.size() == cohort.courses.size()) {
    const double cost = of_week(week_);
    for (const Id section : week_) cheapest_[section] = std::min(cheapest_[section], cost);
    return;
  }
  for (const Id section : cohort.courses[week_.size()]) {
    if (spent()) return;
    if (!fits(section)) {
      spend(1);
      continue;
    }
    week_.push_back(section);
    visit_weeks(cohort);
    week_.pop_back();
  }
}

bool CostBound::fits(Id section) const {
  const std::vector<Section>& sections = choices_.semester().sections;
  const Var var = choices_.class_of(section);
  return values_[var] == engine::no_value || std::none_of(week_.begin(), week_.end(), [&](Id id) {
           const Var other = choices_.class_of(id);
           return other != var && values_[other] != engine::no_value &&
                  choices_.overlap()(values_[var], values_[other]) &&
                  (sections[id].weeks & sections[section].weeks) != 0;
         });
}

/// Days and excess only grow as classes are placed. Gaps may shrink, but by no more than those classes fill.
double CostBound::of_week(std::span<const Id> sections) {
  spend(1);
  meetings_.clear();
  unsigned days = 0;
  for (const Id section : sections) {
    const Value value = values_[choices_.class_of(section)];
    if (value == engine::no_value) continue;
    for (const Meeting& meeting : choices_.block(value)) {
      meetings_.push_back(meeting);
      days |= meeting.days;
    }
  }
  std::sort(meetings_.begin(), meetings_.end(),
            [](const Meeting& a, const Meeting& b) { return a.start < b.start; });
  int idle = 0;
  int excess = 0;
  for (unsigned left = days; left != 0; left &= left - 1) {
    int reach = -1;
    int minutes = 0;
    for (const Meeting& meeting : meetings_) {
      if ((meeting.days >> std::countr_zero(left) & 1) == 0) continue;
      if (reach >= 0 && meeting.start - reach > weights_.passing) idle += meeting.start - reach;
      minutes += std::max(0, meeting.end - std::max<int>(reach, meeting.start));
      reach = std::max<int>(reach, meeting.end);
    }
    excess += std::max(0, minutes - weights_.long_day);
  }
  double days_price = price_of_days(days);
  for (const Id section : sections) {
    const Var var = choices_.class_of(section);
    if (values_[var] != engine::no_value) continue;
    const Prospect& prospect = prospects_[prospect_of_[var]];
    days_price = std::max(days_price, prospect.days[days]);
    idle -= prospect.filled;
  }
  return weights_.idle * std::max(idle, 0) + days_price + weights_.excess * excess;
}

}  // namespace horario::detail
