// A problem as the search reads it: for each variable, the constraints that it is in. A *group* is a
// no_overlap or an all_different, a *pair* is a forbid, and a *custom* is any Propagator.
#pragma once

#include <horario/engine/detail/lists.hpp>
#include <horario/engine/problem.hpp>
#include <horario/engine/result.hpp>

namespace horario::engine::detail {

inline constexpr std::uint32_t no_group = ~std::uint32_t{0};

/// Giving a variable the value v removes row v from each of `others`, which may list the variable itself.
struct Arc {
  const Word* rows;
  const Word* columns;  ///< The same relation, seen from the others.
  std::span<const Var> others;
  std::uint32_t group;  ///< no_group for binary constraints.

  [[nodiscard]] std::uint32_t neighbours() const {
    return static_cast<std::uint32_t>(others.size()) - (group == no_group ? 0 : 1);
  }
};

class Network {
 public:
  explicit Network(const Problem& problem, std::span<const Assumption> assumptions = {})
      : blueprint(problem.blueprint_),
        domains_(blueprint.domains),
        scopes_(blueprint.scopes.data()),
        groups_(blueprint.groups) {
    if (!assumptions.empty()) assume(assumptions);
    link(blueprint.pairs);
    watchers_ = Lists<std::uint32_t>(variables(), [&](auto add) {
      for (std::uint32_t c = 0; c < customs(); ++c)
        for (const Var var : queued(c) ? std::span<const Var>() : scope(c)) add(var, c);
    });
    for (std::uint32_t c = 0; c < customs(); ++c) any_eager_ = any_eager_ || eager(c);
    if (general()) count_other_uses();
  }
  Network(const Network&) = delete;
  Network& operator=(const Network&) = delete;

  /// Takes the variables fixed in `store` out of groups and pairs, since once they are forward checked they
  /// only cost time. Each of `cliques` becomes an all-different, in place of the pairs that say no more.
  void simplify(const Store& store, std::span<const Vector<Var>> cliques) {
    const auto add_group = [&](std::span<const Var> all, const Word* rows) {
      const auto begin = static_cast<std::uint32_t>(own_scopes_.size());
      for (const Var var : all)
        if (!store.fixed(var)) own_scopes_.push_back(var);
      own_groups_.push_back({{begin, static_cast<std::uint32_t>(own_scopes_.size()) - begin}, rows});
    };
    for (const Blueprint::Group& group : groups_) add_group(members(scopes_, group.scope), group.rows);
    if (!cliques.empty()) equal_ = Conflicts::equal(width());
    for (const Vector<Var>& clique : cliques) add_group(clique, equal_->row(0).data());
    scopes_ = own_scopes_.data();
    groups_ = own_groups_;

    const Lists<std::uint32_t> cliques_of(variables(), [&](auto add) {
      for (std::uint32_t id = 0; id < cliques.size(); ++id)
        for (const Var var : cliques[id]) add(var, id);
    });
    const auto replaced = [&](const Blueprint::Pair& pair) {
      const std::span<const std::uint32_t> a = cliques_of[pair.x];
      const std::span<const std::uint32_t> b = cliques_of[pair.y];
      return std::find_first_of(a.begin(), a.end(), b.begin(), b.end()) != a.end() && is_equality(pair.rows);
    };
    std::vector<Blueprint::Pair> pairs;
    for (const Blueprint::Pair& pair : blueprint.pairs)
      if (!store.fixed(pair.x) && !store.fixed(pair.y) && !replaced(pair)) pairs.push_back(pair);
    link(pairs);
  }

  /// Whether each value rules out itself alone.
  [[nodiscard]] bool is_equality(const Word* rows) const {
    for (Value value = 0; value < width(); ++value)
      if (first_bit(row(rows, value), stride()) != value || count_bits(row(rows, value), stride()) != 1)
        return false;
    return true;
  }
  [[nodiscard]] bool general() const { return blueprint.general; }
  /// Whether only groups and pairs bear on `var`, so that what they allow is all that matters.
  [[nodiscard]] bool is_plain(Var var) const {
    return watchers(var).empty() && hint(var) == no_value && other_uses(var) == 0;
  }
  [[nodiscard]] bool has_hints() const { return !blueprint.hints.empty(); }
  [[nodiscard]] bool has_pairs() const { return !blueprint.pairs.empty(); }

  [[nodiscard]] Var variables() const { return blueprint.variables(); }
  [[nodiscard]] Value width() const { return blueprint.width; }
  [[nodiscard]] std::uint32_t stride() const { return blueprint.stride; }
  [[nodiscard]] std::uint32_t lines() const { return (stride() + line_words - 1) / line_words; }
  [[nodiscard]] std::span<const Word> domains() const { return domains_; }
  [[nodiscard]] const Word* domain(Var var) const { return row(domains_.data(), var); }
  [[nodiscard]] Value hint(Var var) const {
    return var < blueprint.hints.size() ? blueprint.hints[var] : no_value;
  }
  /// The hint if it is still open, or else the least value.
  [[nodiscard]] Value first_choice(const Store& store, Var var) const {
    return hint(var) != no_value && store.contains(var, hint(var)) ? hint(var) : store.first(var);
  }
  [[nodiscard]] const Word* row(const Word* rows, Value value) const {
    return rows + std::size_t{value} * stride();
  }
  [[nodiscard]] std::span<const Arc> arcs(Var var) const { return arcs_[var]; }

