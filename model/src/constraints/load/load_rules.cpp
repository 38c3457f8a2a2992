// Rules on what a set of events adds up to. Their measures are in constraints/measures.
#include "constraints/load/load_encoding.hpp"
#include "constraints/load/load_rows.hpp"
#include "constraints/load/load_tracker.hpp"
#include "instance/encoding.hpp"
#include "instance/tracker.hpp"
#include "instance/twins.hpp"

namespace horario::detail {
namespace {

/// A choice as its courses, in no order.
using ChoiceShape = std::set<std::set<std::pair<Event, const Season*>>>;

/// The choices of the rule, once `a` and `b` have changed places.
std::set<ChoiceShape> list_shapes(const LoadRule& rule, Event a, Event b) {
  std::set<ChoiceShape> shapes;
  for (const std::vector<Member>& choice : rule.choices) {
    ChoiceShape shape;
    for (const Scope course : courses_of(choice)) {
      ChoiceShape::value_type members;
      for (const Member& member : course) {
        Event event = member.event;
        if (event == a || event == b) event = a + b - event;
        members.emplace(event, member.season);
      }
      shape.insert(std::move(members));
    }
    shapes.insert(std::move(shape));
  }
  return shapes;
}

class LoadRules final : public Constraints {
 public:
  LoadRules(const Instance& instance, Batch<LoadRule> batch)
      : rules_(std::move(batch)), weeks_(list_load_weeks(instance, rules_)) {
    for (Id id = 0; id < rules_.size(); ++id) hard_ = hard_ || rules_[id].cost == forbidden;
  }

  [[nodiscard]] bool native() const override { return !hard_; }

  void for_each_scope(const ScopeSink& sink) const override {
    for (Id id = 0; id < rules_.size(); ++id)
      sink(rules_[id].origin, rules_.scope(id), rules_[id].cost == forbidden);
  }

  void post(Encoding& encoding) const override {
    if (encoding.options.native_only) return;
    for (auto begin = weeks_.begin(), end = begin; begin != weeks_.end(); begin = end) {
      while (end != weeks_.end() && end->rule == begin->rule) ++end;
      if (begin->rule->cost == forbidden) post_load_rule({begin, end}, encoding);
    }
  }

  [[nodiscard]] bool treats_alike(Event a, Event b) const override {
    for (Id id = 0; id < rules_.size(); ++id)
      if (rules_[id].cost == forbidden && !treats_alike(id, a, b)) return false;
    return true;
  }

  /// The rules that can be mended come last. Some of a week's events can break such a rule in no way that all
  /// of them must, so counting has no rows for them.
  void linearise(LinearModel& model) const override {
    std::size_t count = 0;
    for (const LoadWeek& week : weeks_) {
      if (week.can_be_mended) continue;
      const std::string name = "load_" + std::to_string(++count);
      if (week.rule->cost != forbidden || !model.needs(week.rule->origin, week.scope)) continue;
      const std::size_t first = model.rows.size();
      if (model.sufficient)
        add_sufficient_load_rows(week, name, model);
      else
        add_necessary_load_rows(week, model);
      model.narrow_rows(first, week.rule->teacher);
    }
    count = 0;
    for (const LoadWeek& week : weeks_)
      if (week.can_be_mended && model.sufficient && week.rule->cost == forbidden)
        add_mendable_rows(week, "day_" + std::to_string(++count), model);
  }

  [[nodiscard]] std::unique_ptr<Tracker> track(Assignment& assignment,
                                               const Solution& /*start*/) const override {
    return track_loads(rules_, weeks_, assignment);
  }

 private:
  [[nodiscard]] bool treats_alike(Id id, Event a, Event b) const {
    const LoadRule& rule = rules_[id];
    if (rule.plan) return rule.plan->treats_alike(a, b);
    if (!rule.choices.empty()) return list_shapes(rule, a, a) == list_shapes(rule, a, b);
    return has_alike(rules_.scope(id), a, b);
  }

  Batch<LoadRule> rules_;
  std::vector<LoadWeek> weeks_;
  bool hard_ = false;
};

}  // namespace

Kind load_rules(const Instance& instance, Batch<LoadRule> batch) {
  return std::make_unique<LoadRules>(instance, std::move(batch));
}

}  // namespace horario::detail
