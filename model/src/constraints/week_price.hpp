// Prices a week as times are laid on it and taken off again, last in first out.
#pragma once

#include <array>
#include <map>

#include "constraints/load.hpp"

namespace horario::detail {

class WeekPrice {
 public:
  /// A week will hold at most `most_events`.
  WeekPrice(const Instance& instance, const Weights& weights, const StrainWeights* strain,
            std::size_t most_events);

  /// Returns what the time adds to the week's cost.
  double add(Time time) {
    double added = 0;
    for (const Piece& piece : pieces_[time]) {
      added += add(days_[piece.day], piece);
      if (strain_ != nullptr) add_burden(days_[piece.day], piece);
    }
    return added;
  }
  void remove(Time time) {
    for (const Piece& piece : pieces_[time]) --days_[piece.day].count;
  }
  void clear() {
    for (Day& day : days_) day.count = 0;
  }

  /// The price of its runs, missed lunches and off hours, and the number of its days. Neither ever falls.
  [[nodiscard]] std::pair<double, int> burden_and_days() const {
    std::pair<double, int> sum;
    for (const Day& day : days_)
      if (day.count != 0) sum = {sum.first + day.burdens[day.count - 1].total, sum.second + 1};
    return sum;
  }

  /// The least that these events can add, wherever they go. It may be negative, since they may fill gaps.
  [[nodiscard]] double least_to_come(std::span<const Event> unplaced);

 private:
  struct Piece {
    int day;
    int start;
    int end;
    int at_lunch;      ///< Its minutes within the hours of lunch.
    double off_hours;  ///< Their price.
  };
  struct Entry {
    int start;
    int end;
    int minutes;  ///< Of class that day, with this entry and those laid before it.
  };
  /// Of a day, with one entry and those laid before it.
  struct Burden {
    int at_lunch = 0;
    double total = 0;
  };
  struct Day {
    std::vector<Entry> entries;
    std::vector<Burden> burdens;
    std::size_t count = 0;
    double price = 0;
  };
  /// The best that an unplaced event can do for a week.
  struct Prospect {
    std::array<double, 1U << days_in_week> days;  ///< For each set of days in use, the least that it adds.
    int filled = 0;                               ///< The most idle minutes that it can save.
  };

  [[nodiscard]] int idle(int gap) const { return gap > weights_.passing && gap <= minutes_in_day ? gap : 0; }
  [[nodiscard]] int excess(int minutes) const { return std::max(0, minutes - weights_.long_day); }

  double add(Day& day, const Piece& piece) {
    constexpr int far = 3 * minutes_in_day;  // So far that no gap to it counts.
    Entry* const entries = day.entries.data();
    int before = -far;
    int after = far;
    int touching = 0;
    for (const Entry* entry = entries; entry != entries + day.count; ++entry) {
      before = std::max(before, entry->end <= piece.start ? entry->end : -far);
      after = std::min(after, entry->start >= piece.end ? entry->start : far);
      touching |= static_cast<int>(entry->end > piece.start) & static_cast<int>(entry->start < piece.end);
    }
    if (touching != 0) [[unlikely]]
      return add_overlapping(day, piece);
    const int had = day.count == 0 ? 0 : entries[day.count - 1].minutes;
    const int has = had + piece.end - piece.start;
    const double opening = day.count == 0 ? day.price : 0;
    entries[day.count++] = {piece.start, piece.end, has};
    return opening +
           weights_.idle * (idle(piece.start - before) + idle(after - piece.end) - idle(after - before)) +
           weights_.excess * (excess(has) - excess(had));
  }

  /// Most days are too short to hold a long run or to crowd out lunch, which spares sorting them.
  void add_burden(Day& day, const Piece& piece) const {
    const auto others = static_cast<int>(day.count) - 1;
    const Burden before = others == 0 ? Burden{} : day.burdens[others - 1];
    const int minutes = day.entries[others].minutes;
    const int at_lunch = before.at_lunch + piece.at_lunch;
    const bool overlaps = others != 0 && minutes - day.entries[others - 1].minutes != piece.end - piece.start;
    const bool simple = !overlaps && minutes + weights_.passing * others <= strain_->long_run &&
                        (piece.at_lunch == 0 ||
                         strain_->lunch_to - strain_->lunch_from - at_lunch >= strain_->lunch * (others + 2));
    day.burdens[others] = {at_lunch, simple ? before.total + piece.off_hours : burden_of(day)};
  }
  [[nodiscard]] double burden_of(const Day& day) const;
  [[nodiscard]] double off_hours(int start, int end) const;

  /// For half-term and cross-listed sections, whose shared minutes count once.
  double add_overlapping(Day& day, const Piece& piece);
  /// The idle minutes and the minutes of class of a day that is not empty.
  std::pair<int, int> measure(const Day& day);
  void sort(const Day& day) const;
  const Prospect& prospect_of(Event event);

  const Instance& instance_;
  Weights weights_;
  const StrainWeights* strain_;  ///< May be null.
  LoadRule runs_{};
  LoadRule lunch_{};
  Lists<Piece> pieces_;
  std::array<Day, days_in_week> days_;
  mutable std::vector<std::pair<int, int>> sorted_;
  std::map<Event, Prospect> prospects_;
};

}  // namespace horario::detail
