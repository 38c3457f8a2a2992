#include "constraints/load/day_rows.hpp"

#include "constraints/load/day_tally.hpp"

namespace horario::detail {
namespace {

void keep_heavier(DayRows::Totals& kept, const DayRows::Totals& other) {
  kept.resize(other.size());
  for (std::size_t at = 0; at < other.size(); ++at) kept[at] = std::max(kept[at], other[at]);
}

}  // namespace

DayRows::DayRows(const LoadRule& rule, std::span<const Event> events, int day, const LinearModel& model)
    : rule_(rule), events_(events), width_(model.instance.times.size()) {
  const Times& times = model.instance.times;
  ValueSet open(width_);
  for (const Event event : events) open |= model.times_of(event);
  // Only the first week is counted, where times have weeks of their own.
  (open &= times.on_day(day, 1)).for_each([&](Time time) {
    for (const Meeting& meeting : times.block(time))
      if ((meeting.days >> day & 1) != 0)
        times_of_.try_emplace({meeting.start, meeting.end}, width_).first->second.insert(time);
  });
}

LinearModel::Row DayRows::one_free(std::span<const Interval> spans, const std::string& name) const {
  LinearModel::Row row{rule_.origin, name, {}, static_cast<int>(spans.size()) - 1};
  for (const Interval& span : spans) {
    const auto is_in_it = [&](const Interval& at) {
      return at.first < span.second && span.first < at.second;
    };
    row.flags.push_back({"y_" + name + '_' + std::to_string(row.flags.size() + 1), any(is_in_it)});
  }
  return row;
}

LinearModel::Row DayRows::lunch_row(const std::string& name) const {
  return one_free(list_lunches(rule_, distinct([](const Interval& at) { return at.second; })), name);
}

DayRows::Totals DayRows::heaviest(std::span<const Scale> scales) const {
  const DayLimit limit = limit_of(rule_);
  Totals most(scales.size());
  Beginnings best{{{DayTally{}.end, 0, false}, most}};
  for (const auto& [interval, times] : times_of_) {
    merge_finished(interval.first, best);
    Totals own;
    for (const Scale& scale : scales) own.push_back(scale(interval.second - interval.first));
    for (auto state = best.begin(); state != best.end() && std::get<0>(state->first) <= interval.first;
         ++state) {
      DayTally tally{std::get<0>(state->first), std::get<1>(state->first), 0, std::get<2>(state->first)};
      tally.add(limit, interval.first, interval.second);
      if (tally.close(limit) != 0) continue;
      Totals total = state->second;
      for (std::size_t at = 0; at < own.size(); ++at) total[at] += own[at];
      keep_heavier(best[{tally.end, tally.carry, tally.joined && limit.shape == Shape::long_runs}], total);
      keep_heavier(most, total);
    }
  }
  return most;
}

void DayRows::merge_finished(int now, Beginnings& best) const {
  if (rule_.shape() == Shape::lunch) return;
  constexpr int long_ago = DayTally{}.end;
  auto state = best.lower_bound({long_ago + 1, 0, false});
  while (state != best.end() && std::get<0>(state->first) + rule_.gap < now) {
    const int carry = rule_.shape() == Shape::minutes ? std::get<1>(state->first) : 0;
    keep_heavier(best[{long_ago, carry, false}], state->second);
    state = best.erase(state);
  }
}

}  // namespace horario::detail
