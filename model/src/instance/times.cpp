#include "instance/times.hpp"

#include <map>

namespace horario::detail {

Times::Times(std::vector<Block> blocks, std::vector<Weeks> weeks, int day_length)
    : owned_(std::move(blocks)), blocks_(owned_), weeks_(std::move(weeks)), index_(blocks_, day_length) {
  for (Time time = 0; time < weeks_.size(); ++time)
    for_each_bit(&weeks_[time], 1, [&](std::size_t week) {
      if (week >= in_week_.size()) in_week_.resize(week + 1, ValueSet(size()));
      in_week_[week].insert(time);
    });
}

Span Times::hull_of_several(Time time) const {
  Meeting hull = blocks_[time].front();
  for (const auto [days, start, end] : blocks_[time])
    hull = {static_cast<Days>(hull.days | days), std::min(hull.start, start), std::max(hull.end, end)};
  return {weeks(time), hull.start, hull.end, hull.days};
}

bool Times::overlap(Time a, Time b, int gap) const {
  if (table_ && gap == 0) return (*table_)(a, b);
  for (const Meeting& x : blocks_[a])
    for (const Meeting& y : blocks_[b])
      if ((x.days & y.days) != 0 && x.start < y.end + gap && y.start < x.end + gap)
        return (weeks(a) & weeks(b)) != 0;
  return false;
}

ValueSet Times::running_in(Weeks weeks) const {
  ValueSet running(size());
  for (std::size_t week = 0; week < in_week_.size(); ++week)
    if ((weeks >> week & 1) != 0) running |= in_week_[week];
  return running;
}

ValueSet Times::overlapping(const Meeting& span, Weeks weeks) const {
  ValueSet times = index_.overlapping(span);
  if (!weeks_.empty() && weeks != all_weeks) times &= running_in(weeks);
  return times;
}

const engine::Conflicts& Times::table() const {
  if (table_) return *table_;
  return table_.emplace(weeks_.empty() ? index_.overlap_table() : within_gap_of(0));
}

engine::Conflicts Times::within_gap_of(int gap) const {
  if (table_ && gap == 0) return *table_;
  std::map<Weeks, ValueSet> running;
  return engine::Conflicts::from_symmetric_rows(size(), [&](Time time, std::span<Word> row) {
    ValueSet times(size());
    for (const auto [days, start, end] : blocks_[time])
      times |= index_.overlapping({days, static_cast<Minute>(start - gap), static_cast<Minute>(end + gap)});
    if (!weeks_.empty()) {
      if (!running.contains(weeks_[time])) running.emplace(weeks_[time], running_in(weeks_[time]));
      times &= running.at(weeks_[time]);
    }
    std::copy(times.words().begin(), times.words().end(), row.begin());
  });
}

}  // namespace horario::detail
