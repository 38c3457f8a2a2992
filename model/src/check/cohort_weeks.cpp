// Backtracking with forward checking, run once for each option, under the bounds of week_bounds.cpp.
#include "check/cohort_weeks.hpp"

#include <algorithm>

namespace horario::detail {

CohortWeeks::CohortWeeks(const Schedule& schedule)
    : schedule_(&schedule), weights_(schedule.semester().weights) {}

void CohortWeeks::search(const Cohort& cohort, Goal goal) {
  goal_ = goal;
  target_ = 0;
  gather(cohort);
  if (courses_ == 0) return;
  find_clashes();
  if (!simple_) add_links();

  // A course with one option is in every week, so it is chosen once for all the searches.
  Id depth = 0;
  for (; depth < courses_; ++depth) {
    const std::span<Candidate> course = narrowest_course(levels_[depth]);
    if (course.size() > 1) break;
    if (!choose(depth, course.front().option)) return;
  }
  if (depth == courses_) return record();
  // Only bounds need these, and neither the course that is settled nor the last is bounded.
  if (goal == Goal::cheapest_week && depth + 2 < courses_)
    for (const Candidate& candidate : levels_[depth].candidates)
      options_[candidate.option].load = measure_week(periods_of(options_[candidate.option]), weights_);
  for (const Candidate& candidate : levels_[depth].candidates)
    if (options_[candidate.option].section != passed_over) settle(depth, candidate.option);
}

void CohortWeeks::gather(const Cohort& cohort) {
  members_.clear();
  options_.clear();
  periods_.clear();
  weeks_.clear();
  courses_ = 0;
  simple_ = CohortPlan::is_simple(*schedule_, cohort);
  if (!simple_) plan_ = CohortPlan(*schedule_, cohort.courses, cohort.electives);
  for (const Ids& course : cohort.courses) {
    const auto first_option = static_cast<Id>(options_.size());
    for (const Id section : course) {
      if (schedule_->placed(section)) add_member(section, first_option);
    }
    if (options_.size() == first_option) continue;
    if (!simple_ && plan_.courses[courses_].group != no_group)
      options_.push_back({passed_over, courses_, 0, 0, {}});
    ++courses_;
  }
  chosen_.resize(courses_);
  if (levels_.size() <= courses_) levels_.resize(courses_ + 1);
  levels_[0].candidates.clear();
  if (!simple_) levels_[0].quotas = plan_.quotas;
  for (Id option = 0; option < options_.size(); ++option)
    if (simple_ || fits_quota(levels_[0], options_[option])) levels_[0].candidates.push_back({option});
}

bool CohortWeeks::fits_quota(const Level& level, const Option& option) const {
  const Id group = plan_.courses[option.course].group;
  return group == no_group ||
         (option.section == passed_over ? level.quotas[group].pass : level.quotas[group].take) > 0;
}

void CohortWeeks::add_member(Id section, Id first_option) {
  const std::vector<Section>& sections = schedule_->semester().sections;
  const auto alike = [&](Id other) {
    if (schedule_->block(other) != schedule_->block(section) || (!simple_ && plan_.is_linked()) ||
        schedule_->has_travel())
      return false;
    return sections[other].weeks == sections[section].weeks &&
           sections[other].meets_with == sections[section].meets_with &&
           sections[other].dates == sections[section].dates &&
           sections[other].calendar_term == sections[section].calendar_term &&
           sections[other].part_of == sections[section].part_of &&
           sections[other].cross_list == sections[section].cross_list;
  };
  Id option = first_option;
  while (option < options_.size() && !alike(options_[option].section)) ++option;
  members_.push_back({section, courses_, option});
  if (option < options_.size()) return;

  const auto first = static_cast<Id>(periods_.size());
  add_periods(schedule_->block(section), periods_);
  const std::span<Period> periods = std::span(periods_).subspan(first);
  if (schedule_->block(section).size() > 1) std::sort(periods.begin(), periods.end());
  options_.push_back({section, courses_, first, static_cast<Id>(periods_.size()), {}});
}

void CohortWeeks::find_clashes() {
  const std::size_t count = options_.size();
  clashes_.assign(count * count, 0);
  disjoint_ = true;
  for (std::size_t a = 0; a < count; ++a) {
    const Id first = options_[a].section;
    for (std::size_t b = 0; options_[b].course < options_[a].course; ++b) {
      const Id second = options_[b].section;
      if (first == passed_over || second == passed_over) continue;
      if (schedule_->too_far(first, second) != nullptr) clashes_[a * count + b] = clashes_[b * count + a] = 1;
      if (!share_a_minute(schedule_->block(first), schedule_->block(second))) continue;
      if (!schedule_->clash(first, second)) {
        disjoint_ = false;
      } else {
        clashes_[a * count + b] = clashes_[b * count + a] = 1;
      }
    }
  }
}

/// Links within one course are stated here, to prune. `record` tests all of them.
void CohortWeeks::add_links() {
  const std::size_t count = options_.size();
  for (std::size_t a = 0; a < count; ++a)
    for (std::size_t b = 0; b < count && !plan_.needs(options_[a].section).empty(); ++b) {
      const Id other = options_[b].section;
      if (plan_.rules_out(options_[a].section, options_[b].course,
                          other == passed_over ? std::nullopt : std::optional(other)))
        clashes_[a * count + b] = clashes_[b * count + a] = 1;
    }
}

/// Fills the level below `depth`. False if that leaves some course with no candidate.
bool CohortWeeks::choose(Id depth, Id option) {
  const Level& level = levels_[depth];
  Level& next = levels_[depth + 1];
  const Id course = options_[option].course;
  const char* clashes = &clashes_[option * options_.size()];
  const double to_beat = options_[target_].best;
  next.candidates.clear();
  if (!simple_) {
    next.quotas = level.quotas;
    if (const Id group = plan_.courses[course].group; group != no_group)
      --(options_[option].section == passed_over ? next.quotas[group].pass : next.quotas[group].take);
  }
  Id courses_left = 0;
  Id last_course = course;
  for (const Candidate& candidate : level.candidates) {
    const Option& other = options_[candidate.option];
    if (other.course == course || clashes[candidate.option] != 0 || other.floor >= to_beat ||
        (!simple_ && !fits_quota(next, other)))
      continue;
    if (other.course != last_course) ++courses_left;
    last_course = other.course;
    next.candidates.push_back({candidate.option});
  }
  if (depth + 1 + courses_left < courses_) return false;
  chosen_[course] = option;
  if (goal_ == Goal::cheapest_week) lay_periods(depth, option);
  return true;
}

void CohortWeeks::lay_periods(Id depth, Id option) {
  const std::vector<Period>& before = levels_[depth].periods;
  const std::span<const Period> added = periods_of(options_[option]);
  std::vector<Period>& after = levels_[depth + 1].periods;
  after.resize(before.size() + added.size());
  std::merge(before.begin(), before.end(), added.begin(), added.end(), after.begin());
}

/// A cheap week found early prunes the most.
void CohortWeeks::cheapest_first(Id depth, std::span<Candidate> course) {
  for (Candidate& candidate : course) {
    lay_periods(depth, candidate.option);
    candidate.guess = price_week(measure_week(levels_[depth + 1].periods, weights_), weights_);
    candidate.guess = std::max(candidate.guess, candidate.bound);
  }
  std::sort(course.begin(), course.end(), [](const Candidate& a, const Candidate& b) {
    return a.guess < b.guess || (a.guess == b.guess && a.option < b.option);
  });
}

/// Proves the best week of one option. That is then a bound for the searches that follow.
void CohortWeeks::settle(Id depth, Id option) {
  target_ = option;
  if (options_[option].best > 0 && choose(depth, option)) extend(depth + 1);
  options_[option].floor = options_[option].best;
}

void CohortWeeks::extend(Id depth) {
  if (depth == courses_) return record();
  const bool last_course = depth + 1 == courses_;
  if (goal_ == Goal::cheapest_week && !last_course && !can_improve(depth)) return;
  const std::span<Candidate> course = narrowest_course(levels_[depth]);
  if (goal_ == Goal::cheapest_week && !last_course && course.size() > 1) cheapest_first(depth, course);
  for (const Candidate& candidate : course) {
    const double least = std::max(candidate.bound, options_[candidate.option].floor);
    if (least < options_[target_].best && choose(depth, candidate.option)) extend(depth + 1);
  }
}

/// A complete week is a candidate for each of its options, whichever is the target.
void CohortWeeks::record() {
  if (!simple_ && plan_.is_linked() && !plan_.keeps_links(sections_of(chosen_))) return;
  const double cost =
      goal_ == Goal::any_week ? 0 : price_week(measure_week(levels_[courses_].periods, weights_), weights_);
  bool kept = false;
  for (const Id option : chosen_) {
    if (cost >= options_[option].best) continue;
    options_[option].best = cost;
    options_[option].week = weeks_.size();
    kept = true;
  }
  if (kept) weeks_.insert(weeks_.end(), chosen_.begin(), chosen_.end());
}

/// The candidates of the course that starts at `first`; none at the end of the level.
std::span<CohortWeeks::Candidate> CohortWeeks::course_at(Level& level, std::size_t first) const {
  std::vector<Candidate>& all = level.candidates;
  std::size_t last = first;
  while (last < all.size() && options_[all[last].option].course == options_[all[first].option].course) ++last;
  return {all.data() + first, last - first};
}

std::span<CohortWeeks::Candidate> CohortWeeks::narrowest_course(Level& level) const {
  std::span<Candidate> narrowest = course_at(level, 0);
  for (std::size_t first = narrowest.size(); first < level.candidates.size() && narrowest.size() > 1;) {
    const std::span<Candidate> course = course_at(level, first);
    if (course.size() < narrowest.size()) narrowest = course;
    first += course.size();
  }
  return narrowest;
}

std::vector<Id> CohortWeeks::sections_of(std::span<const Id> options) const {
  std::vector<Id> sections;
  for (const Id option : options)
    if (options_[option].section != passed_over) sections.push_back(options_[option].section);
  return sections;
}

std::vector<Id> CohortWeeks::week_of(const Member& member) const {
  if (stranded(member)) return {};
  std::vector<Id> week = sections_of(std::span(weeks_).subspan(options_[member.option].week, courses_));
  std::replace(week.begin(), week.end(), options_[member.option].section, member.section);
  return week;
}

std::optional<double> CohortWeeks::cost() const {
  double total = 0;
  for (const Member& member : members_) {
    if (stranded(member)) return std::nullopt;
    total += cost_of(member);
  }
  return members_.empty() ? 0 : total / static_cast<double>(members_.size());
}

}  // namespace horario::detail
