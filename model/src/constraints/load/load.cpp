#include "constraints/load/load.hpp"

#include <bit>

#include "base/parts.hpp"

namespace horario::detail {

Block Load::meetings_of_sitting(std::span<const LoadItem> items, Event sitting) const {
  Block all;
  for (const LoadItem& item : items) {
    if (item.part->sitting != sitting) continue;
    for (const Meeting& meeting : times.block(item.time))
      unite(all, {static_cast<Days>(meeting.days & item.days), meeting.start, meeting.end});
  }
  return all;
}

void Load::list_spans(std::span<const LoadItem> items, Days days, Spans& spans) const {
  const auto add = [&](const Block& block, Weeks weeks, unsigned on) {
    for (const Meeting& meeting : block)
      if ((meeting.days & on) != 0)
        spans.push_back({weeks, meeting.start, meeting.end, static_cast<Days>(meeting.days & on)});
  };
  for (auto item = items.begin(); item != items.end(); ++item) {
    const auto sits_with_it = [&](const LoadItem& other) {
      return other.part->sitting == item->part->sitting;
    };
    if (week.shares_minutes && std::any_of(items.begin(), item, sits_with_it)) continue;
    if (week.shares_minutes && std::any_of(item + 1, items.end(), sits_with_it))
      add(meetings_of_sitting(items, item->part->sitting), times.weeks(item->time), days);
    else if ((item->days & days) != 0)
      add(times.block(item->time), times.weeks(item->time), item->days & days);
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
