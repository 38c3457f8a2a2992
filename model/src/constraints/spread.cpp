// The strain of all events together: long meetings, a lopsided week, and too many classes at once.
#include <bit>

#include "constraints/kinds.hpp"
#include "instance/assignment.hpp"

namespace horario::detail {
namespace {

class SpreadTracker final : public Tracker {
 public:
  SpreadTracker(const StrainWeights& strain, Assignment& assignment, Scope all)
      : strain_(strain),
        times_(assignment.instance.times),
        longest_(all.size()),
        minutes_with_(all.size() + 2) {
    roles = costs | follows;
    std::vector<int> edges;
    for (Time time = 0; time < times_.size(); ++time) {
      auto& [minutes, cost] = of_time_.emplace_back();
      for_each_meeting(time, [&, &sum = minutes, &price = cost](int start, int end) {
        edges.insert(edges.end(), {start, end});
        sum += end - start;
        price += (end - start > strain.meeting ? strain.long_meeting : 0) +
                 strain.overlong * std::max(0, end - start - strain.longest_meeting);
      });
    }
    sort_unique(edges);
    for (std::size_t i = 1; i < edges.size(); ++i) stretches_.push_back({edges[i] - edges[i - 1]});
    const auto stretch_at = [&](int minute) {
      return static_cast<int>(std::ranges::lower_bound(edges, minute) - edges.begin());
    };
    pieces_ = Lists<Piece>(times_.size(), [&](auto add) {
      for (Time time = 0; time < times_.size(); ++time)
        for_each_meeting(time, [&](int start, int end) {
          add(time, Piece{start / minutes_in_day, end - start, stretch_at(start), stretch_at(end)});
        });
    });
    for (const Member& member : all) {
      int& longest = longest_[member.event];
      assignment.instance.for_each_time(
          member.event, [&](const Option& time) { longest = std::max(longest, of_time_[time.id].first); });
      total_ += longest;
    }
    assignment.terms.add(*this, 0, all);
  }

  [[nodiscard]] double cost_of(Event /*event*/, const Seat& seat, double /*most*/) override {
    return of_time_[seat.time].second;
  }

  void follow(Event event, Place place, int change) override {
    const Time time = place.time;
    total_ += std::int64_t{change} * (of_time_[time].first - longest_[event]);
    for (const Piece& piece : pieces_[time]) {
      on_day_[piece.day] += std::int64_t{change} * piece.minutes;
      for (Stretch& stretch : std::span(stretches_).subspan(piece.first, piece.end - piece.first)) {
        minutes_with_[stretch.classes + (change > 0 ? 1 : 0)] += change * stretch.minutes;
        stretch.classes += change;
      }
    }
  }

  [[nodiscard]] double price(Id /*term*/) override {
    const double fair_day = std::max<double>(StrainWeights::least_lopsided_day,
                                             static_cast<double>(total_) * strain_.day_percent / 100);
    double lopsided = 0;
    for (const std::int64_t minutes : on_day_)
      lopsided += std::max(0.0, static_cast<double>(minutes) - fair_day);
    const std::int64_t each = 60 * std::int64_t{std::max(1, strain_.hours_for_one_at_once)};
    std::int64_t crowded = 0;
    for (auto classes = 1 + std::max<std::int64_t>(StrainWeights::least_crowd, (total_ + each - 1) / each);
         classes < std::ssize(minutes_with_) && minutes_with_[classes] != 0; ++classes)
      crowded += minutes_with_[classes];
    return strain_.lopsided * lopsided + strain_.crowd * static_cast<double>(crowded);
  }

 private:
  /// A part of the week in which no time starts or ends.
  struct Stretch {
    int minutes;
    int classes = 0;
  };
  /// A meeting on one day, and the stretches that it covers.
  struct Piece {
    int day;
    int minutes;
    int first;
    int end;
  };

  /// Visits the start and end of each, in minutes of the week.
  template <class Visit>
  void for_each_meeting(Time time, Visit visit) const {
    for (const Meeting& meeting : times_.block(time))
      for (unsigned days = meeting.days; days != 0; days &= days - 1) {
        const int midnight = std::countr_zero(days) * minutes_in_day;
        visit(midnight + meeting.start, midnight + meeting.end);
      }
  }

  const StrainWeights& strain_;
  const Times& times_;
  std::vector<std::pair<int, double>> of_time_;  ///< Its minutes, and the price of its long meetings.
  Lists<Piece> pieces_;
  std::vector<Stretch> stretches_;
  std::vector<int> longest_;       ///< The most minutes that each event can have.
  std::vector<int> minutes_with_;  ///< In which at least so many classes meet.
  std::array<std::int64_t, days_in_week> on_day_{};
  /// Of class. An unplaced event counts at its longest, which keeps the price a lower bound.
  std::int64_t total_ = 0;
};

class Spread final : public Constraints {
 public:
  Spread(const Instance& instance, const StrainWeights& strain) : strain_(strain) {
    for (Event event = 0; event < instance.events; ++event) all_.push_back({event, event});
  }

  void for_each_scope(const ScopeSink& sink) const override { sink({Origin::course, 0}, all_, false); }

  [[nodiscard]] std::unique_ptr<Tracker> track(Assignment& assignment,
                                               const Solution& /*start*/) const override {
    if (!assignment.priced()) return std::make_unique<Tracker>();
    return std::make_unique<SpreadTracker>(strain_, assignment, all_);
  }

 private:
  const StrainWeights& strain_;
  std::vector<Member> all_;
};

}  // namespace

Kind spread(const Instance& instance, const StrainWeights& strain) {
  return std::make_unique<Spread>(instance, strain);
}

}  // namespace horario::detail
