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

bool Times::overlap(Time a, Time b, int gap, Days days) const {
  if (gap == 0 && days == every_day && tabled()) return table()(a, b);
  for (const Meeting& x : blocks_[a])
    for (const Meeting& y : blocks_[b])
      if ((x.days & y.days & days) != 0 && x.start < y.end + gap && y.start < x.end + gap)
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
  return table_.get(
      [this] { return weeks_.empty() ? index_.overlap_table() : list_within_gap(0, every_day); });
}

engine::Conflicts Times::within_gap_of(int gap, Days days) const {
  return gap == 0 && days == every_day && tabled() ? table() : list_within_gap(gap, days);
}

engine::Conflicts Times::list_within_gap(int gap, Days days) const {
  std::map<Weeks, ValueSet> running;
  return engine::Conflicts::from_symmetric_rows(size(), [&](Time time, std::span<Word> row) {
    ValueSet times(size());
    for (const Meeting& meeting : blocks_[time])
      times |= index_.overlapping({static_cast<Days>(meeting.days & days),
                                   static_cast<Minute>(meeting.start - gap),
                                   static_cast<Minute>(meeting.end + gap)});
    if (!weeks_.empty()) {
      if (!running.contains(weeks_[time])) running.emplace(weeks_[time], running_in(weeks_[time]));
      times &= running.at(weeks_[time]);
    }
    std::copy(times.words().begin(), times.words().end(), row.begin());
  });
}

}  // namespace horario::detail
