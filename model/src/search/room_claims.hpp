// Lets threads with their own copies of one timetable use every room. None sees the others' moves until they
// next catch up, so a stretch of a room's day goes to the first that enters it.
#pragma once

#include <atomic>

#include "instance/instance.hpp"

namespace horario::detail {

class RoomClaims {
 public:
  /// For each room and day, a bit for each stretch that some thread has claimed.
  using Board = std::vector<std::atomic<Word>>;

  [[nodiscard]] static Board empty_board(Id rooms) { return Board(std::size_t{rooms} * days_in_week); }

  /// One thread's claims. `board` must outlive them.
  explicit RoomClaims(Board& board) : board_(board), own_(board.size()) {}

  /// Whether another thread has claimed part of the span.
  [[nodiscard]] bool is_lost(Id room, const Span& span) const {
    Word others = 0;
    for (unsigned days = span.days; days != 0; days &= days - 1) {
      const std::size_t at = std::size_t{room} * days_in_week + std::countr_zero(days);
      others |= board_[at].load(std::memory_order_relaxed) & ~own_[at];
    }
    return (others & stretches(span)) != 0;
  }

  /// False if another thread was there first.
  [[nodiscard]] bool claim(Id room, const Span& span) {
    const Word wanted = stretches(span);
    Word lost = 0;
    for (unsigned days = span.days; days != 0; days &= days - 1) {
      const std::size_t at = std::size_t{room} * days_in_week + std::countr_zero(days);
      own_[at] |= wanted & ~board_[at].fetch_or(wanted, std::memory_order_relaxed);
      lost |= wanted & ~own_[at];
    }
    return lost == 0;
  }

  /// Gives up the claims on the room, apart from those that its `occupants` need.
  template <class Occupants>
  void release(Id room, const Occupants& occupants) {
    std::array<Word, days_in_week> needed{};
    for (const auto& occupant : occupants)
      for (unsigned days = occupant.span.days; days != 0; days &= days - 1)
        needed[std::countr_zero(days)] |= stretches(occupant.span);
    for (std::size_t day = 0, at = std::size_t{room} * days_in_week; day < days_in_week; ++day, ++at)
      if (const Word spare = own_[at] & ~needed[day]; spare != 0) {
        own_[at] &= ~spare;
        board_[at].fetch_and(~spare, std::memory_order_relaxed);
      }
  }

 private:
  [[nodiscard]] static Word stretches(const Span& span) {
    // Quarters of an hour from 07:00. Any order-keeping map is safe, and a coarser one only refuses more.
    const auto of = [](int minute) { return std::clamp(minute / 15 - 28, 0, 63); };
    return (~Word{0} << of(span.start)) & (~Word{0} >> (63 - of(span.end - 1)));
  }

  Board& board_;
  std::vector<Word> own_;
};

}  // namespace horario::detail
