// Events that should each have another just before or after them.
#include "constraints/kinds.hpp"
#include "constraints/plain_terms.hpp"

namespace horario::detail {
namespace {

constexpr int count_isolated(Word day) {
  return static_cast<int>(count_bits(day & ~(day << 1) & ~(day >> 1)));
}

/// What changes if the middle one of five units is taken or left.
constexpr auto isolated_by_toggle = [] {
  std::array<std::int8_t, 32> changes{};
  for (Word units = 0; units < changes.size(); ++units)
    changes[units] = static_cast<std::int8_t>(count_isolated(units ^ 4) - count_isolated(units));
  return changes;
}();

class IsolationPrices final : public Tracker {
 public:
  IsolationPrices(const Batch<Isolation>& rules, Assignment& assignment)
      : rules_(rules), of_(by_event(rules, assignment.instance.events)), tallies_(rules.size()) {
    roles = follows | foresees_times;
    for (Time time = 0; time < assignment.instance.times.size(); ++time) {
      const Span span = assignment.instance.times.hull(time);
      units_.push_back({lowest_bit(span.days), static_cast<Id>(span.start)});
    }
    for (Id id = 0; id < rules.size(); ++id) tallies_[id].unplaced = static_cast<int>(rules.scope(id).size());
  }

  void follow(Event event, Place place, int change) override {
    for (const Id id : of_[event]) {
      tallies_[id].unplaced -= change;
      tallies_[id].isolated += toggle(tallies_[id], units_[place.time]);
    }
  }

  /// One that is unplaced may yet come between two.
  [[nodiscard]] double price(Id term) override {
    const Tally& tally = tallies_[term];
    return rules_[term].cost * std::max(0, tally.isolated - 2 * tally.unplaced);
  }

  [[nodiscard]] double foresee(std::span<const Shift> shifts) override {
    double change = 0;
    for (const auto& [event, from, to] : shifts)
      for (const Unit a = units_[from.time], b = units_[to.time]; const Id id : of_[event]) {
        const int left = toggle(tallies_[id], a);
        change += rules_[id].cost * (left + toggle(tallies_[id], b));
      }
    for (const auto& [event, from, to] : shifts)
      for (const Unit a = units_[from.time], b = units_[to.time]; const Id id : of_[event]) {
        tallies_[id].busy[a.day] ^= bit(a.number);
        tallies_[id].busy[b.day] ^= bit(b.number);
      }
    return change;
  }

 private:
  struct Unit {
    Id day;
    Id number;
  };
  struct Tally {
    std::array<Word, days_in_week> busy{};
    int isolated = 0;
    int unplaced = 0;
  };

  /// Returns the change in the number that are isolated.
  static int toggle(Tally& tally, Unit unit) {
    const Word day = tally.busy[unit.day];
    tally.busy[unit.day] = day ^ bit(unit.number);
    return isolated_by_toggle[(unit.number < 2 ? day << (2 - unit.number) : day >> (unit.number - 2)) & 31];
  }

  const Batch<Isolation>& rules_;
  Lists<Id> of_;
  std::vector<Unit> units_;  ///< Of each time.
  std::vector<Tally> tallies_;
};

}  // namespace

Kind isolation(Batch<Isolation> batch) {
  return std::make_unique<PlainTerms<Isolation, IsolationPrices>>(std::move(batch));
}

}  // namespace horario::detail
