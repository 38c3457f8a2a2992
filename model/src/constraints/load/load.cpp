#include "constraints/load/load.hpp"

#include <bit>

#include "base/parts.hpp"

namespace horario::detail {
namespace {

std::span<const Load::Item> view(const Load::Items& items) { return {items.data(), items.size()}; }

}  // namespace

void Load::add_spans(std::span<const Item> items, Days days, Spans& spans) {
  for (auto item = items.begin(); item != items.end(); ++item) {
    const auto repeats = [&](const Item& other) { return other.event == item->event; };
    if ((item->days & days) == 0 || std::any_of(items.begin(), item, repeats)) continue;
    for (const Meeting& meeting : times_.block(item->time))
      if ((meeting.days & days) != 0)
        spans.push_back(
            {times_.weeks(item->time), meeting.start, meeting.end, static_cast<Days>(meeting.days & days)});
  }
  std::sort(spans.begin(), spans.end(), [](const Span& a, const Span& b) { return a.start < b.start; });
  work_ += 1 + spans.size();
}

int Load::excess(std::span<const Item> items, Days days, int unplaced) {
  unsigned used = 0;
  for (const Item& item : items) used |= item.days & days;
  work_ += 1 + items.size() / 2;
  if (rule_.measure == LoadRule::days) return std::max(0, std::popcount(used) - rule_.most);
  Spans spans;
  add_spans(items, days, spans);
  if (rule_.measure == LoadRule::week) {
    int minutes = 0;
    for (const Span& span : spans) minutes += std::popcount(span.days) * (span.end - span.start);
    return std::max(0, minutes - rule_.most);
  }
  int sum = 0;
  for (; used != 0; used &= used - 1) {
    const int day = std::countr_zero(used);
    // Weeks in which the same spans meet are worked out once.
    for (Weeks left = rule_.weeks; left != 0;) {
      const int week = std::countr_zero(left);
      Weeks alike = left;
      DayTally tally;
      for (const Span& span : spans) {
        if ((span.days >> day & 1) == 0) continue;
        const bool meets = (span.weeks >> week & 1) != 0;
        alike &= meets ? span.weeks : ~span.weeks;
        if (meets) tally.add(rule_, span.start, span.end);
      }
      sum += std::popcount(alike) * tally.close(rule_, unplaced);
      left &= ~alike;
    }
  }
  return sum;
}

/// At least the excess of any of the day's meetings that do not overlap, whatever their courses.
int Load::heaviest_day(const Spans& sorted, int day) const {
  boost::container::small_vector<DayTally, 64> ending;  // For each meeting, the worst day that ends with it.
  int most = 0;
  for (const Span& span : sorted) {
    if ((span.days >> day & 1) == 0) continue;
    DayTally worst;
    worst.add(rule_, span.start, span.end);
    for (DayTally tally : ending) {
      if (tally.end > span.start) continue;
      tally.add(rule_, span.start, span.end);
      worst.carry = rule_.measure == LoadRule::minutes ? std::max(worst.carry, tally.carry)
                                                       : std::min(worst.carry, tally.carry);
      worst.excess = std::max(worst.excess, tally.excess);
    }
    most = std::max(most, ending.emplace_back(worst).close(rule_));
  }
  return most;
}

/// At least the excess of what is taken with any choice of `open`. Each day is bounded by the clock and by
/// the courses apart, and then the week by what the courses can bring in all.
int Load::ceiling(const Items& open, Days days) {
  Items all = taken_;
  all.insert(all.end(), open.begin(), open.end());
  Spans spans;
  if (!rule_.is_of_week()) add_spans(view(all), days, spans);
  spans.erase(std::unique(spans.begin(), spans.end()), spans.end());
  work_ += spans.size() * spans.size() / 8;

  const int gap = rule_.measure == LoadRule::run_length ? rule_.gap : 0;
  std::array<int, days_in_week + 1> brought{};  // On each day, and last in the week.
  for (auto item = all.begin(); item != all.end();) {
    std::array<int, days_in_week + 1> most{};
    for (const Id course = item->course; item != all.end() && item->course == course; ++item) {
      std::array<int, days_in_week + 1> own{};
      for (const Meeting& meeting : times_.block(item->time))
        for (unsigned rest = meeting.days & days; rest != 0; rest &= rest - 1) {
          const int amount = rule_.measure == LoadRule::days ? 1 : meeting.end - meeting.start + gap;
          own[std::countr_zero(rest)] += amount;
          own.back() += amount;
        }
      for (std::size_t i = 0; i < own.size(); ++i) most[i] = std::max(most[i], own[i]);
    }
    for (std::size_t i = 0; i < most.size(); ++i) brought[i] += most[i];
  }
  if (rule_.is_of_week()) return std::min(excess(view(all), days), brought.back() - rule_.most);

  const bool in_minutes = rule_.measure != LoadRule::lunch;
  std::array<int, days_in_week> of_day{};
  for (int day = 0; day < days_in_week; ++day) {
    const int by_courses = in_minutes ? brought[day] - gap - rule_.most : brought[day];
    if (by_courses > 0) of_day[day] = std::min(by_courses, heaviest_day(spans, day));
  }
  std::sort(of_day.rbegin(), of_day.rend());
  int best = 0;
  for (int count = 1, sum = 0; count <= days_in_week; ++count) {
    sum += of_day[count - 1];
    best = std::max(best, in_minutes ? std::min(sum, brought.back() - count * (gap + rule_.most)) : sum);
  }
  return best;
}

/// Whether the course is an elective of a group of which enough others are taken.
bool Load::is_one_too_many(Id course) const {
  if (rule_.electives.empty() || rule_.electives[course].group == Plan::required) return false;
  const auto [group, number, take] = rule_.electives[course];
  boost::container::small_vector<Id, 8> others;
  for (const Item& item : taken_) {
    const LoadRule::Elective& other = rule_.electives[item.course];
    if (other.group == group && other.number != number && std::ranges::count(others, other.number) == 0)
      others.push_back(other.number);
  }
  return std::ssize(others) >= take;
}

/// Those of `items` that could add to a breach on `days` beside `taken`, each time of a course once.
Load::Items Load::narrowed(std::span<const Item> items, const Item* taken, Days days) const {
  Items kept;
  for (const Item& item : items) {
    const Block& block = times_.block(item.time);
    const auto matters = [&](const Meeting& meeting) {
      return (meeting.days & days) != 0 &&
             (rule_.measure != LoadRule::lunch ||
              (meeting.start < rule_.window.end && rule_.window.start < meeting.end));
    };
    if (taken != nullptr && (item.course == taken->course || times_.overlap(item.time, taken->time) ||
                             is_one_too_many(item.course)))
      continue;
    auto same = kept.rbegin();
    while (same != kept.rend() && same->course == item.course && same->time != item.time) ++same;
    if ((same == kept.rend() || same->course != item.course) &&
        std::any_of(block.begin(), block.end(), matters))
      kept.push_back(item);
  }
  return kept;
}

/// Branch and bound over what a student may add to `taken_`. For a hard rule the first breach is enough.
void Load::choose(const Items& open, Days days) {
  if (const int now = excess(view(taken_), days); now > worst_) {
    worst_ = now;
    culprits = taken_;
  }
  const auto settled = [&](int most) { return most <= worst_ || (worst_ > 0 && rule_.cost == forbidden); };
  for (Items left = open; !left.empty();) {
    const int most = ceiling(left, days);
    if (settled(most)) return;
    if (steps_left_ == 0) {
      cut_short = true;
      worst_ = most;
      return;
    }
    --steps_left_;
    const auto next = std::find_if(left.begin(), left.end(),
                                   [&](const Item& i) { return i.course != left.front().course; });
    for (auto item = left.begin(); item != next && !settled(most); ++item) {
      taken_.push_back(*item);
      choose(narrowed(view(left), &*item, days), days);
      taken_.pop_back();
    }
    left.erase(left.begin(), next);
  }
}

bool Load::broken(const Items& items, int unplaced, Days days, bool last) {
  const bool by_day = !rule_.is_of_week() && rule_.measure != LoadRule::breaks;
  if (!by_day) days = every_day;
  if (excess(view(items), days, unplaced) == 0) return false;
  worst_ = 0;
  steps_left_ = ~std::uint64_t{0};
  for (unsigned rest = days; rest != 0 && worst_ == 0; rest = by_day ? rest & (rest - 1) : 0) {
    const auto day = static_cast<Days>(by_day ? rest & -rest : rest);
    if (rule_.chooses) {
      taken_.assign(items.end() - (last ? 1 : 0), items.end());
      choose(narrowed(view(items), last ? &items.back() : nullptr, day), day);
    } else if ((worst_ = excess(view(items), day, unplaced)) != 0) {
      culprits.clear();
      for (const Item& item : items)
        if ((item.days & day) != 0) culprits.push_back(item);
    }
  }
  return worst_ != 0;
}

int Load::worst(const Items& items) {
  const int together = excess(view(items), every_day);
  if (!rule_.chooses || together == 0) return together;
  worst_ = 0;
  steps_left_ = 500;
  taken_.clear();
  choose(narrowed(view(items), nullptr, every_day), every_day);
  return worst_;
}

}  // namespace horario::detail
