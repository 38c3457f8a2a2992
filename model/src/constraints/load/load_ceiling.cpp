// Each day is bounded by the clock and by the courses apart, and then the week by what the courses can bring
// in all.
#include "constraints/load/load_ceiling.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "constraints/load/day_tally.hpp"

namespace horario::detail {
namespace {

/// An amount for each day, and last for the week.
using Amounts = std::array<int, days_in_week + 1>;

/// At least the excess of any of the day's meetings that do not overlap, whatever their courses.
int heaviest_day(const LoadRule& rule, const Load::Lessons& sorted, int day) {
  boost::container::small_vector<DayTally, 64> ending;  // For each meeting, the worst day that ends with it.
  const DayLimit limit = limit_of(rule);
  int most = 0;
  for (const Lesson& span : sorted) {
    if ((span.days >> day & 1) == 0) continue;
    DayTally worst;
    worst.add(limit, span.start, span.end);
    for (DayTally tally : ending) {
      if (tally.end > span.start) continue;
      tally.add(limit, span.start, span.end);
      worst.carry = limit.shape == Shape::minutes ? std::max(worst.carry, tally.carry)
                                                  : std::min(worst.carry, tally.carry);
      worst.excess = std::max(worst.excess, tally.excess);
    }
    most = std::max(most, ending.emplace_back(worst).close(limit));
  }
  return most;
}

/// The days, or the minutes with a `gap` after each meeting, that one offer adds.
Amounts brought_by_offer(const Load& load, std::span<const LoadItem> offer, Days days, int gap) {
  Amounts own{};
  for (const LoadItem& item : offer)
    for (const Meeting& meeting : load.times.block(item.time))
      for (unsigned rest = meeting.days & item.days & days; rest != 0; rest &= rest - 1) {
        const int amount = load.rule.shape() == Shape::days ? 1 : meeting.end - meeting.start + gap;
        own[std::countr_zero(rest)] += amount;
        own.back() += amount;
      }
  return own;
}

/// The sum over the slots of the most that any of their offers adds.
Amounts brought_by_slots(const Load& load, std::span<const LoadItem> items, Days days, int gap) {
  Amounts sum{};
  while (!items.empty()) {
    Amounts most{};
    for (const Id slot = items.front().part->course; !items.empty() && items.front().part->course == slot;) {
      const Amounts own = brought_by_offer(load, items.first(items.front().unit->size), days, gap);
      for (std::size_t i = 0; i < own.size(); ++i) most[i] = std::max(most[i], own[i]);
      items = items.subspan(items.front().unit->size);
    }
    for (std::size_t i = 0; i < most.size(); ++i) sum[i] += most[i];
  }
  return sum;
}

}  // namespace

int load_ceiling(const Load& load, std::span<const LoadItem> items, Days days) {
  const LoadRule& rule = load.rule;
  if (rule.shape() == Shape::general) return load.excess(items, days);
  Load::Lessons spans;
  if (rule.each_day) load.list_lessons(items, days, spans);
  spans.erase(std::unique(spans.begin(), spans.end()), spans.end());
  load.work += spans.size() * spans.size() / 8;

  const int gap = rule.shape() == Shape::run_length ? rule.gap : 0;
  const Amounts brought = brought_by_slots(load, items, days, gap);
  if (!rule.each_day) return std::min(load.excess(items, days), brought.back() - rule.amount);

  const bool in_minutes = rule.shape() != Shape::lunch;
  std::array<int, days_in_week> of_day{};
  for (int day = 0; day < days_in_week; ++day) {
    const int by_courses = in_minutes ? brought[day] - gap - rule.amount : brought[day];
    if (by_courses <= 0) continue;
    // Where meetings that overlap may be taken together, the clock bounds a day only by all of them.
    const int by_clock = load.week.has_excuses ? load.excess(items, static_cast<Days>(1 << day))
                                               : heaviest_day(rule, spans, day);
    of_day[day] = std::min(by_courses, by_clock);
  }
  std::sort(of_day.rbegin(), of_day.rend());
  int best = 0;
  for (int count = 1, sum = 0; count <= days_in_week; ++count) {
    sum += of_day[count - 1];
    best = std::max(best, in_minutes ? std::min(sum, brought.back() - count * (gap + rule.amount)) : sum);
  }
  return best;
}

}  // namespace horario::detail
