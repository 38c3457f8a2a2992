// Which events are at or near each time, so that of an event's many neighbours only those few are looked at.
#pragma once

#include "instance/instance.hpp"

namespace horario::detail {

/// Events as bits, with just the words that have any.
class EventSet {
 public:
  struct Part {
    Word events;
    std::uint32_t word;
    std::uint32_t before;  ///< The events in earlier parts.
  };

  EventSet() = default;
  /// `events` are in order.
  explicit EventSet(std::span<const Event> events) {
    for (std::uint32_t count = 0; const Event event : events) {
      if (parts.empty() || parts.back().word != event / 64) parts.push_back({0, event / 64, count});
      parts.back().events |= bit(event);
      ++count;
    }
  }

  /// Adds the event or takes it out. From then on rank() is of no use.
  void toggle(Event event) {
    auto part = std::ranges::lower_bound(parts, event / 64, {}, &Part::word);
    if (part == parts.end() || part->word != event / 64) part = parts.insert(part, {0, event / 64, 0});
    part->events ^= bit(event);
  }

  /// The position of one of a part's events among all.
  [[nodiscard]] static std::uint32_t rank(const Part& part, Event event) {
    return part.before + count_bits(part.events & (bit(event) - 1));
  }

  std::vector<Part> parts;
};

class Nearby {
 public:
  /// Until keep_up(), every event counts as near every time.
  explicit Nearby(const Instance& instance);

  /// Starts the index, unless it would be too large. No event may be placed yet.
  void keep_up();

  /// The event counts as near every time until it is settled.
  void unsettle(Event event) { set_bit(unsettled_.data(), event); }
  void settle(Event event, Time time);

  /// Whether `test(event, part)` holds for each of `events` that overlaps `time` or is within travel of it.
  /// It may be asked of others too.
  template <class Test>
  bool all_of(const EventSet& events, Time time, Test test) const {
    const Word* const row = &rows_[time * stride_];
    for (const EventSet::Part& part : events.parts)
      for (Word rest = part.events & (row[part.word] | unsettled_[part.word]); rest != 0; rest &= rest - 1)
        if (!test(64 * part.word + lowest_bit(rest), part)) return false;
    return true;
  }

 private:
  const Instance& instance_;
  std::size_t stride_ = 0;
  std::vector<Word> rows_;  ///< For each time.
  std::vector<Word> unsettled_;
  std::vector<Time> times_;  ///< Of each event, as the rows have it.
  std::optional<engine::Conflicts> near_;
};

}  // namespace horario::detail
