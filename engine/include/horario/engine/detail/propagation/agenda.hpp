// The propagators that changes have woken, and that wait for their turn: the quick ones before the slow.
#pragma once

#include <horario/engine/detail/network.hpp>

namespace horario::engine::detail {

class Agenda {
 public:
  /// All are waiting at first.
  Agenda(const Network& network, const Store& store)
      : store_(store),
        triggers_(network.variables(),
                  [&](auto add) {
                    for (const Trigger& trigger : network.blueprint.triggers) add(trigger.key, trigger);
                  }),
        flags_(network.customs()),
        queues_{Queue(network.customs()), Queue(network.customs())} {
    for (std::uint32_t custom = 0; custom < network.customs(); ++custom) {
      if (network.blueprint.customs[custom].pace == Blueprint::Pace::slow) flags_[custom] = slow;
      if (network.queued(custom)) wake(custom);
    }
  }

  /// Wakes those that wait for what the change at `index` did.
  void notice(std::size_t index) {
    const Change& change = store_.change(index);
    const Var key = store_.key(change);
    const std::span<const Trigger> triggers = triggers_[key];
    if (triggers.empty()) return;
    const Word before = *store_.saved(index);
    const Word now = store_.cell(store_.first_cell(change));
    const bool is_half = store_.by_bounds(change.var);
    unsigned events = Trigger::any;
    if (change.after == 1) events |= Trigger::fixed;
    if (is_half)
      events |= key == change.var ? Trigger::upper : Trigger::lower;
    else
      events |= bounds_moved(index);
    for (const Trigger& trigger : triggers) {
      const bool closed = is_half ? has_closed<true>(trigger.values, before, now)
                                  : has_closed<false>(trigger.values, before, now);
      if (trigger.events == Trigger::closing ? closed : (trigger.events & events) != 0) wake(trigger.custom);
    }
  }

  /// Takes out the next; no_index if none is waiting.
  std::uint32_t next() {
    for (Queue& queue : queues_) {
      if (queue.head == queue.tail) continue;
      const std::uint32_t custom = queue.items[queue.head++ & queue.mask];
      flags_[custom] &= slow;
      return custom;
    }
    return no_index;
  }

  void clear() {
    while (next() != no_index) continue;
  }

 private:
  static constexpr std::uint8_t slow = 1;
  static constexpr std::uint8_t waiting = 2;

  /// A ring.
  struct Queue {
    explicit Queue(std::uint32_t most) : mask(std::bit_ceil(most + 1) - 1), items(std::size_t{mask} + 1) {}

    std::uint32_t mask;
    Buffer<std::uint32_t> items;
    std::uint32_t head = 0;
    std::uint32_t tail = 0;
  };

  void wake(std::uint32_t custom) {
    if ((flags_[custom] & waiting) != 0) return;
    Queue& queue = queues_[flags_[custom]];
    flags_[custom] |= waiting;
    queue.items[queue.tail++ & queue.mask] = custom;
  }

  /// For a variable that is kept by its values.
  [[nodiscard]] unsigned bounds_moved(std::size_t index) const {
    const Change& change = store_.change(index);
    const Word* const before = store_.saved(index);
    const Word* const now = store_.domain(change.var);
    const std::uint32_t words = store_.words(change.var);
    unsigned events = 0;
    if (words == 1) {
      if (lowest_bit(*before) != lowest_bit(*now)) events |= Trigger::lower;
      if (highest_bit(*before) != highest_bit(*now)) events |= Trigger::upper;
      return events;
    }
    const std::uint32_t start = change.word * word_bits;
    if (start + first_bit(before, store_.line()) < first_bit(now, words)) events |= Trigger::lower;
    if (start + last_bit(before, store_.line()) > last_bit(now, words)) events |= Trigger::upper;
    return events;
  }

  const Store& store_;
  Lists<Trigger> triggers_;
  Vector<std::uint8_t> flags_;
  std::array<Queue, 2> queues_;
};

}  // namespace horario::engine::detail
