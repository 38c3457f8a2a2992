// A constraint satisfaction problem: variables, their domains and the constraints on them.
#pragma once

#include <horario/engine/detail/at_most.hpp>
#include <horario/engine/detail/table.hpp>
#include <horario/engine/propagator.hpp>
#include <horario/engine/sum.hpp>
#include <horario/engine/values.hpp>
#include <optional>
#include <vector>

namespace horario::engine {

namespace detail {
class Network;
}

/// Misuse, such as an unknown variable or a set of another width, throws std::invalid_argument.
/// Solving never changes a problem, so several threads may solve one at once.
class Problem {
 public:
  /// Every variable takes a value from 0 to `width` - 1.
  explicit Problem(Value width) : width_(width), stride_(detail::stride_for(width)) {}

  [[nodiscard]] Value width() const { return width_; }
  [[nodiscard]] Var variables() const { return static_cast<Var>(seen_.size()); }

  /// Saves reallocation when the number of variables is known.
  void reserve(std::size_t variables) {
    domains_.reserve(variables * stride_);
    seen_.reserve(variables);
    scopes_.reserve(4 * variables);
    groups_.reserve(variables);
  }

  Var add_variable() { return add_variable(ValueSet::all(width_)); }
  Var add_variable(const ValueSet& domain) {
    expect_width(domain.width());
    domains_.append(domain.words().data(), domain.words().data() + stride_);
    seen_.push_back(0);
    return variables() - 1;
  }

  /// x = a and y = b may not both hold if `conflicts(a, b)`.
  void forbid(Var x, Var y, const Conflicts& conflicts) {
    detail::expect(x < variables() && y < variables() && x != y,
                   "horario: forbid needs two different variables");
    hold(conflicts);
    pairs_.push_back({x, y, conflicts.rows_, conflicts.columns_});
  }

  /// No two of `vars` take conflicting values. The relation must be symmetric.
  void no_overlap(std::span<const Var> vars, const Conflicts& conflicts) {
    detail::expect(conflicts.symmetric(), "horario: no_overlap needs a symmetric relation");
    hold(conflicts);
    const Scope scope = add_scope(vars, false);
    if (vars.size() > 1) groups_.push_back({scope, conflicts.rows_});
  }

  void all_different(std::span<const Var> vars) {
    if (!equal_) equal_ = Conflicts::equal(width_);
    no_overlap(vars, *equal_);
  }

  /// At most `limit` of `vars` take one of `values`.
  void at_most(std::uint32_t limit, std::span<const Var> vars, const ValueSet& values) {
    std::vector<Use> uses;
    uses.reserve(vars.size());
    for (const Var var : vars) uses.push_back({var, var, values});
    at_most(limit, std::move(uses));
  }

  /// At most `limit` items are used; an item counts once, however many of its uses hold.
  void at_most(std::uint32_t limit, std::vector<Use> uses) {
    detail::Array<Var> vars;
    vars.reserve(uses.size());
    for (const Use& use : uses) {
      expect_width(use.values.width());
      vars.push_back(use.var);
    }
    add({vars.data(), vars.size()}, std::make_shared<detail::AtMost>(limit, std::move(uses)));
  }

  void at_most(std::int64_t limit, const WeightedSum& sum) { bound(sum, 1, limit); }
  void at_least(std::int64_t limit, const WeightedSum& sum) { bound(sum, -1, limit); }

  /// `vars` take the values of one of `rows`.
  void table(std::span<const Var> vars, std::vector<std::vector<Value>> rows) {
    detail::expect(!vars.empty(), "horario: a table needs a variable");
    add_custom(std::make_shared<detail::Table>(vars, std::move(rows), width_), vars, false, Wake::narrowed);
  }

  /// The search tries `value` first for `var`. That changes which solution is found, never whether one is.
  void hint(Var var, Value value) {
    detail::expect(var < variables() && value < width_, "horario: no such variable or value");
    hints_.resize(variables(), no_value);
    hints_[var] = value;
  }

  /// Adds a constraint of your own on `vars`.
  void add(std::span<const Var> vars, std::shared_ptr<const Propagator> propagator) {
    add(vars, std::move(propagator), Wake::fixed);
  }
  void add(std::span<const Var> vars, std::shared_ptr<const Propagator> propagator, Wake wake) {
    detail::expect(propagator != nullptr, "horario: the propagator is null");
    add_custom(std::move(propagator), vars, true, wake);
  }

 private:
  friend class detail::Network;

  struct Scope {
    std::uint32_t begin;
    std::uint32_t size;
  };
  struct Pair {
    Var x;
    Var y;
    const detail::Word* rows;
    const detail::Word* columns;
  };
  struct Group {
    Scope scope;
    const detail::Word* rows;
  };
  struct Custom {
    Scope scope;
    const Propagator* propagator;
    Wake wake;
  };

  void bound(const WeightedSum& sum, int sign, std::int64_t limit) {
    expect_width(sum.width());
    add(sum.variables(), std::make_shared<WeightedSum::Bound>(sum, sign, limit), Wake::narrowed);
  }

  void expect_width(Value width) const {
    detail::expect(width == width_, "horario: the width is not the problem's");
  }

  void hold(const Conflicts& conflicts) {
    expect_width(conflicts.width());
    if (owned_.empty() || owned_.back().get() != conflicts.table_.get())
      owned_.emplace_back(conflicts.table_);
  }

  void add_custom(std::shared_ptr<const Propagator> propagator, std::span<const Var> vars, bool skip_repeats,
                  Wake wake) {
    const Custom custom{add_scope(vars, skip_repeats), propagator.get(), wake};
    owned_.emplace_back(std::move(propagator));
    customs_.push_back(custom);
  }

  Scope add_scope(std::span<const Var> vars, bool skip_repeats) {
    const auto begin = static_cast<std::uint32_t>(scopes_.size());
    const std::uint32_t stamp = ++scope_count_;
    scopes_.resize(begin + vars.size());
    Var* end = scopes_.data() + begin;
    for (const Var var : vars) {
      detail::expect(var < variables(), "horario: no such variable");
      const bool repeat = std::exchange(seen_[var], stamp) == stamp;
      detail::expect(!repeat || skip_repeats, "horario: a group lists a variable twice");
      if (!repeat) *end++ = var;
    }
    scopes_.resize(static_cast<std::size_t>(end - scopes_.data()));
    return {begin, static_cast<std::uint32_t>(scopes_.size()) - begin};
  }

  Value width_;
  std::uint32_t stride_;
  std::uint32_t scope_count_ = 0;
  detail::Array<detail::Word> domains_;
  detail::Array<std::uint32_t> seen_;  ///< For each variable, the last scope that listed it.
  detail::Array<Var> scopes_;
  detail::Array<Pair> pairs_;
  detail::Array<Group> groups_;
  detail::Array<Custom> customs_;
  detail::Array<Value> hints_;                      ///< May be shorter than the variables.
  std::vector<std::shared_ptr<const void>> owned_;  ///< The tables and propagators that constraints point to.
  std::optional<Conflicts> equal_;
};

}  // namespace horario::engine
