// Rules on what a set of events adds up to: days, hours, runs, breaks and lunch.
#include "base/parts.hpp"
#include "constraints/load/load.hpp"
#include "constraints/load/load_rows.hpp"
#include "instance/assignment.hpp"
#include "instance/encoding.hpp"

namespace horario::detail {
namespace {

/// A rule, with the members of one week of the term. A further member never makes a week lighter, so only the
/// fullest weeks matter.
struct Running {
  const LoadRule* rule;
  Id number;  ///< Of the rule.
};

/// Lists the placed members that count, but `except`, and returns how many are not placed.
template <class TimeOf>
int gather(const Instance& instance, const LoadRule& rule, Scope scope, Event except, TimeOf time_of,
           Load::Items& items) {
  items.clear();
  int unplaced = 0;
  for (const Member& member : scope) {
    if (member.event == except) continue;
    if (const Time time = time_of(member.event); time == no_time)
      ++unplaced;
    else if (instance.attends(rule.teacher, member.event, time))
      items.push_back({member.event, member.course, time, instance.times.days(time)});
  }
  return unplaced;
}

/// Whether `event` at `time` breaks the rule with `items`, under any of its names.
bool breaks_with(Load& load, const Times& times, Scope scope, Load::Items& items, int unplaced, Event event,
                 Time time) {
  return std::any_of(scope.begin(), scope.end(), [&](const Member& member) {
    if (member.event != event) return false;
    items.push_back({event, member.course, time, times.days(time)});
    const bool broken = load.broken(items, unplaced, items.back().days, true);
    items.pop_back();
    return broken;
  });
}

/// Removes each time that would break the rule together with the events already fixed.
class KeepLoad final : public engine::Propagator {
 public:
  KeepLoad(const Encoding& encoding, const LoadRule& rule, Scope scope)
      : encoding_(encoding), rule_(rule), scope_(scope) {}

  [[nodiscard]] bool propagate(engine::Domains& domains, Var fixed) const override {
    const Times& times = encoding_.instance.times;
    const auto time_of = [&](Event event) { return encoding_.fixed_time(domains, event); };
    std::uint64_t work = 0;
    Load load(times, rule_, work);
    Load::Items items;
    const int unplaced = gather(encoding_.instance, rule_, scope_, no_var, time_of, items);
    const Days days = fixed == no_var || rule_.is_of_week() ? every_day : times.days(domains.value(fixed));
    if (load.broken(items, unplaced, days, false)) {
      blame(domains, load, no_var);
      return false;
    }
    bool alive = true;
    // Pruning only saves search, so it ends where a cohort's choices make it slow.
    for (auto member = scope_.begin(); alive && member != scope_.end() && work < most_work; ++member) {
      if (!encoding_.present(member->event) || time_of(member->event) != no_time) continue;
      const Var var = encoding_.time_var(member->event);
      domains.for_each(var, [&](Time time) {
        if (!alive || (times.days(time) & days) == 0 ||
            !encoding_.instance.attends(rule_.teacher, member->event, time) ||
            !breaks_with(load, times, scope_, items, unplaced - 1, member->event, time))
          return;
        blame(domains, load, member->event);
        alive = domains.remove(var, time);
      });
    }
    return alive;
  }

 private:
  static constexpr std::uint64_t most_work = 20'000;

  /// Names the culprits other than `event` if they are few, and otherwise all.
  void blame(engine::Domains& domains, const Load& load, Event event) const {
    std::array<Var, 5> vars{no_var, no_var, no_var, no_var, no_var};
    std::size_t count = 0;
    for (const Load::Item& item : load.culprits)
      if (item.event != event && count < vars.size()) vars[count++] = encoding_.time_var(item.event);
    domains.because(std::span(vars).first(count));
  }

  const Encoding& encoding_;
  const LoadRule& rule_;
  Scope scope_;
};

class LoadTracker final : public Tracker {
 public:
  LoadTracker(const Batch<LoadRule>& rules, const Batch<Running>& weeks, Assignment& assignment)
      : weeks_(weeks),
        assignment_(assignment),
        times_(assignment.instance.times),
        weeks_of_(rules.size(),
                  [&](auto add) {
                    for (Id id = 0; id < weeks.size(); ++id) add(weeks[id].number, id);
                  }),
        hard_(assignment.instance.events, [&](auto add) {
          for (Id id = 0; id < weeks.size(); ++id)
            for (const Event event : events_of(weeks.scope(id)))
              if (weeks[id].rule->cost == forbidden) add(event, id);
        }) {
    for (Id id = 0; id < rules.size(); ++id) {
      if (rules[id].cost == forbidden)
        roles = blocks_times;
      else if (assignment.priced())
        assignment.add_term(*this, id, rules.scope(id));
    }
  }

  bool block_time(Event event, const Seat& seat, Blockers& blockers) override {
    return std::all_of(hard_[event].begin(), hard_[event].end(), [&](Id week) {
      return !assignment_.instance.attends(weeks_[week].rule->teacher, event, seat.time) ||
             make_room(week, event, seat.time, blockers);
    });
  }

