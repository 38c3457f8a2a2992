#include "itc/solve/ties.hpp"

#include <limits>
#include <stdexcept>

namespace horario::detail::itc {

bool Link::holds(const Seat& mine, const Seat& theirs) const {
  const Span& a = mine.span;
  const Span& b = theirs.span;
  switch (type) {
    case Type::same_start:
      return same_start(a, b);
    case Type::same_time:
      return same_time(a, b);
    case Type::different_time:
      return different_time(a, b);
    case Type::same_days:
      return same_days(a, b);
    case Type::different_days:
      return different_days(a, b);
    case Type::same_weeks:
      return same_weeks(a, b);
    case Type::different_weeks:
      return different_weeks(a, b);
    case Type::same_room:
      return mine.room == theirs.room;
    case Type::different_room:
      return mine.room != theirs.room;
    case Type::overlap:
      return !min_gap(a, b, 0);
    case Type::precedence:
      return first ? precedes(a, b) : precedes(b, a);
    case Type::work_day:
      return work_day(a, b, parameter);
    case Type::min_gap:
      return min_gap(a, b, parameter);
    default:
      throw std::logic_error("horario: this type of distribution makes no links");
  }
}

TieGraph::TieGraph(const Problem& problem) : ties_(problem.classes.size()) {
  if (ties_.size() > std::numeric_limits<std::uint16_t>::max())
    throw std::length_error("horario: too many classes");
  positions_.resize(ties_.size() * ties_.size());
  for (const Distribution& distribution : problem.distributions) {
    const Cost cost = problem.weights.distribution * distribution.penalty;
    if (!distribution.required && cost == 0) continue;
    const std::vector<Id>& classes = distribution.classes;
    for (std::size_t i = 0; i < classes.size(); ++i) {
      if (distribution.type >= Type::max_days)
        (distribution.required ? ties_[classes[i]].hard_sets : ties_[classes[i]].soft_sets)
            .push_back(&distribution);
      else
        for (std::size_t j = i + 1; j < classes.size(); ++j)
          add_pair(distribution, cost, classes[i], classes[j]);
    }
  }
  for (Ties& ties : ties_) {
    for (std::vector<Id>* list : {&ties.attended, &ties.apart}) {
      std::sort(list->begin(), list->end());
      list->erase(std::unique(list->begin(), list->end()), list->end());
    }
    std::erase_if(ties.apart,
                  [&](Id id) { return std::binary_search(ties.attended.begin(), ties.attended.end(), id); });
  }
}

void TieGraph::add_pair(const Distribution& distribution, Cost cost, Id a, Id b) {
  const bool attended = distribution.type == Type::same_attendees;
  const bool apart = distribution.type == Type::not_overlap;
  if ((attended || apart) && !distribution.required) return add(a, b, attended ? cost : 0, apart ? cost : 0);
  for (const bool first : {true, false}) {
    Ties& ties = ties_[first ? a : b];
    const Link link{first ? b : a, distribution.type, first, distribution.first, cost};
    if (attended || apart)
      (attended ? ties.attended : ties.apart).push_back(link.other);
    else if (!distribution.required)
      ties.soft_links.push_back(link);
    else
      (link.about_rooms() ? ties.room_links : ties.time_links).push_back(link);
  }
}

void TieGraph::add(Id a, Id b, Cost unreachable, Cost overlapping) {
  for (int side = 0; side < 2; ++side, std::swap(a, b)) {
    std::vector<Edge>& edges = ties_[a].edges;
    std::uint16_t* const positions = &positions_[a * ties_.size()];
    if (positions[b] == 0) {
      edges.push_back({b, 0, 0});
      positions[b] = static_cast<std::uint16_t>(edges.size());
    }
    Edge& edge = edges[positions[b] - 1U];
    edge.unreachable += unreachable;
    edge.overlapping += overlapping;
    if (edge.unreachable != 0 || edge.overlapping != 0) continue;
    edge = edges.back();
    positions[edge.other] = positions[b];
    positions[b] = 0;
    edges.pop_back();
  }
}

int amount_broken(const Distribution& distribution, std::span<Span> spans, int weeks, int unplaced) {
  const int most = distribution.first;
  if (distribution.type == Type::max_days) return days_beyond(spans, most);
  return sum_over_days(spans, all_weeks >> (64 - weeks), [&](const DayOf& day) {
    if (distribution.type == Type::max_day_load) return day.load_beyond(most);
    if (distribution.type == Type::max_breaks) return day.breaks_beyond(most + unplaced, distribution.second);
    return day.runs_longer(most, distribution.second);
  });
}

}  // namespace horario::detail::itc
