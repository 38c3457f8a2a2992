// Every time that an event may take, by number. The unit of the clock is the input's own.
#pragma once

#include "base/parts.hpp"
#include "base/span.hpp"
#include "instance/block_index.hpp"
#include "instance/lazy.hpp"

namespace horario::detail {

using Time = Value;
inline constexpr Time no_time = no_value;

/// Whether two spans come within `gap` of each other on some day, in whatever weeks. It has one branch.
[[nodiscard]] inline bool within_gap(const Span& a, const Span& b, int gap = 0) {
  return (static_cast<int>((a.days & b.days) != 0) & static_cast<int>(a.start < b.end + gap) &
          static_cast<int>(b.start < a.end + gap)) != 0;
}

class Times {
 public:
  /// The table of more times than this would take some 80 MB.
  static constexpr Time most_tabled = 25'000;

  /// Tasks that solve again and again, or that prove, leave the engine out above these.
  static constexpr Time most_for_many_solves = most_tabled / 4;
  static constexpr Time most_for_proofs = most_tabled / 8;

  /// `blocks` must outlive this. They run in every week.
  explicit Times(std::span<const Block> blocks) : blocks_(blocks), index_(blocks) {}
  /// `weeks` has those of each block, or is empty.
  Times(std::vector<Block> blocks, std::vector<Weeks> weeks, int day_length);

  [[nodiscard]] Time size() const { return static_cast<Time>(blocks_.size()); }
  [[nodiscard]] const Block& block(Time time) const { return blocks_[time]; }
  [[nodiscard]] Weeks weeks(Time time) const { return weeks_.empty() ? all_weeks : weeks_[time]; }
  [[nodiscard]] bool have_weeks() const { return !weeks_.empty(); }
  /// The least span that holds every meeting.
  [[nodiscard]] Span hull(Time time) const {
    const Meeting& first = blocks_[time].front();
    return split() ? hull_of_several(time) : Span{weeks(time), first.start, first.end, first.days};
  }
  [[nodiscard]] Days days(Time time) const { return split() ? hull(time).days : blocks_[time].front().days; }
  /// Whether some time has several meetings, so that its hull is larger than it is.
  [[nodiscard]] bool split() const { return index_.split(); }

  /// Whether a meeting of one comes within `gap` of a meeting of the other, on one of `days`.
  [[nodiscard]] bool overlap(Time a, Time b, int gap = 0, Days days = every_day) const;
  [[nodiscard]] ValueSet overlapping(const Meeting& span, Weeks weeks = all_weeks) const;
  /// Those that meet on `day`, in one of `weeks`.
  [[nodiscard]] ValueSet on_day(int day, Weeks weeks = all_weeks) const {
    return overlapping({static_cast<Days>(1 << day), 0, std::numeric_limits<Minute>::max()}, weeks);
  }
  [[nodiscard]] ValueSet within(const Meeting& span) const { return index_.within(span); }

  /// For each time, those that overlap it. It is built when it is first asked for.
  [[nodiscard]] const engine::Conflicts& table() const;
  /// For each time, those that it would overlap if it were `gap` longer at each end, on one of `days`.
  [[nodiscard]] engine::Conflicts within_gap_of(int gap, Days days = every_day) const;
  [[nodiscard]] bool tabled() const { return table_.ready(); }

 private:
  [[nodiscard]] Span hull_of_several(Time time) const;
  [[nodiscard]] engine::Conflicts list_within_gap(int gap, Days days) const;
  [[nodiscard]] ValueSet running_in(Weeks weeks) const;

  std::vector<Block> owned_;
  std::span<const Block> blocks_;
  std::vector<Weeks> weeks_;
  BlockIndex index_;
  std::vector<ValueSet> in_week_;
  Lazy<engine::Conflicts> table_;
};

}  // namespace horario::detail
