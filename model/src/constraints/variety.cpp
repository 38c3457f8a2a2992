// Events that should take many days between them, or few rooms.
#include "constraints/kinds.hpp"
#include "constraints/plain_terms.hpp"

namespace horario::detail {
namespace {

template <Variety::Of What>
class VarietyPrices final : public Tracker {
 public:
  VarietyPrices(const Batch<Variety>& rules, Assignment& assignment)
      : rules_(rules),
        of_(by_event(rules, assignment.instance.events)),
        keys_(What == Variety::days ? days_in_week : assignment.instance.rooms()),
        counts_(rules.size() * keys_),
        tallies_(rules.size()) {
    roles = follows | (What == Variety::days ? foresees_times : foresees_rooms);
    for (Time time = 0; time < assignment.instance.times.size(); ++time)
      day_of_.push_back(lowest_bit(assignment.instance.times.days(time)));
    for (Id id = 0; id < rules.size(); ++id) tallies_[id].unplaced = static_cast<int>(rules.scope(id).size());
  }

  void follow(Event event, Place place, int change) override {
    for (const Id id : key(place) < keys_ ? of_[event] : std::span<const Id>()) {
      tallies_[id].unplaced -= change;
      count(id, key(place), change);
    }
  }

  [[nodiscard]] double price(Id term) override {
    const auto [distinct, unplaced] = tallies_[term];
    const Variety& rule = rules_[term];
    return rule.cost *
           std::max(0, What == Variety::days ? rule.amount - distinct - unplaced : distinct - rule.amount);
  }

  [[nodiscard]] double foresee(std::span<const Shift> shifts) override {
    double change = 0;
    for (const auto& [event, from, to] : shifts)
      for (const Id id : of_[event]) {
        change -= price(id);
        count(id, key(from), -1);
        count(id, key(to), 1);
        change += price(id);
      }
    for (const auto& [event, from, to] : shifts)
      for (const Id id : of_[event]) {
        count(id, key(from), 1);
        count(id, key(to), -1);
      }
    return change;
  }

  [[nodiscard]] Scope fellows(Event event) const override {
    return What == Variety::days || of_[event].empty() ? Scope() : rules_.scope(of_[event].front());
  }

 private:
  struct Tally {
    int distinct = 0;
    int unplaced = 0;  ///< Each may yet add a day.
  };

  [[nodiscard]] Id key(Place place) const { return What == Variety::days ? day_of_[place.time] : place.room; }

  void count(Id id, Id key, int change) {
    int& members = counts_[id * keys_ + key];
    tallies_[id].distinct += (members + change != 0 ? 1 : 0) - (members != 0 ? 1 : 0);
    members += change;
  }

  const Batch<Variety>& rules_;
  Lists<Id> of_;
  std::size_t keys_;
  std::vector<Id> day_of_;
  std::vector<int> counts_;  ///< For each rule, its members on each day or in each room.
  std::vector<Tally> tallies_;
};

}  // namespace

Kind variety(Variety::Of what, Batch<Variety> batch) {
  if (what == Variety::days)
    return std::make_unique<PlainTerms<Variety, VarietyPrices<Variety::days>>>(std::move(batch));
  return std::make_unique<PlainTerms<Variety, VarietyPrices<Variety::rooms>>>(std::move(batch));
}

}  // namespace horario::detail
