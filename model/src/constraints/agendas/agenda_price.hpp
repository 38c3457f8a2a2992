// What the weeks of a professor or a cohort cost, as an assignment has its events.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <numeric>
#include <vector>

#include "constraints/agendas/week_price.hpp"
#include "constraints/agendas/week_tree.hpp"
#include "instance/assignment.hpp"

namespace horario::detail {

/// An agenda, or one week that it is held to. Its scope starts with `singles` members that are in every week.
struct Person {
  static constexpr Id no_tree = ~Id{0};

  double weight;
  double strain;
  Id singles;
  Id teacher = anybody;
  Id tree = no_tree;
};

/// The members of the first course of `options`, in which each course has two or more.
[[nodiscard]] inline Scope first_course(Scope options) {
  std::size_t size = 2;
  while (size < options.size() && options[size].course == options.front().course) ++size;
  return options.first(size);
}

class AgendaPrice {
 public:
  /// No scope will have more than `largest` members.
  AgendaPrice(Assignment& assignment, const Weights& weights, const StrainWeights* strain,
              std::size_t largest)
      : week(assignment.instance, weights, strain, largest),
        assignment_(assignment),
        strain_(strain),
        chosen_(largest),
        cheapest_(largest) {
    unplaced_.reserve(largest);
    undecided_.reserve(largest);
  }

  /// The mean, over its members, of the cheapest week that holds each; infinite if one is in none.
  [[nodiscard]] double of_courses(const Person& person, Scope scope) {
    const Id singles = person.singles;
    start();
    for (const Member& member : scope.first(singles))
      if (!member.is_undecided() || is_taught(person.teacher, member.event)) lay(member.event);
    if (singles == scope.size()) {
      const double cost = finish();
      return person.weight * cost + person.strain * strain(burdens_);
    }
    const Scope options = scope.subspan(singles);
    std::fill_n(cheapest_.begin(), options.size(), forbidden);
    double sum = cheapest_from(options, 0, cheapest_.data());
    if (sum == forbidden) return sum;
    sum *= singles;
    for (std::size_t option = 0; option < options.size(); ++option) sum += cheapest_[option];
    return sum == forbidden
               ? sum
               : person.weight * sum / static_cast<double>(scope.size()) + person.strain * strain(burdens_);
  }

  /// The same over the offers of a plan, with the strain of its electives.
  [[nodiscard]] double of_tree(const Person& person, const WeekTree& tree) {
    start();
    const std::size_t offers = tree.planned->offers.size();
    std::fill_n(cheapest_.begin(), offers, forbidden);
    std::fill_n(together_.begin(), tree.fellows.size(), 0);
    walk(tree, 0, static_cast<Id>(tree.nodes.size()), 0, 0);
    const double sum = std::reduce(cheapest_.data(), cheapest_.data() + offers);
    if (sum == forbidden || strain_ == nullptr)
      return sum == forbidden ? sum : person.weight * sum / static_cast<double>(offers);
    // A room that is yet to be chosen may rule out a week too.
    burdens_.partial = burdens_.partial ||
                       (assignment_.use == Assignment::Use::proving && assignment_.instance.farthest != 0 &&
                        std::ranges::any_of(tree.planned->scope, [&](const Member& member) {
                          return assignment_.seat(member.event).room == any_room;
                        }));
    int apart = 0;
    for (std::size_t i = 0; i < tree.fellows.size(); ++i)
      apart += std::popcount(tree.fellows[i] & ~together_[i]);
    return person.weight * sum / static_cast<double>(offers) + person.strain * strain(burdens_) +
           strain_->electives * apart / 2;
  }

  /// Where the weeks are too many to list, two electives are apart if all their offers exclude each other.
  [[nodiscard]] double of_clashing_electives(const Plan& plan) {
    const auto clash = [&](Id a, Id b) {
      ++assignment_.work;
      return std::ranges::any_of(plan.offer(a).parts, [&](const Member& x) {
        return std::ranges::any_of(plan.offer(b).parts, [&](const Member& y) { return exclude(x, y); });
      });
    };
    int apart = 0;
    for (auto a = plan.slots.begin(); a != plan.slots.end(); ++a)
      for (auto b = a + 1; WeekTree::is_paired(plan, *a) && b != plan.slots.end(); ++b)
        if (a->group == b->group && std::ranges::all_of(a->offers, [&](Id x) {
              return std::ranges::all_of(b->offers, [&](Id y) { return clash(x, y); });
            }))
          ++apart;
    return strain_->electives * apart;
  }

  /// Of the complete weeks that one pricing has seen.
  struct Burdens {
    double burden = 0;
    int days = 0;
    int idle = 0;
    int weeks = 0;
    int least_days = days_in_week;
    double least_burden = forbidden;
    bool partial = false;

    void add(const WeekPrice::Total& total) {
      burden += total.burden;
      days += total.days;
      idle += total.idle;
      ++weeks;
    }
  };

