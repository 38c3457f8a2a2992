#include "instance/nearby.hpp"

namespace horario::detail {

Nearby::Nearby(const Instance& instance)
    : instance_(instance), rows_(instance.events / 64 + 1, ~Word{0}), unsettled_(rows_.size()) {}

void Nearby::keep_up() {
  constexpr std::size_t most_bits = 400'000'000;
  const Times& times = instance_.times;
  if (near_ || std::size_t{times.size()} * std::max(times.size(), instance_.events) > most_bits) return;
  near_ = times.within_gap_of(instance_.farthest);
  stride_ = unsettled_.size();
  rows_.assign(stride_ * times.size(), 0);
  times_.assign(instance_.events, no_time);
}

void Nearby::settle(Event event, Time time) {
  if (!near_) return;
  unsettled_[event / 64] &= ~bit(event);
  const Time was = std::exchange(times_[event], time);
  Word* const column = &rows_[event / 64];
  for (const Time end : {was, time})
    if (was != time && end != no_time)
      for_each_bit(near_->row(end).data(), words_for(near_->width()),
                   [=, stride = stride_](Time near) { column[near * stride] ^= bit(event); });
}

}  // namespace horario::detail
