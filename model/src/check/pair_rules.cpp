#include "check/pair_rules.hpp"

#include <algorithm>
#include <bit>

#include "base/day_times.hpp"
#include "base/describe.hpp"
#include "base/rule_text.hpp"
#include "base/ruled_sections.hpp"

namespace horario::detail {
namespace {

bool are_one_class(const Schedule& schedule, Id a, Id b) {
  const std::vector<Section>& sections = schedule.semester().sections;
  return a == b || (sections[a].meets_with && sections[a].meets_with == sections[b].meets_with);
}

/// Whether on `day` one starts as the other is just over, but for any `breaks` between them.
bool follow_closely(const Meeting& a, const Meeting& b, int day, const Block& breaks, int passing) {
  const int end = std::min(a.end, b.end);
  const int start = std::max(a.start, b.start);
  return end <= start && minutes_besides(breaks, day, end, start) <= passing;
}

bool are_adjacent(const Semester& semester, const Rule& rule, const Meeting& a, const Meeting& b, int day) {
  return follow_closely(a, b, day, rule.across_breaks ? semester.weights.breaks : Block(),
                        semester.weights.passing);
}

/// They must be so on all the days of one of them.
bool are_back_to_back(const Semester& semester, const Rule& rule, const Block& a, const Block& b) {
  unsigned adjacent = 0;
  for (const Meeting& x : a)
    for (const Meeting& y : b)
      for (int day = 0; day < days_in_week; ++day)
        if (has_day(x.days & y.days, day) && are_adjacent(semester, rule, x, y, day))
          adjacent |= only_day(day);
  return adjacent == days_of(a) || adjacent == days_of(b);
}

/// Whether a day of one and a day of the other are too near for the rule, or too far.
bool has_wrong_distance(const Rule& rule, unsigned a, unsigned b) {
  for (int first = 0; first < days_in_week; ++first)
    for (int second = 0; second < days_in_week; ++second) {
      if (!has_day(a, first) || !has_day(b, second)) continue;
      const int distance = std::abs(first - second);
      if (rule.kind == Rule::Kind::min_days_apart ? distance < rule.amount : distance > rule.amount)
        return true;
    }
  return false;
}

bool differ(std::string_view a, std::string_view b) { return !a.empty() && !b.empty() && a != b; }

/// Judges two meetings on one day, for a rule that is_about_meetings().
class MeetingJudge {
 public:
  MeetingJudge(const Semester& semester, const Rule& rule) : semester_(semester), rule_(rule) {
    if (rule.when == Rule::Condition::other_building) buildings_.emplace(semester);
  }

  [[nodiscard]] bool breaks(const Schedule& schedule, Id first, Id second) const {
    const unsigned days = days_of(schedule.block(first)) & days_of(schedule.block(second)) &
                          schedule.days_in_common(first, second);
    if (days == 0 || schedule.may_share_time(first, second)) return false;
    for (const Stay& a : schedule.stays(first))
      for (const Stay& b : schedule.stays(second))
        for (int day = 0; day < days_in_week; ++day)
          if (has_day(a.meeting.days & b.meeting.days & days, day) && binds(a, b, day) && !holds(a, b, day))
            return true;
    return false;
  }

 private:
  [[nodiscard]] bool binds(const Stay& a, const Stay& b, int day) const {
    using enum Rule::Condition;
    if (rule_.when == back_to_back)
      return follow_closely(a.meeting, b.meeting, day, {}, semester_.weights.passing);
    if (rule_.when == in_order) return a.meeting.end <= b.meeting.start;
    if (rule_.when == other_room) return differ(a.room, b.room);
    return !buildings_ ||
           (differ(a.room, b.room) && differ(buildings_->key_of(a.room), buildings_->key_of(b.room)));
  }

  [[nodiscard]] bool holds(const Stay& first, const Stay& second, int day) const {
    using enum Rule::Kind;
    const Meeting& a = first.meeting;
    const Meeting& b = second.meeting;
    const int between = std::max(a.start, b.start) - std::min(a.end, b.end);
    if (rule_.kind == apart) return between >= 0;
    if (rule_.kind == min_gap) return between >= rule_.amount;
    if (rule_.kind == max_gap) return between <= rule_.amount;
    if (rule_.kind == same_start) return a.start == b.start;
    if (rule_.kind == before) return a.end <= b.start;
    if (rule_.kind == back_to_back) return are_adjacent(semester_, rule_, a, b, day);
    if (rule_.kind == same_room) return !differ(first.room, second.room);
    if (rule_.kind == min_days_apart) return rule_.amount == 0;
    return rule_.kind != different_days;
  }

