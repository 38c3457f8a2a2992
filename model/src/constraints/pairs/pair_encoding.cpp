// A rule on pairs, for the engine.
#include <array>
#include <memory>
#include <utility>
#include <vector>

#include "constraints/pairs/pair_relations.hpp"
#include "instance/encoding.hpp"

namespace horario::detail {
namespace {

/// Narrows the last of the times and rooms that matter to be fixed.
class KeepPair final : public engine::Propagator {
 public:
  KeepPair(const Encoding& encoding, const PairRule& rule, const Pair& pair)
      : instance_(encoding.instance), rule_(rule), pair_(pair) {
    const bool rooms = about_rooms(rule.relation) || rule.relation == PairRule::reachable;
    for (int side = 0; side < 2; ++side) {
      const Event event = side == 0 ? pair.first : pair.second;
      vars[side] = about_rooms(rule.relation) && rule.teacher == anybody ? no_var : encoding.time_var(event);
      vars[2 + side] = rooms ? encoding.room_var(event) : no_var;
      sole_rooms_[side] = instance_.rooms_of(event).front().id;
    }
  }

  [[nodiscard]] bool propagate(engine::Domains& domains, Var /*fixed*/) const override {
    std::array<Value, 4> values{0, 0, sole_rooms_[0], sole_rooms_[1]};
    std::size_t open = vars.size();
    for (std::size_t i = 0; i < vars.size(); ++i) {
      if (vars[i] == no_var) continue;
      if (!domains.fixed(vars[i]) && std::exchange(open, i) != vars.size()) return true;
      values[i] = domains.value(vars[i]);
    }
    const auto holds = [&] {
      return keeps(instance_, rule_, pair_, seat_of(instance_.times, {values[0], values[2]}),
                   seat_of(instance_.times, {values[1], values[3]}));
    };
    if (open == vars.size()) return holds();
    std::array<Var, 4> others = vars;
    others[open] = no_var;
    // An event with one room has no variable here, and must be blamed too.
    if (!about_rooms(rule_.relation)) domains.because(others);
    bool alive = true;
    domains.for_each(vars[open], [&](Value value) {
      values[open] = value;
      if (alive && !holds()) alive = domains.remove(vars[open], value);
    });
    return alive;
  }

  std::array<Var, 4> vars{};  ///< The two times, and then the two rooms; no_var for what does not matter.

 private:
  const Instance& instance_;
  const PairRule& rule_;
  Pair pair_;
  std::array<Id, 2> sole_rooms_{};
};

}  // namespace

void post_pairs(const PairRule& rule, Scope scope, Encoding& encoding) {
  const bool tabled = keeps_apart(rule.relation) && rule.teacher == anybody;
  const bool clique = tabled && courses_of(scope).size() == scope.size();
  if (clique) encoding.no_overlap(scope);
  const bool no_more =
      encoding.options.native_only ||
      (tabled && (rule.relation == PairRule::apart ||
                  (rule.relation == PairRule::reachable && encoding.instance.farthest == 0)));
  if (no_more && (clique || !tabled)) return;
  for_each_pair(rule, scope, [&](const Pair& pair) {
    const auto [a, b, days] = pair;
    if (!encoding.present(a) || !encoding.present(b) || !(encoding.active(a) || encoding.active(b))) return;
    if (!clique && tabled)
      encoding.problem.forbid(encoding.time_var(a), encoding.time_var(b), encoding.overlap(days));
    if (no_more) return;
    const auto propagator = std::make_shared<KeepPair>(encoding, rule, pair);
    std::vector<Var> vars(propagator->vars.begin(), propagator->vars.end());
    std::erase(vars, no_var);
    if (vars.size() < 2)
      vars.insert(vars.end(), {encoding.time_var(a), encoding.time_var(b)});  // To be blamed.
    encoding.problem.add(vars, propagator);
  });
}

}  // namespace horario::detail
