#include "constraints/load/load.hpp"

#include <bit>
#include <numeric>

#include "base/day_times.hpp"
#include "base/parts.hpp"

namespace horario::detail {
namespace {

/// The sum of all but the `dropped` greatest.
int sum_of_least(std::array<int, days_in_week> amounts, int dropped) {
  if (dropped >= days_in_week) return 0;
  if (dropped != 0) std::sort(amounts.begin(), amounts.end());
  return std::accumulate(amounts.begin(), amounts.end() - dropped, 0);
}

}  // namespace

[[gnu::always_inline]] inline void Load::add_lessons(const LoadItem& item, Days days,
                                                     Lessons& lessons) const {
  const auto counted = static_cast<Days>(item.days & days);
  if (counted == 0 || (rule.zones != nullptr && item.zone == no_zone)) return;
  for (const Meeting& meeting : times.block(item.time))
    for_each_piece(meeting, rule.during, rule.clips, [&](const Meeting& piece) {
      if (const auto own = static_cast<Days>(piece.days & counted); own != 0)
        lessons.push_back({times.weeks(item.time), piece.start, piece.end, own, item.zone});
    });
}

/// The first item of each sitting adds the minutes of them all.
void Load::list_shared_lessons(std::span<const LoadItem> items, Days days, Lessons& lessons) const {
  for (auto first = items.begin(); first != items.end(); ++first) {
    const auto sits_with_it = [&](const LoadItem& other) {
      return other.part->sitting == first->part->sitting;
    };
    if (std::any_of(items.begin(), first, sits_with_it)) continue;
    if (std::none_of(first + 1, items.end(), sits_with_it)) {
      add_lessons(*first, days, lessons);
      continue;
    }
    Lessons own;
    for (const LoadItem& item : items)
      if (sits_with_it(item)) add_lessons(item, days, own);
    Block all;
    for (const Lesson& lesson : own) unite(all, {lesson.days, lesson.start, lesson.end});
    for (const Meeting& meeting : all)
      lessons.push_back({times.weeks(first->time), meeting.start, meeting.end, meeting.days, no_zone});
  }
}

void Load::list_lessons(std::span<const LoadItem> items, Days days, Lessons& lessons) const {
  if (week.shares_minutes && rule.measure->adds_classes) {
    list_shared_lessons(items, days, lessons);
  } else {
    for (const LoadItem& item : items) add_lessons(item, days, lessons);
  }
  std::sort(lessons.begin(), lessons.end(), [](const Lesson& a, const Lesson& b) {
    return std::pair(a.start, a.zone) < std::pair(b.start, b.zone);
  });
  work += 1 + items.size() / 2 + lessons.size();
}

/// Calls `visit(day, amount, weeks)` for each day with a meeting. Where times have weeks of their own, the
/// `weeks` in which it has the same meetings are worked out once.
template <class Visit>
void Load::for_each_day(const Lessons& lessons, Visit visit) const {
  unsigned used = 0;
  for (const Lesson& lesson : lessons) used |= lesson.days;
  Lessons today;
  for (; used != 0; used &= used - 1) {
    const int day = std::countr_zero(used);
    for (Weeks left = rule.weeks; left != 0;) {
      const int number = std::countr_zero(left);
      Weeks alike = left;
      today.clear();
      for (const Lesson& lesson : lessons) {
        if (!has_day(lesson.days, day)) continue;
        const bool meets = (lesson.weeks >> number & 1) != 0;
        alike &= meets ? lesson.weeks : ~lesson.weeks;
        if (meets) today.push_back(lesson);
      }
      left &= ~alike;
      if (today.empty()) continue;
      const LoadDay view{day, {today.data(), today.size()}, {lessons.data(), lessons.size()}};
      visit(day, rule.measure->amount(rule, view), std::popcount(alike));
    }
  }
}

int Load::excess(std::span<const LoadItem> items, Days days, const Slack& slack) const {
  if (items.empty()) return 0;
  const auto beyond = [this](int amount) {
    if (rule.measure->is_breach) return amount;
    return rule.at_least ? rule.amount - amount : amount - rule.amount;
  };
  // The days are known without their meetings, which saves most of the time.
  if (rule.shape() == Shape::days) {
    unsigned used = 0;
    for (const LoadItem& item : items) used |= item.days & days;
    work += 1 + items.size() / 2;
    return std::max(0, beyond(std::popcount(used)));
  }
  Lessons lessons;
  list_lessons(items, days, lessons);
  std::array<int, days_in_week> of_day{};
  int after_slack = 0;
  for_each_day(lessons, [&](int day, int amount, int weeks) {
    of_day[day] += weeks * (rule.each_day ? std::max(0, beyond(amount)) : amount);
    after_slack += weeks * std::max(0, beyond(amount) - slack.a_day);
  });

  // Other events can mend only so much, and only on so many days.
  const int total = sum_of_least(of_day, 0);
  const int on_other_days = sum_of_least(of_day, slack.days);
  if (rule.each_day) return std::max({after_slack, total - slack.a_week, on_other_days});
  return std::max({0, beyond(total) - slack.a_week, rule.at_least ? 0 : beyond(on_other_days)});
}

}  // namespace horario::detail
