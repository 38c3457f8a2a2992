// Prices a week as times are laid on it and taken off again, last in first out.
#pragma once

#include <array>
#include <map>

#include "instance/instance.hpp"

namespace horario::detail {

class WeekPrice {
 public:
  struct Total {
    double cost = 0;
    double burden =
        0;  ///< The strain of its runs, missed lunches and off hours. A further time never lowers it.
    int days = 0;
    int idle = 0;
  };

  /// A week will hold at most `most_events`. Without `strain` it has no burden.
  WeekPrice(const Instance& instance, const Weights& weights, const StrainWeights* strain,
            std::size_t most_events);

  void add(Time time) {
    for (const Piece& piece : pieces_[time]) days_[piece.day].add(piece);
  }
  void remove(Time time) {
    for (const Piece& piece : pieces_[time]) days_[piece.day].remove(piece);
  }

  void clear() {
    for (Day& day : days_) day.key = day.count = 0;
  }

  /// It readies total_with(), until the week changes.
  [[nodiscard]] Total total() {
    Total sum;
    for (Day& day : std::span(days_).first(days_in_use_)) {
      const Known& now = known(day);
      day.share = {now.cost + (day.count != 0 ? day.price : 0), now.burden, day.count != 0 ? 1 : 0, now.idle};
      sum = {sum.cost + day.share.cost, sum.burden + now.burden, sum.days + day.share.days,
             sum.idle + now.idle};
    }
    return sum;
  }
  /// With one more time, which is taken to meet at most once a day.
  [[nodiscard, gnu::always_inline]] Total total_with(Total sum, Time time) {
    for (const Piece& piece : pieces_[time]) {
      Day& day = days_[piece.day];
      const Known* then = &known_[(day.key + piece.key) >> shift_];
      if (then->key != day.key + piece.key) [[unlikely]]
        then = &known_with(day, piece);
      sum = {sum.cost + then->cost + day.price - day.share.cost, sum.burden + then->burden - day.share.burden,
             sum.days + 1 - day.share.days, sum.idle + then->idle - day.share.idle};
    }
    return sum;
  }

  /// The least that these events can add to the cost, wherever they go. It may be negative, since they may
  /// fill gaps. The `optional` ones may also stay away.
  [[nodiscard]] double least_to_come(std::span<const Event> unplaced, std::span<const Event> optional);

 private:
  using Interval = std::pair<Minute, Minute>;
  struct Piece {
    std::uint64_t key;  ///< A hash of the meeting.
    Interval meeting;
    int day;
  };
  struct Day {
    std::uint64_t key = 0;  ///< The sum of its meetings'.
    std::size_t count = 0;
    double price = 0;
    Total share;
    std::vector<Interval> meetings;

    void add(const Piece& piece) {
      key += piece.key;
      meetings[count++] = piece.meeting;
    }
    void remove(const Piece& piece) {
      key -= piece.key;
      --count;
    }
  };
  struct Known {
    std::uint64_t key = 0;
    double cost = 0;  ///< Of its gaps and length.
    double burden = 0;
    int idle = 0;
  };
  /// The best that an unplaced event can do for a week.
  struct Outlook {
    std::array<double, 1U << days_in_week> days;  ///< For each set of days in use, the least that it adds.
    int filled = 0;                               ///< The most idle minutes that it can save.
  };

  /// The same few days make up most weeks, so their prices are remembered.
  const Known& known(const Day& day) {
    Known& entry = known_[day.key >> shift_];
    if (entry.key != day.key) [[unlikely]]
      entry = price(day);
    return entry;
  }
  const Known& known_with(Day& day, const Piece& piece);
  Known price(const Day& day);
  /// The idle minutes and the minutes of class, where shared minutes count once. It fills `sorted_`.
  std::pair<int, int> measure(const Day& day);
  [[nodiscard]] double burden_of_sorted() const;
  const Outlook& outlook_of(Event event);

  const Instance& instance_;
  Weights weights_;
  const StrainWeights* strain_;
  Lists<Piece> pieces_;
  std::array<Day, days_in_week> days_;
  std::size_t days_in_use_ = 0;  ///< No time meets on a later day.
  int shift_;
  std::vector<Known> known_;
  std::vector<Interval> sorted_;
  std::map<Event, Outlook> outlooks_;
};

}  // namespace horario::detail
