#include "constraints/load/keep_load.hpp"

#include "constraints/load/placed.hpp"
#include "instance/encoding.hpp"

namespace horario::detail {
namespace {

/// Removes each time, and each room, that would break the rule together with the events already fixed.
class KeepLoad final : public engine::Propagator {
 public:
  KeepLoad(const Encoding& encoding, const LoadWeek& week)
      : encoding_(encoding), week_(week), rule_(*week.rule) {}

  [[nodiscard]] bool propagate(engine::Domains& domains, Var fixed) const override {
    const auto place_of = [&](Event event) { return encoding_.known(domains, event); };
    std::uint64_t work = 0;
    Placed placed(encoding_.instance, week_, work);
    placed.gather(place_of);
    // A time that is fixed changes only its own days, unless it completes an offer of several parts.
    const bool changes_all =
        fixed == no_var || !rule_.is_by_day() || rule_.zones != nullptr || week_.has_split_offers();
    const Days days = changes_all ? every_day : encoding_.instance.times.days(domains.value(fixed));
    if (placed.is_broken(days)) {
      blame(domains, placed.load, no_var, no_var);
      return false;
    }
    // Pruning only saves search, so it ends where a cohort's choices make it slow.
    for (const Member& member : week_.scope)
      if (work < most_work && encoding_.present(member.event) && !prune(domains, placed, member.event, days))
        return false;
    return true;
  }

 private:
  static constexpr std::uint64_t most_work = 20'000;

  /// Of the event's times, or if it has one of its rooms. False if none is left.
  bool prune(engine::Domains& domains, Placed& placed, Event event, Days days) const {
    const auto place_of = [&](Event other) { return encoding_.known(domains, other); };
    const Place known = place_of(event);
    const bool of_times = known.time == no_time;
    if (!of_times && (rule_.zones == nullptr || known.room != any_room)) return true;
    const Var var = of_times ? encoding_.time_var(event) : encoding_.room_var(event);
    const std::span<const Option> rooms = encoding_.instance.rooms_of(event);
    const Id sure_room = rooms.size() == 1 ? rooms.front().id : any_room;
    placed.try_event(event);
    placed.gather(place_of);
    bool alive = true;
    domains.for_each(var, [&](Value value) {
      const Place place = of_times ? Place{value, sure_room} : Place{known.time, value};
      if (!alive || (encoding_.instance.times.days(place.time) & days) == 0) return;
      if (placed.breach_with(place, place_of) == 0) return;
      blame(domains, placed.load, event, var);
      alive = domains.remove(var, value);
    });
    return alive;
  }

  /// Names the variables of the culprits, but for the one of `event` that is being pruned.
  void blame(engine::Domains& domains, const WorstLoad& load, Event event, Var pruned) const {
    // A week that could have been mended is lost only because all the others are placed elsewhere.
    if (week_.can_be_mended) return;
    engine::Reason reason = domains.because();
    for (const LoadItem& item : load.culprits) {
      if (const Var time = encoding_.time_var(item.event()); time != pruned) reason.domain_of(time);
      const Var room = rule_.zones == nullptr ? no_var : encoding_.room_var(item.event());
      if (room != no_var && item.event() != event) reason.domain_of(room);
    }
  }

  const Encoding& encoding_;
  const LoadWeek& week_;
  const LoadRule& rule_;
};

}  // namespace

void post_propagator(const LoadWeek& week, Encoding& encoding) {
  if (encoding.leaves_out(week.rule->origin)) return;
  std::vector<Var> vars = encoding.time_vars(week.scope);
  for (const Event event : week.rule->zones == nullptr ? std::vector<Event>() : events_of(week.scope))
    if (encoding.room_var(event) != no_var) vars.push_back(encoding.room_var(event));
  encoding.problem.add(vars, std::make_shared<KeepLoad>(encoding, week));
}

}  // namespace horario::detail
