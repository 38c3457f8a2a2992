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
      : problem_(problem),
        domains_(problem.domains_),
        scopes_(problem.scopes_.data()),
        groups_(problem.groups_) {
    if (!assumptions.empty()) assume(assumptions);
    link(problem.pairs_);
    watchers_ = Lists<std::uint32_t>(variables(), [&](auto add) {
      for (std::uint32_t c = 0; c < customs(); ++c)
        for (const Var var : scope(c)) add(var, c);
    });
    for (std::uint32_t c = 0; c < customs(); ++c) any_eager_ = any_eager_ || eager(c);
  }
  Network(const Network&) = delete;
  Network& operator=(const Network&) = delete;

  /// Takes the variables fixed in `store` out of groups and pairs, since once they are forward checked they
  /// only cost time. Each of `cliques` becomes an all-different, in place of the pairs that say no more.
  void simplify(const Store& store, std::span<const Array<Var>> cliques) {
    const auto add_group = [&](std::span<const Var> all, const Word* rows) {
      const auto begin = static_cast<std::uint32_t>(own_scopes_.size());
      for (const Var var : all)
        if (!store.fixed(var)) own_scopes_.push_back(var);
      own_groups_.push_back({{begin, static_cast<std::uint32_t>(own_scopes_.size()) - begin}, rows});
    };
    for (const Problem::Group& group : groups_) add_group(members(scopes_, group.scope), group.rows);
    if (!cliques.empty()) equal_ = Conflicts::equal(width());
    for (const Array<Var>& clique : cliques) add_group(clique, equal_->row(0).data());
    scopes_ = own_scopes_.data();
    groups_ = own_groups_;

    const Lists<std::uint32_t> cliques_of(variables(), [&](auto add) {
      for (std::uint32_t id = 0; id < cliques.size(); ++id)
        for (const Var var : cliques[id]) add(var, id);
    });
    const auto replaced = [&](const Problem::Pair& pair) {
      const std::span<const std::uint32_t> a = cliques_of[pair.x];
      const std::span<const std::uint32_t> b = cliques_of[pair.y];
      return std::find_first_of(a.begin(), a.end(), b.begin(), b.end()) != a.end() && is_equality(pair.rows);
    };
    Array<Problem::Pair> pairs;
    for (const Problem::Pair& pair : problem_.pairs_)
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
  [[nodiscard]] bool has_hints() const { return !problem_.hints_.empty(); }
  [[nodiscard]] bool has_pairs() const { return !problem_.pairs_.empty(); }

  [[nodiscard]] Var variables() const { return problem_.variables(); }
  [[nodiscard]] Value width() const { return problem_.width_; }
  [[nodiscard]] std::uint32_t stride() const { return problem_.stride_; }
  [[nodiscard]] std::uint32_t lines() const { return (stride() + line_words - 1) / line_words; }
  [[nodiscard]] std::span<const Word> domains() const { return domains_; }
  [[nodiscard]] const Word* domain(Var var) const { return row(domains_.data(), var); }
  [[nodiscard]] Value hint(Var var) const {
    return var < problem_.hints_.size() ? problem_.hints_[var] : no_value;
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
    const Problem::Group& entry = groups_[index];
    return {entry.rows, entry.rows, members(scopes_, entry.scope), index};
  }

  [[nodiscard]] std::uint32_t customs() const { return static_cast<std::uint32_t>(problem_.customs_.size()); }
  [[nodiscard]] const Propagator& custom(std::uint32_t index) const {
    return *problem_.customs_[index].propagator;
  }
  [[nodiscard]] std::span<const Var> scope(std::uint32_t index) const {
    return members(problem_.scopes_.data(), problem_.customs_[index].scope);
  }
  /// The customs that `var` is in.
  [[nodiscard]] std::span<const std::uint32_t> watchers(Var var) const { return watchers_[var]; }
  /// Whether it wakes on any narrowing.
  [[nodiscard]] bool eager(std::uint32_t index) const {
    return problem_.customs_[index].wake == Wake::narrowed;
  }
  [[nodiscard]] bool any_eager() const { return any_eager_; }

  /// Neighbours, counted once for each constraint shared with them.
  [[nodiscard]] std::uint32_t degree(Var var) const { return degrees_[var]; }

 private:
  static std::span<const Var> members(const Var* scopes, Problem::Scope scope) {
    return {scopes + scope.begin, scope.size};
  }

  void assume(std::span<const Assumption> assumptions) {
    domains_ = assumed_ = problem_.domains_;
    for (const auto& [var, values] : assumptions) {
      expect(var < variables(), "horario: no such variable");
      problem_.expect_width(values.width());
      for (std::uint32_t w = 0; w < stride(); ++w)
        assumed_[std::size_t{var} * stride() + w] &= values.words()[w];
    }
  }

  void link(std::span<const Problem::Pair> pairs) {
    const Array<std::pair<Var, Arc>> binary = merge(pairs);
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
  Array<std::pair<Var, Arc>> merge(std::span<const Problem::Pair> pairs) {
    Array<std::pair<Var, Arc>> merged;
    if (pairs.empty()) return merged;
    const Lists<Problem::Pair> outgoing(variables(), [&](auto add) {
      for (const Problem::Pair& pair : pairs) {
        add(pair.x, pair);
        add(pair.y, Problem::Pair{pair.y, pair.x, pair.columns, pair.rows});
      }
    });
    neighbours_.clear();
    neighbours_.reserve(2 * pairs.size());
    for (Var var = 0; var < variables(); ++var)
      for (const Problem::Pair& pair : outgoing[var]) {
        neighbours_.push_back(pair.y);
        if (merged.empty() || merged.back().first != var || merged.back().second.rows != pair.rows ||
            merged.back().second.others.size() == variables())
          merged.push_back({var, {pair.rows, pair.columns, {&neighbours_.back(), 0}, no_group}});
        std::span<const Var>& others = merged.back().second.others;
        others = {others.data(), others.size() + 1};
      }
    return merged;
  }

  const Problem& problem_;
  Array<Word> assumed_;
  std::span<const Word> domains_;
  bool any_eager_ = false;
  const Var* scopes_;
  std::span<const Problem::Group> groups_;
  Array<Var> own_scopes_;
  Array<Problem::Group> own_groups_;
  std::optional<Conflicts> equal_;
  Array<Var> neighbours_;
  Lists<Arc> arcs_;
  Array<std::uint32_t> degrees_;
  Lists<std::uint32_t> watchers_;
};

}  // namespace horario::engine::detail
