// What an agenda would cost with one unplaced event at each of many times. The weeks of the others are laid
// only once, so a further time costs a small part of what AgendaPrice would take.
#pragma once

#include "constraints/agendas/agenda_price.hpp"

namespace horario::detail {

class AgendaSurvey {
 public:
  AgendaSurvey(Assignment& assignment, AgendaPrice& price, std::size_t largest)
      : assignment_(assignment),
        price_(price),
        week_(price.week),
        chosen_(largest),
        burdens_(most_prospects),
        cheapest_((largest + 1) * most_prospects) {}

  /// Adds the price to each prospect. The person has no tree and no candidates.
  void add_prices(const Person& person, Scope scope, Event event, std::span<Prospect> prospects) {
    event_ = event;
    prospects_ = prospects;
    const std::size_t count = prospects.size();
    const Scope options = scope.subspan(person.singles);
    std::fill_n(burdens_.begin(), price_.strains() ? count : 0, AgendaPrice::Burdens{});
    std::fill_n(cheapest_.begin(), (options.size() + 1) * count, forbidden);
    week_.clear();
    bool holds = false;
    for (const Member& member : scope.first(person.singles)) {
      holds = holds || member.event == event;
      if (assignment_.placed(member.event)) week_.add(assignment_.seat(member.event).time);
    }
    options_ = options.data();
    lay(options, 0, holds);
    assignment_.work += scope.size();
    const double weight = person.weight / static_cast<double>(scope.size());
    for (std::size_t i = 0; i < count; ++i) {
      double sum = person.singles == 0 ? 0 : person.singles * cheapest_[i];
      for (std::size_t option = 1; option <= options.size(); ++option) sum += cheapest_[option * count + i];
      prospects[i].cost += sum == forbidden ? sum : weight * sum + person.strain * price_.strain(burdens_[i]);
    }
  }

 private:
  /// Tries each member of the first course of `rest`. The week so far may hold the event. Unlike AgendaPrice,
  /// it gives only advice, so it takes hulls for times and ignores seasons.
  void lay(Scope rest, std::size_t depth, bool holds) {
    if (rest.empty()) return finish(depth, holds);
    const Scope course = first_course(rest);
    for (const Member& next : course) {
      const Seat& seat = assignment_.seat(next.event);
      if (clashes(seat, depth)) continue;
      chosen_[depth] = &next;
      if (seat.time != no_time) week_.add(seat.time);
      lay(rest.subspan(course.size()), depth + 1, holds || next.event == event_);
      if (seat.time != no_time) week_.remove(seat.time);
    }
  }

  [[nodiscard]] bool clashes(const Seat& seat, std::size_t depth) const {
    bool any = false;
    for (std::size_t i = 0; i < depth; ++i)
      any |= within_gap(seat.span, assignment_.seat(chosen_[i]->event).span);
    return any;
  }

  /// Notes the week that is laid as one for every single, and for each option that it has.
  void finish(std::size_t depth, bool holds) {
    const std::size_t count = prospects_.size();
    const WeekPrice::Total without = week_.total();
    assignment_.work += depth + (holds ? count / 4 : 0);
    std::array<double, most_prospects> costs;  // NOLINT(*-member-init): filled below.
    if (!holds) {
      std::fill_n(costs.begin(), count, without.cost);
      for (std::size_t i = 0; price_.strains() && i < count; ++i) burdens_[i].add(without);
    } else if (price_.strains()) {
      price_with<true>(without, depth, costs.data());
    } else {
      price_with<false>(without, depth, costs.data());
    }

    for (std::size_t at = 0; at <= depth; ++at) {
      double* const cheapest = &cheapest_[(at == depth ? 0 : 1 + (chosen_[at] - options_)) * count];
      for (std::size_t i = 0; i < count; ++i) cheapest[i] = std::min(cheapest[i], costs[i]);
    }
  }

  template <bool Strains>
  void price_with(const WeekPrice::Total& without, std::size_t depth, double* costs) {
    std::fill(busy_.begin(), busy_.end(), 0);
    for (std::size_t i = 0; i < depth; ++i)
      if (const Time time = assignment_.seat(chosen_[i]->event).time; time != no_time) {
        const Word* const row = assignment_.instance.times.table().row(time).data();
        for (std::size_t w = 0, words = busy_.size(); w < words; ++w) busy_[w] |= row[w];
      }
    for (std::size_t i = 0; i < prospects_.size(); ++i) {
      const WeekPrice::Total total = week_.total_with(without, prospects_[i].time);
      const bool clash = test_bit(busy_.data(), prospects_[i].time);
      costs[i] = total.cost + std::array{0.0, forbidden}[clash ? 1 : 0];
      if (Strains && !clash) burdens_[i].add(total);
    }
  }

  Assignment& assignment_;
  AgendaPrice& price_;
  WeekPrice& week_;
  std::vector<const Member*> chosen_;
  std::vector<AgendaPrice::Burdens> burdens_;  ///< For each prospect.
  std::vector<double> cheapest_;  ///< The cheapest week of all and then of each option, for each prospect.
  std::vector<Word> busy_ = std::vector<Word>(words_for(assignment_.instance.times.size()));
  const Member* options_ = nullptr;
  Event event_ = 0;
  std::span<Prospect> prospects_;
};

}  // namespace horario::detail
