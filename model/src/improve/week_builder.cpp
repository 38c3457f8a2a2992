#include "improve/week_builder.hpp"

namespace horario::detail {

WeekBuilder::WeekBuilder(const Choices& choices, std::size_t most_blocks)
    : weights_(choices.semester().weights) {
  std::size_t most_meetings = 1;
  pieces_ = Lists<Piece>(choices.width(), [&](auto add_piece) {
    for (Value value = 0; value < choices.width(); ++value) {
      most_meetings = std::max(most_meetings, choices.block(value).size());
      for (const Meeting& meeting : choices.block(value))
        for (int day = 0; day < days_in_week; ++day)
          if ((meeting.days >> day & 1) != 0) add_piece(value, Piece{day, meeting.start, meeting.end});
    }
  });
  constexpr std::size_t saturday = 5;
  for (std::size_t day = 0; day < days_.size(); ++day) {
    days_[day].entries.resize(most_blocks * most_meetings);
    days_[day].price = weights_.day * (day >= saturday ? weights_.weekend : 1);
  }
  sorted_.reserve(most_blocks * most_meetings);
}

double WeekBuilder::add_overlapping(Day& day, const Piece& piece) {
  const auto price_day = [&] {
    sorted_.clear();
    for (std::size_t i = 0; i < day.count; ++i)
      sorted_.emplace_back(day.entries[i].start, day.entries[i].end);
    std::sort(sorted_.begin(), sorted_.end());
    int gaps = 0;
    int minutes = 0;
    int reach = sorted_.front().first;
    for (const auto& [start, end] : sorted_) {
      gaps += idle(start - reach);
      minutes += std::max(0, end - std::max(start, reach));
      reach = std::max(reach, end);
    }
    day.entries[day.count - 1].minutes = minutes;
    return weights_.idle * gaps + weights_.excess * excess(minutes);
  };
  const double before = price_day();
  day.entries[day.count++] = {piece.start, piece.end, 0};
  return price_day() - before;
}

}  // namespace horario::detail
