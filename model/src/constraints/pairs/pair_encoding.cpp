// A rule on pairs, for the engine.
#include <array>
#include <span>

#include "constraints/pairs/on_days.hpp"
#include "constraints/pairs/pair_relations.hpp"
#include "instance/encoding.hpp"

namespace horario::detail {
namespace {

/// The times and rooms that matter to a pair, as variables and as the values that keeps() is given.
class PairTest {
 public:
  PairTest(const Encoding& encoding, const PairRule& rule, const Pair& pair)
      : instance_(&encoding.instance), rule_(&rule), pair_(pair) {
    for (std::size_t side = 0; side < 2; ++side) {
      const Event event = side == 0 ? pair.first : pair.second;
      const bool room_varies = rooms_matter(rule) && encoding.room_var(event) != no_var;
      // An event needs some variable here, or it could not be blamed.
      if (!about_rooms(rule) || rule.teacher != anybody || !room_varies) add(side, encoding.time_var(event));
      if (room_varies) add(2 + side, encoding.room_var(event));
      fixed_[2 + side] = instance_->rooms_of(event).front().id;
    }
  }

  [[nodiscard]] std::span<const Var> vars() const { return {vars_.data(), count_}; }

  bool operator()(std::span<const Value> values) const {
    std::array<Value, 4> all = fixed_;
    for (std::size_t at = 0; at < count_; ++at) all[meanings_[at]] = values[at];
    return keeps(*instance_, *rule_, pair_, seat_of(instance_->times, {all[0], all[2]}),
                 seat_of(instance_->times, {all[1], all[3]}));
  }

 private:
  void add(std::size_t meaning, Var var) {
    meanings_[count_] = meaning;
    vars_[count_++] = var;
  }

  const Instance* instance_;
  const PairRule* rule_;
  Pair pair_;
  std::array<Value, 4> fixed_{};  ///< The two times, and then the two rooms, for those that have no variable.
  std::array<Var, 4> vars_{};
  std::array<std::size_t, 4> meanings_{};  ///< The place of each variable among those four.
  std::size_t count_ = 0;
};

/// Whether one table of times serves every pair of the rule, and is quick to make.
bool suits_table(const PairRule& rule, const Pair& pair, const Encoding& encoding) {
  constexpr Time most_times = 512;
  const bool is_on_blocks =
      !rooms_matter(rule) && rule.relation != PairRule::same_teacher && rule.teacher == anybody;
  return is_on_blocks && pair.days == every_day && encoding.is_small() &&
         encoding.instance.times.size() <= most_times;
}

/// The days on which `teacher` has the event.
OnDays days_of(Event event, Id teacher, Encoding& encoding) {
  const ValueSet taught = encoding.instance.times_with(teacher, event);
  OnDays meets;
  for (int day = 0; day < days_in_week; ++day) {
    ValueSet times = encoding.instance.times.on_day(day);
    times &= taught;
    meets[day] = encoding.takes(event, encoding.widen(times));
  }
  return meets;
}

/// Clauses on days let the search learn about all the times of a day at once.
void post_on_days(const PairRule& rule, const Pair& pair, Encoding& encoding) {
  const OnDays first = days_of(pair.first, rule.teacher, encoding);
  const OnDays second = days_of(pair.second, rule.teacher, encoding);
  if (rule.relation == PairRule::same_days) return encoding.problem.post(have_same_days(first, second));
  for (int day = 0; day < days_in_week; ++day) encoding.problem.post(!first[day] || !second[day]);
}

}  // namespace

void post_pairs(const PairRule& rule, Scope scope, Encoding& encoding) {
  const bool tabled = keeps_apart(rule) && rule.teacher == anybody;
  const bool clique = tabled && courses_of(scope).size() == scope.size();
  if (clique) encoding.no_overlap(scope);
  if (!clique && is_plainly(rule, PairRule::apart) && !encoding.options.native_only)
    encoding.note_apart(scope, rule.teacher);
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
    const bool is_on_days =
        is_plainly(rule, PairRule::same_days) || is_plainly(rule, PairRule::different_days);
    if (is_on_days && encoding.is_small()) return post_on_days(rule, pair, encoding);
    const PairTest test(encoding, rule, pair);
    if (!suits_table(rule, pair, encoding)) return encoding.problem.require(test.vars(), test);
    const auto conflict = [&](Time first, Time second) { return !test(std::array{first, second}); };
    encoding.problem.forbid(encoding.time_var(a), encoding.time_var(b), encoding.table(&rule, conflict));
  });
}

}  // namespace horario::detail
