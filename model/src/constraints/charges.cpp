// Times that are allowed, at a cost.
#include "constraints/kinds.hpp"
#include "instance/assignment.hpp"

namespace horario::detail {
namespace {

class ChargeTracker final : public Tracker {
 public:
  ChargeTracker(std::span<const Charge> all, const Instance& instance)
      : instance_(instance),
        of_event_(instance.events,
                  [&](auto add) {
                    for (const Charge& charge : all)
                      for (const Event event : charge.events) add(event, &charge);
                  }),
        of_room_(instance.rooms(), [&](auto add) {
          for (const Charge& charge : all)
            if (charge.room != no_room) add(charge.room, &charge);
        }) {
    roles = costs;
  }

  [[nodiscard]] double cost_of(Event event, const Seat& seat, double /*most*/) override {
    const auto sum = [&](std::span<const Charge* const> some) {
      double total = 0;
      for (const Charge* charge : some) total += charge->times.contains(seat.time) ? charge->cost : 0;
      return total;
    };
    return sum(of_event_[event]) +
           (seat.room < any_room ? instance_.sections_in(event) * sum(of_room_[seat.room]) : 0);
  }

 private:
  const Instance& instance_;
  Lists<const Charge*> of_event_;
  Lists<const Charge*> of_room_;
};

class Charges final : public Constraints {
 public:
  explicit Charges(std::vector<Charge> all) : all_(std::move(all)) {}

  /// A charge ties no two events together.
  void for_each_scope(const ScopeSink& /*sink*/) const override {}

  [[nodiscard]] std::unique_ptr<Tracker> track(Assignment& assignment,
                                               const Solution& /*start*/) const override {
    if (!assignment.priced()) return std::make_unique<Tracker>();
    return std::make_unique<ChargeTracker>(all_, assignment.instance);
  }

 private:
  std::vector<Charge> all_;
};

}  // namespace

Kind charges(std::vector<Charge> all) { return std::make_unique<Charges>(std::move(all)); }

}  // namespace horario::detail