  [[nodiscard]] bool strains() const { return strain_ != nullptr; }
  /// It grows faster than the burden, so that nobody gets all the bad hours. While events are unplaced, any
  /// week but the lightest may yet be ruled out, and any gap filled.
  [[nodiscard]] double strain(const Burdens& seen) const {
    if (strain_ == nullptr) return 0;
    const double burden = seen.partial ? seen.least_burden : seen.burden / seen.weeks;
    const double days = seen.partial ? seen.least_days : static_cast<double>(seen.days) / seen.weeks;
    const double idle = seen.partial ? 0 : static_cast<double>(seen.idle) / seen.weeks;
    return burden * (1 + strain_->worst_off * burden / 1'000) + strain_->day * days + strain_->idle * idle;
  }

  WeekPrice week;

 private:
  void start() {
    week.clear();
    unplaced_.clear();
    undecided_.clear();
    burdens_ = {};
  }

  /// Of an event that may go to another candidate. While that is open, it can only help the week.
  bool is_taught(Id teacher, Event event) {
    if (!assignment_.instance.is_candidate(teacher, event)) return true;
    if (!assignment_.placed(event)) undecided_.push_back(event);
    return assignment_.placed(event) &&
           assignment_.instance.teacher_of(event, assignment_.seat(event).time) == teacher;
  }

  void unlay(Event event) {
    if (assignment_.placed(event))
      week.remove(assignment_.seat(event).time);
    else
      unplaced_.pop_back();
  }

  void lay(Event event) {
    ++assignment_.work;
    if (assignment_.placed(event)) [[likely]]
      week.add(assignment_.seat(event).time);
    else
      unplaced_.push_back(event);
  }

  /// The cost of the week that is laid, which is noted in `burdens_`.
  double finish() {
    const WeekPrice::Total total = week.total();
    const auto [cost, burden, days, idle] = total;
    burdens_.add(total);
    if (assignment_.use != Assignment::Use::proving) return cost;
    burdens_.least_burden = std::min(burdens_.least_burden, burden);
    burdens_.least_days = std::min(burdens_.least_days, days);
    if (unplaced_.empty() && undecided_.empty()) return cost;
    burdens_.partial = true;
    return cost + week.least_to_come(unplaced_, undecided_);
  }

  /// Tries each member of the first course of `rest`, and notes in `cheapest` the least week that each is in.
  double cheapest_from(Scope rest, std::size_t depth, double* cheapest) {
    const std::size_t size = first_course(rest).size();
    double least = forbidden;
    for (std::size_t option = 0; option < size; ++option) {
      const Member& next = rest[option];
      const Seat& seat = assignment_.seat(next.event);
      const auto clashes = [&](const Member* other) {
        return within_gap(seat.span, assignment_.seat(other->event).span) &&
               assignment_.overlap(seat, assignment_.seat(other->event), clash_days(next, *other));
      };
      if (std::any_of(chosen_.data(), chosen_.data() + depth, clashes)) continue;
      chosen_[depth] = &next;
      lay(next.event);
      const double cost =
          size == rest.size() ? finish() : cheapest_from(rest.subspan(size), depth + 1, cheapest + size);
      unlay(next.event);
      cheapest[option] = std::min(cheapest[option], cost);
      least = std::min(least, cost);
    }
    return least;
  }

  [[nodiscard]] bool exclude(const Member& a, const Member& b) const {
    const Seat& first = assignment_.seat(a.event);
    const Seat& second = assignment_.seat(b.event);
    // Most pairs are far apart in time, which spares looking at their seasons.
    return within_gap(first.span, second.span, assignment_.instance.farthest) &&
           assignment_.unreachable(first, second, clash_days(a, b));
  }

  /// Lays each of the nodes from `first` that are siblings, and returns the cheapest week through any.
  double walk(const WeekTree& tree, Id first, Id end, std::size_t depth, std::uint64_t electives) {
    double least = forbidden;
    for (Id id = first; id != end; id = tree.nodes[id].end) {
      const auto [offer, after] = tree.nodes[id];
      const auto& parts = tree.planned->plan.offer(tree.planned->offers[offer]).parts;
      if (std::ranges::any_of(parts, [&](const Member& part) {
            return std::any_of(chosen_.data(), chosen_.data() + depth,
                               [&](const Member* other) { return exclude(part, *other); });
          }))
        continue;
      for (std::size_t i = 0; i < parts.size(); ++i) lay((chosen_[depth + i] = &parts[i])->event);
      const Id own = tree.elective_of[offer];
      const std::uint64_t with = electives | (own == WeekTree::most_electives ? 0 : std::uint64_t{1} << own);
      const double cost = after == id + 1 ? finish() : walk(tree, id + 1, after, depth + parts.size(), with);
      for (std::uint64_t rest = after == id + 1 ? with : 0; rest != 0; rest &= rest - 1)
        together_[std::countr_zero(rest)] |= with;
      for (std::size_t i = parts.size(); i-- > 0;) unlay(parts[i].event);
      cheapest_[offer] = std::min(cheapest_[offer], cost);
      least = std::min(least, cost);
    }
    return least;
  }

  Assignment& assignment_;
  const StrainWeights* strain_;
  Burdens burdens_;
  std::vector<const Member*> chosen_;
  std::vector<double> cheapest_;
  std::vector<Event> unplaced_;
  std::vector<Event> undecided_;  ///< Unplaced, and may go to another candidate.
  /// The electives that share a week with each.
  std::array<std::uint64_t, WeekTree::most_electives> together_{};
};

}  // namespace horario::detail
