#include "constraints/load/load.hpp"

#include <bit>

#include "base/parts.hpp"

namespace horario::detail {
namespace {

[[gnu::always_inline]] inline void add_spans(const Block& block, Weeks weeks, unsigned days,
                                             Load::Spans& spans) {
  for (const Meeting& meeting : block)
    if ((meeting.days & days) != 0)
      spans.push_back({weeks, meeting.start, meeting.end, static_cast<Days>(meeting.days & days)});
}

}  // namespace

std::vector<std::pair<int, int>> list_lunches(const LoadRule& rule, std::set<int> ends) {
  ends.insert(rule.window.start);
  std::vector<std::pair<int, int>> lunches;
  for (const int start : ends)
    if (start >= rule.window.start && start + rule.most <= rule.window.end)
      lunches.emplace_back(start, start + rule.most);
  return lunches;
}

/// The first item of each sitting adds the minutes of them all.
void Load::list_shared_spans(std::span<const LoadItem> items, Days days, Spans& spans) const {
  for (auto first = items.begin(); first != items.end(); ++first) {
    const auto sits_with_it = [&](const LoadItem& other) {
      return other.part->sitting == first->part->sitting;
    };
    if (std::any_of(items.begin(), first, sits_with_it)) continue;
    if (std::none_of(first + 1, items.end(), sits_with_it)) {
      add_spans(times.block(first->time), times.weeks(first->time), first->days & days, spans);
      continue;
    }
    Block all;
    for (const LoadItem& item : items)
      for (const Meeting& meeting : sits_with_it(item) ? times.block(item.time) : Block())
        unite(all, {static_cast<Days>(meeting.days & item.days), meeting.start, meeting.end});
    add_spans(all, times.weeks(first->time), days, spans);
  }
}

void Load::list_spans(std::span<const LoadItem> items, Days days, Spans& spans) const {
  if (week.shares_minutes) {
    list_shared_spans(items, days, spans);
  } else {
    for (const LoadItem& item : items)
      if ((item.days & days) != 0)
        add_spans(times.block(item.time), times.weeks(item.time), item.days & days, spans);
  }
  std::sort(spans.begin(), spans.end(), [](const Span& a, const Span& b) { return a.start < b.start; });
  work += 1 + spans.size();
}

int Load::excess(std::span<const LoadItem> items, Days days, int unplaced) const {
  unsigned used = 0;
  for (const LoadItem& item : items) used |= item.days & days;
  work += 1 + items.size() / 2;
  if (rule.measure == LoadRule::days) return std::max(0, std::popcount(used) - rule.most);
  Spans spans;
  list_spans(items, days, spans);
  if (rule.measure == LoadRule::week) {
    int minutes = 0;
    for (const Span& span : spans) minutes += std::popcount(span.days) * (span.end - span.start);
    return std::max(0, minutes - rule.most);
  }
  int sum = 0;
  for (; used != 0; used &= used - 1) {
    const int day = std::countr_zero(used);
    // Weeks in which the same spans meet are worked out once.
    for (Weeks left = rule.weeks; left != 0;) {
      const int number = std::countr_zero(left);
      Weeks alike = left;
      DayTally tally;
      for (const Span& span : spans) {
        if ((span.days >> day & 1) == 0) continue;
        const bool meets = (span.weeks >> number & 1) != 0;
        alike &= meets ? span.weeks : ~span.weeks;
        if (meets) tally.add(rule, span.start, span.end);
      }
      sum += std::popcount(alike) * tally.close(rule, unplaced);
      left &= ~alike;
    }
  }
  return sum;
}

}  // namespace horario::detail