  [[nodiscard]] std::uint32_t groups() const { return static_cast<std::uint32_t>(groups_.size()); }
  [[nodiscard]] Arc group(std::uint32_t index) const {
    const Blueprint::Group& entry = groups_[index];
    return {entry.rows, entry.rows, members(scopes_, entry.scope), index};
  }

  [[nodiscard]] std::uint32_t customs() const { return static_cast<std::uint32_t>(blueprint.customs.size()); }
  [[nodiscard]] const Propagator& custom(std::uint32_t index) const {
    return *blueprint.customs[index].propagator;
  }
  [[nodiscard]] bool run(std::uint32_t index, Domains& domains, Var woken_by) const {
    return blueprint.customs[index].run(custom(index), domains, woken_by);
  }
  [[nodiscard]] std::span<const Var> scope(std::uint32_t index) const {
    return members(blueprint.scopes.data(), blueprint.customs[index].scope);
  }
  [[nodiscard]] bool queued(std::uint32_t index) const {
    return blueprint.customs[index].pace >= Blueprint::Pace::quick;
  }
  /// The customs that `var` is in, other than those that are queued.
  [[nodiscard]] std::span<const std::uint32_t> watchers(Var var) const { return watchers_[var]; }
  /// Whether it wakes on any narrowing.
  [[nodiscard]] bool eager(std::uint32_t index) const {
    return blueprint.customs[index].pace == Blueprint::Pace::when_narrowed;
  }
  [[nodiscard]] bool any_eager() const { return any_eager_; }

  /// Neighbours, counted once for each constraint shared with them.
  [[nodiscard]] std::uint32_t degree(Var var) const { return degrees_[var]; }
  /// The clauses, queued customs and stages of the user's search that `var` is in.
  [[nodiscard]] std::uint32_t other_uses(Var var) const { return general() ? other_uses_[var] : 0; }

  const Blueprint& blueprint;

 private:
  void count_other_uses() {
    other_uses_.resize(variables());
    for (Var var = 0; var < variables(); ++var) other_uses_[var] = blueprint.is_usual(var) ? 0 : 1;
    for (const Literal& literal : blueprint.literals) ++other_uses_[literal.key()];
    for (const Trigger& trigger : blueprint.triggers) ++other_uses_[trigger.key];
    for (const Blueprint::Branch& branch : blueprint.branches) ++other_uses_[branch.x.var];
  }

  static std::span<const Var> members(const Var* scopes, Blueprint::Scope scope) {
    return {scopes + scope.begin, scope.size};
  }

  void assume(std::span<const Assumption> assumptions) {
    domains_ = assumed_ = blueprint.domains;
    for (const auto& [var, values] : assumptions) {
      expect(blueprint.is_usual(var), "horario: no such variable");
      blueprint.expect_width(values.width());
      for (std::uint32_t w = 0; w < stride(); ++w)
        assumed_[std::size_t{var} * stride() + w] &= values.words()[w];
    }
  }

  void link(std::span<const Blueprint::Pair> pairs) {
    const std::vector<std::pair<Var, Arc>> binary = merge(pairs);
    arcs_ = Lists<Arc>(variables(), [&](auto add) {
      for (std::uint32_t g = 0; g < groups(); ++g) {
        const Arc arc = group(g);
        for (const Var var : arc.others) add(var, arc);
      }
      for (const auto& [var, arc] : binary) add(var, arc);
    });
    degrees_.assign(variables(), 0);
    for (Var var = 0; var < variables(); ++var)
      for (const Arc& arc : arcs(var)) degrees_[var] += arc.neighbours();
  }

  /// Joins each run of a variable's binary constraints that share a table, so that one kernel call does them.
  /// A pair may be repeated, and the trail has room only for a run as long as there are variables.
  std::vector<std::pair<Var, Arc>> merge(std::span<const Blueprint::Pair> pairs) {
    std::vector<std::pair<Var, Arc>> merged;
    if (pairs.empty()) return merged;
    const Lists<Blueprint::Pair> outgoing(variables(), [&](auto add) {
      for (const Blueprint::Pair& pair : pairs) {
        add(pair.x, pair);
        add(pair.y, Blueprint::Pair{pair.y, pair.x, pair.columns, pair.rows});
      }
    });
    neighbours_.clear();
    neighbours_.reserve(2 * pairs.size());
    for (Var var = 0; var < variables(); ++var)
      for (const Blueprint::Pair& pair : outgoing[var]) {
        neighbours_.push_back(pair.y);
        if (merged.empty() || merged.back().first != var || merged.back().second.rows != pair.rows ||
            merged.back().second.others.size() == variables())
          merged.push_back({var, {pair.rows, pair.columns, {&neighbours_.back(), 0}, no_group}});
        std::span<const Var>& others = merged.back().second.others;
        others = {others.data(), others.size() + 1};
      }
    return merged;
  }

  Vector<Word> assumed_;
  std::span<const Word> domains_;
  bool any_eager_ = false;
  const Var* scopes_;
  std::span<const Blueprint::Group> groups_;
  Vector<Var> own_scopes_;
  std::vector<Blueprint::Group> own_groups_;
  std::optional<Conflicts> equal_;
  Vector<Var> neighbours_;
  Lists<Arc> arcs_;
  Vector<std::uint32_t> degrees_;
  Vector<std::uint32_t> other_uses_;
  Lists<std::uint32_t> watchers_;
};

}  // namespace horario::engine::detail