  const Semester& semester_;
  const Rule& rule_;
  std::optional<Buildings> buildings_;
};

bool differ_in_rooms(const Schedule& schedule, Id a, Id b) {
  for (const Stay& x : schedule.stays(a))
    for (const Stay& y : schedule.stays(b))
      if (differ(x.room, y.room)) return true;
  return false;
}

/// The meetings of some parts of a section, the first of the week first. Empty unless all have a time.
Block meetings_of(const Schedule& schedule, const Ids& parts) {
  Block all;
  for (const Id id : parts) {
    if (!schedule.placed(id)) return {};
    all.insert(all.end(), schedule.block(id).begin(), schedule.block(id).end());
  }
  if (parts.size() > 1)
    std::stable_sort(all.begin(), all.end(), [](const Meeting& a, const Meeting& b) {
      return std::pair(std::countr_zero(a.days), a.start) < std::pair(std::countr_zero(b.days), b.start);
    });
  return all;
}

bool pair_breaks(const Schedule& schedule, const Rule& rule, const MeetingJudge& meetings, const Ids& one,
                 const Ids& other) {
  for (const Id first : one)
    for (const Id second : other)
      if (are_one_class(schedule, first, second)) return false;
  if (is_about_meetings(rule)) return meetings.breaks(schedule, one.front(), other.front());
  const Block a = meetings_of(schedule, one);
  const Block b = meetings_of(schedule, other);
  if (a.empty() || b.empty()) return false;
  // The kinds that ask for more than meetings have one part a side.
  const Id first = one.front();
  const Id second = other.front();
  const unsigned shared = days_of(a) & days_of(b);
  if (rule.kind == Rule::Kind::back_to_back) return !are_back_to_back(schedule.semester(), rule, a, b);
  if (rule.kind == Rule::Kind::min_days_apart || rule.kind == Rule::Kind::max_days_apart)
    return has_wrong_distance(rule, days_of(a), days_of(b));
  if (rule.kind == Rule::Kind::same_room) return differ_in_rooms(schedule, first, second);
  if (rule.kind == Rule::Kind::same_days) return shared != days_of(a) && shared != days_of(b);
  if (rule.kind == Rule::Kind::different_days) return shared != 0;
  if (rule.kind == Rule::Kind::same_start) return a.front().start != b.front().start;
  if (rule.kind == Rule::Kind::before)
    return std::pair(std::countr_zero(a.front().days), a.front().end) >
           std::pair(std::countr_zero(b.front().days), b.front().start);
  if (schedule.may_share_time(first, second)) return false;
  const int gap = rule.kind == Rule::Kind::min_gap ? rule.amount : 0;
  return std::any_of(a.begin(), a.end(), [&](const Meeting& m) {
    return meets_during(b, {static_cast<Days>(m.days & schedule.days_in_common(first, second)),
                            static_cast<Minute>(m.start - gap), static_cast<Minute>(m.end + gap)});
  });
}

}  // namespace

double judge_pairs(const Schedule& schedule, const Rule& rule, Violations& violations) {
  const auto shown = [&](const Ids& parts) {
    const Text room(is_about_rooms(rule) ? schedule.room(parts.front()) : "");
    const bool times_matter = rule.kind != Rule::Kind::same_room || is_about_meetings(rule);
    const Text time = times_matter ? block_text(meetings_of(schedule, parts)) : Text();
    return combine("{} ({})", section_label(schedule.semester(), parts.front()), joined({time, room}, ", "));
  };
  const std::vector<RuledSection> all = ruled_sections(schedule.semester(), rule);
  std::vector<std::span<const RuledSection>> courses;
  for (auto begin = all.begin(), end = begin; begin != all.end(); begin = end) {
    while (end != all.end() && end->course == begin->course) ++end;
    courses.emplace_back(begin, end);
  }
  const MeetingJudge meetings(schedule.semester(), rule);
  int broken = 0;
  for (std::size_t i = 0; i < courses.size(); ++i)
    for (std::size_t j = i + 1; j < courses.size(); ++j)
      for (const RuledSection& a : courses[i])
        for (const RuledSection& b : courses[j]) {
          if (!pair_breaks(schedule, rule, meetings, a.parts, b.parts)) continue;
          ++broken;
          if (rule.cost) continue;
          std::vector<Id> sections(a.parts.begin(), a.parts.end());
          sections.insert(sections.end(), b.parts.begin(), b.parts.end());
          std::sort(sections.begin(), sections.end());
          violations.push_back(violation(
              "rule", tr("{} and {} break the rule {}", shown(a.parts), shown(b.parts), cite_rule(rule)),
              std::move(sections)));
        }
  return broken * rule.cost.value_or(0);
}

}  // namespace horario::detail
