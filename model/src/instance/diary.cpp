#include "instance/diary.hpp"

#include "instance/encoding.hpp"

namespace horario::detail {

using engine::BoolVar;
using engine::Expression;
using engine::IntVar;

template <class Visit>
void Diary::for_each_meeting(const Entry& entry, Time time, Visit visit) const {
  if (!encoding_.instance.attends(teacher_, entry.event, time)) return;
  for (const Meeting& meeting : encoding_.instance.times.block(time))
    for (unsigned days = meeting.days & entry.days; days != 0; days &= days - 1)
      visit(std::countr_zero(days), Interval(meeting.start, meeting.end));
}

Diary::Diary(Encoding& encoding, std::vector<Entry> entries, Id teacher)
    : encoding_(encoding), problem_(encoding.problem), entries_(std::move(entries)), teacher_(teacher) {
  for (const Entry& entry : entries_)
    encoding.times_of(entry.event).for_each([&](Time time) {
      for_each_meeting(entry, time, [&](int day, Interval interval) {
        auto& takers = days_[day].takers[interval];
        if (takers.empty() || takers.back().first != entry.event)
          takers.emplace_back(entry.event, problem_.width());
        takers.back().second.insert(time);
      });
    });
}

std::vector<Diary::Interval> Diary::intervals(int day) const {
  std::vector<Interval> all;
  for (const auto& entry : days_[day].takers) all.push_back(entry.first);
  return all;
}

std::set<int> Diary::starts(int day) const {
  std::set<int> all;
  for (const auto& entry : days_[day].takers) all.insert(entry.first.first);
  return all;
}

std::set<int> Diary::ends(int day) const {
  std::set<int> all;
  for (const auto& entry : days_[day].takers) all.insert(entry.first.second);
  return all;
}

BoolVar Diary::meets(int day, Interval interval) {
  const auto [entry, added] = days_[day].meets.try_emplace(interval);
  if (!added) return entry->second;
  engine::Constraints ways;
  for (const auto& [event, times] : days_[day].takers.at(interval))
    ways.emplace_back(encoding_.takes(event, times));
  return entry->second = problem_.reify(any_of(std::move(ways)));
}

BoolVar Diary::has(int day, const std::function<bool(Interval)>& test) {
  std::vector<Interval> passing = intervals(day);
  std::erase_if(passing, std::not_fn(test));
  auto& known = days_[day].meets_any;
  if (known.contains(passing)) return known.at(passing);
  // Building on the sets that were asked about before takes far fewer clauses.
  std::vector<Interval> left = passing;
  engine::Constraints ways;
  for (;;) {
    auto largest = known.end();
    for (auto other = known.begin(); other != known.end(); ++other)
      if (other->first.size() > (largest == known.end() ? 1 : largest->first.size()) &&
          std::ranges::includes(left, other->first))
        largest = other;
    if (largest == known.end()) break;
    ways.emplace_back(largest->second);
    std::erase_if(left, [&](Interval at) { return std::ranges::binary_search(largest->first, at); });
  }
  for (const Interval& interval : left) ways.emplace_back(meets(day, interval));
  return known[passing] = problem_.reify(any_of(std::move(ways)));
}

BoolVar Diary::has_any(int day) {
  return has(day, [](Interval) { return true; });
}

/// How many entries have each pattern.
std::map<Diary::Pattern, IntVar> Diary::count_patterns() {
  std::map<Pattern, Expression> takers;
  std::vector<std::set<Pattern>> open;
  for (const Entry& entry : entries_) {
    std::map<Pattern, ValueSet> times_with;
    encoding_.times_of(entry.event).for_each([&](Time time) {
      Pattern pattern;
      for_each_meeting(entry, time,
                       [&](int day, Interval at) { pattern.emplace_back(day, at.second - at.first); });
      std::sort(pattern.begin(), pattern.end());
      times_with.try_emplace(pattern, problem_.width()).first->second.insert(time);
    });
    std::set<Pattern>& own = open.emplace_back();
    for (const auto& [pattern, times] : times_with) {
      takers[pattern] += encoding_.takes(entry.event, times);
      own.insert(pattern);
    }
  }
  std::map<Pattern, IntVar> counts;
  for (const auto& [pattern, count] : takers) counts[pattern] = problem_.define(count);

  // Each entry has one pattern, so those that are open to it must take in all who have no other.
  std::set<std::set<Pattern>> choices(open.begin(), open.end());
  std::set<Pattern> all;
  for (const std::set<Pattern>& own : open) all.insert(own.begin(), own.end());
  choices.insert(all);
  for (const std::set<Pattern>& choice : choices) {
    Expression total;
    for (const Pattern& pattern : choice) total += counts.at(pattern);
    const auto must = [&](const std::set<Pattern>& own) { return std::ranges::includes(choice, own); };
    const auto may = [&](const std::set<Pattern>& own) {
      return std::ranges::find_first_of(own, choice) != own.end();
    };
    problem_.post(total >= std::ranges::count_if(open, must));
    problem_.post(total <= std::ranges::count_if(open, may));
  }
  return counts;
}

void Diary::count_lengths() {
  if (std::exchange(lengths_counted_, true)) return;
  std::map<std::pair<int, int>, Expression> sums;
  std::map<int, Expression> weekly;
  for (const auto& [pattern, count] : count_patterns())
    for (const std::pair<int, int>& meeting : pattern) sums[meeting] += count;
  for (const auto& [meeting, sum] : sums) {
    const auto [day, length] = meeting;
    weekly[length] += days_[day].count_of_length[length] = problem_.define(sum);
  }
  // However the meetings are spread, the days must hold them all.
  for (const auto& [length, total] : weekly) {
    const auto [fewest, most] = weekly_range([wanted = length](int own) { return own == wanted ? 1 : 0; });
    problem_.post(total >= fewest && total <= most);
  }
}

int Diary::weight_of(const Entry& entry, Time time, const Scale& scale) const {
  int weight = 0;
  for_each_meeting(entry, time, [&](int, Interval at) { weight += scale(at.second - at.first); });
  return weight;
}

std::pair<int, int> Diary::weekly_range(const Scale& scale) const {
  std::pair<int, int> range{0, 0};
  for (const Entry& entry : entries_) {
    std::pair<int, int> own{std::numeric_limits<int>::max(), 0};
    encoding_.times_of(entry.event).for_each([&](Time time) {
      const int weight = weight_of(entry, time, scale);
      own = {std::min(own.first, weight), std::max(own.second, weight)};
    });
    range = {range.first + std::min(own.first, own.second), range.second + own.second};
  }
  return range;
}

/// Each entry adds its fewest minutes from the start, so a limit fails before any class has its days.
IntVar Diary::weekly_minutes() {
  if (weekly_minutes_) return *weekly_minutes_;
  Expression sum;
  for (const Entry& entry : entries_) {
    std::map<int, ValueSet> times_with;
    encoding_.times_of(entry.event).for_each([&](Time time) {
      times_with.try_emplace(weight_of(entry, time, std::identity()), problem_.width())
          .first->second.insert(time);
    });
    const int fewest = times_with.empty() ? 0 : times_with.begin()->first;
    sum += fewest;
    for (const auto& [minutes, times] : times_with)
      if (minutes != fewest) sum += (minutes - fewest) * encoding_.takes(entry.event, times);
  }
  return weekly_minutes_.emplace(problem_.define(sum, engine::Kept::by_bounds));
}

IntVar Diary::minutes(int day) {
  count_lengths();
  if (days_[day].minutes) return *days_[day].minutes;
  Expression week;
  for (Day& each : days_) {
    Expression sum;
    for (const auto& [length, count] : each.count_of_length) sum += length * count;
    week += each.minutes.emplace(problem_.define(sum, engine::Kept::by_bounds));
  }
  problem_.post(week == weekly_minutes());
  return days_[day].minutes.value();
}

BoolVar Diary::is_used(int day) { return problem_.reify(minutes(day) >= 1); }

BoolVar Diary::is_apart() {
  if (apart_) return *apart_;
  const std::vector<std::pair<Event, Event>> unsure = encoding_.may_overlap(entries_, teacher_);
  // Each of those pairs costs two clauses for each time.
  constexpr std::size_t most_unsure = 66;
  engine::Constraints none{engine::Constraint(unsure.size() <= most_unsure)};
  if (unsure.size() <= most_unsure)
    for (const auto& [a, b] : unsure) none.emplace_back(!encoding_.overlaps(a, b, every_day));
  return apart_.emplace(problem_.reify(all_of(std::move(none))));
}

bool Diary::tells_meetings() const {
  return std::ranges::any_of(days_, [](const Day& day) { return !day.meets.empty(); });
}

void Diary::count_meetings() {
  if (std::exchange(meetings_counted_, true)) return;
  count_lengths();
  for (int day = 0; day < days_in_week; ++day) {
    const std::vector<Interval> all = intervals(day);
    for (const auto& [length, count] : days_[day].count_of_length) {
      Expression distinct;
      for (const Interval& interval : all)
        if (interval.second - interval.first == length) distinct += meets(day, interval);
      problem_.post(distinct <= count);
      problem_.post(implies(is_apart(), count <= distinct));
    }
    problem_.post(iff(is_used(day), has_any(day)));
    for (auto a = all.begin(); a != all.end(); ++a)
      for (auto b = a + 1; b != all.end() && b->first < a->second; ++b)
        problem_.post(engine::any_of({!is_apart(), !meets(day, *a), !meets(day, *b)}));
  }
}

IntVar Diary::busy_minutes(int day) {
  if (days_[day].busy_minutes) return *days_[day].busy_minutes;
  if (is_certain(is_apart())) return days_[day].busy_minutes.emplace(minutes(day));
  std::set<int> edges;
  for (const auto& [start, end] : intervals(day)) edges.insert({start, end});
  Expression sum;
  for (auto edge = edges.begin(); edge != edges.end() && std::next(edge) != edges.end(); ++edge)
    sum += (*std::next(edge) - *edge) *
           has(day, [&](Interval at) { return at.first <= *edge && *edge < at.second; });
  const IntVar busy = problem_.define(sum, engine::Kept::by_bounds);
  problem_.post(busy <= minutes(day));
  problem_.post(implies(is_apart(), busy >= minutes(day)));
  return days_[day].busy_minutes.emplace(busy);
}

}  // namespace horario::detail