  [[nodiscard]] double price(Id term) override {
    double worst = 0;
    for (const Id week : weeks_of_[term]) {
      const LoadRule& rule = *weeks_[week].rule;
      const int unplaced = gather(
          assignment_.instance, rule, weeks_.scope(week), no_var,
          [this](Event e) { return assignment_.seat(e).time; }, items_);
      // A further event can join two runs into one.
      if (unplaced != 0 && (rule.measure == LoadRule::breaks || rule.measure == LoadRule::long_runs))
        return 0;
      Load load(times_, rule, assignment_.work);
      const double cost = rule.cost * load.worst(items_) / rule.divisor;
      worst = std::max(worst, rule.scale == 0 ? cost : rule.scale * std::floor(cost));
      assignment_.exact = assignment_.exact && !load.cut_short;
    }
    return worst;
  }

 private:
  /// Sets aside the lightest culprit until the rule holds, and then lets back those who need not have left.
  bool make_room(Id week, Event event, Time time, Blockers& blockers) {
    const Scope scope = weeks_.scope(week);
    Load load(times_, *weeks_[week].rule, assignment_.work);
    leaving_.clear();
    const auto time_of = [&](Event other) {
      return blockers.has(other) || std::count(leaving_.begin(), leaving_.end(), other) != 0
                 ? no_time
                 : assignment_.seat(other).time;
    };
    const auto broken = [&] {
      const int unplaced = gather(assignment_.instance, *weeks_[week].rule, scope, event, time_of, items_);
      return breaks_with(load, times_, scope, items_, unplaced, event, time);
    };
    for (Weight weight = 0; broken();) {
      Event lightest = event;
      for (const Load::Item& item : load.culprits)
        if (item.event != event &&
            (lightest == event || blockers.weights[item.event] < blockers.weights[lightest]))
          lightest = item.event;
      if (lightest == event || blockers.full(weight += blockers.weights[lightest])) return false;
      leaving_.push_back(lightest);
    }
    for (std::size_t i = leaving_.size(); i-- > 1;) {
      const Event other = std::exchange(leaving_[i - 1], event);
      if (broken()) leaving_[i - 1] = other;
    }
    return std::all_of(leaving_.begin(), leaving_.end(),
                       [&](Event other) { return other == event || blockers.add(other); });
  }

  const Batch<Running>& weeks_;
  Assignment& assignment_;
  const Times& times_;
  Lists<Id> weeks_of_;  ///< Each rule.
  Lists<Id> hard_;      ///< For each event.
  Load::Items items_;
  boost::container::small_vector<Event, 32> leaving_;
};

class LoadRules final : public Constraints {
 public:
  explicit LoadRules(Batch<LoadRule> batch) : rules_(std::move(batch)) {
    for (Id id = 0; id < rules_.size(); ++id) {
      hard_ = hard_ || rules_[id].cost == forbidden;
      for_each_running(rules_.scope(id), [&](Scope running) {
        weeks_.add({&rules_[id], id});
        for (const Member& member : running) weeks_.add_member(member);
      });
    }
  }

  [[nodiscard]] bool native() const override { return !hard_; }

  void for_each_scope(const ScopeSink& sink) const override {
    for (Id id = 0; id < rules_.size(); ++id)
      sink(rules_[id].origin, rules_.scope(id), rules_[id].cost == forbidden);
  }

  void post(Encoding& encoding) const override {
    for (Id id = 0; id < weeks_.size() && !encoding.options.native_only; ++id) {
      if (weeks_[id].rule->cost != forbidden || !encoding.needs(weeks_.scope(id))) continue;
      encoding.problem.add(encoding.time_vars(weeks_.scope(id)),
                           std::make_shared<KeepLoad>(encoding, *weeks_[id].rule, weeks_.scope(id)));
    }
  }

  void linearise(LinearModel& model) const override {
    for (Id id = 0; id < weeks_.size(); ++id) {
      const LoadRule& rule = *weeks_[id].rule;
      if (rule.cost != forbidden || !model.needs(rule.origin, weeks_.scope(id))) continue;
      const std::size_t first = model.rows.size();
      add_load_rows(rule, weeks_.scope(id), "load_" + std::to_string(id + 1), model);
      model.narrow_rows(first, rule.teacher);
    }
  }

  [[nodiscard]] std::unique_ptr<Tracker> track(Assignment& assignment,
                                               const Solution& /*start*/) const override {
    return std::make_unique<LoadTracker>(rules_, weeks_, assignment);
  }

 private:
  Batch<LoadRule> rules_;
  Batch<Running> weeks_;
  bool hard_ = false;
};

}  // namespace

Kind load_rules(Batch<LoadRule> batch) { return std::make_unique<LoadRules>(std::move(batch)); }

}  // namespace horario::detail
