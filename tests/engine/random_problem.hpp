// Small random problems, each with its constraints stated a second time as plain predicates.
#pragma once

#include <algorithm>
#include <functional>
#include <horario/engine.hpp>
#include <numeric>
#include <random>
#include <set>

#include "searches.hpp"
#include "user_propagators.hpp"

namespace horario::engine::testing {

/// A weighted sum, and the same as a plain function.
struct RandomSum {
  WeightedSum sum;
  std::function<std::int64_t(const Tuple&)> total;
};

enum class Kind {
  forbid,
  no_overlap,
  all_different,
  at_most,
  at_most_items,
  custom,
  sum_at_most,
  sum_at_least,
  table,
  narrowed,
  because
};
inline constexpr unsigned kinds = 11;

class RandomProblem {
 public:
  /// Domains come from a few values spread over the width, the first and last among them.
  RandomProblem(unsigned seed, Value width, Var variables = 5, unsigned values = 5)
      : problem(width), dice_(seed) {
    std::set<Value> pool{0, width - 1};
    while (pool.size() < std::min(width, values)) pool.insert(below(width));
    pool_.assign(pool.begin(), pool.end());
    for (Var var = 0; var < variables; ++var) {
      const ValueSet domain = var > 0 && below(3) == 0 ? domains_.back() : subset(below(8) == 0 ? 30 : 80);
      domains_.push_back(domain);
      problem.add_variable(domain);
    }
  }

  void add_any(unsigned count) {
    for (unsigned i = 0; i < count; ++i) add(static_cast<Kind>(below(kinds)));
  }

  void add(Kind kind) {
    const std::vector<Var> vars = scope();
    switch (kind) {
      case Kind::forbid:
        return add_forbid(vars[0], vars[1]);
      case Kind::no_overlap:
        return add_no_overlap(vars);
      case Kind::all_different:
        problem.all_different(vars);
        return add_pairwise(vars, std::equal_to<>());
      case Kind::at_most:
        return add_at_most(vars);
      case Kind::at_most_items:
        return add_at_most_items(vars);
      case Kind::sum_at_most:
      case Kind::sum_at_least:
        return add_sum(vars, kind == Kind::sum_at_most);
      case Kind::table:
        return add_table(vars);
      case Kind::narrowed:
        problem.add(std::span(vars).first(2), std::make_shared<Less>(vars[0], vars[1]), Wake::narrowed);
        return add_pairwise({vars[0], vars[1]}, std::greater_equal<>());
      case Kind::because:
        return add_implications();
      case Kind::custom:
        problem.add(vars, std::make_shared<NoMultipleOfThree>(vars));
        add_rule(vars, [vars](const Tuple& t) {
          const auto add = [&](Value sum, Var v) { return sum + t[v]; };
          return std::accumulate(vars.begin(), vars.end(), 0U, add) % 3 != 0;
        });
    }
  }

  bool holds(const Tuple& tuple) const {
    for (Var var = 0; var < domains_.size(); ++var)
      if (!domains_[var].contains(tuple.at(var))) return false;
    return std::all_of(rules_.begin(), rules_.end(), [&](const auto& rule) { return rule(tuple); });
  }

  std::vector<Tuple> brute_force() const {
    std::vector<Tuple> found;
    Tuple tuple;
    extend(tuple, found);
    return found;
  }

  /// Whether `vars` have a solution under the constraints among them. The others are given no_value.
  bool solvable_alone(const std::vector<Var>& vars, Tuple tuple = {}) const {
    if (tuple.size() == domains_.size())
      return std::all_of(rules_.begin(), rules_.end(), [&](const auto& rule) { return rule(tuple); });
    const auto var = static_cast<Var>(tuple.size());
    tuple.push_back(no_value);
    if (std::count(vars.begin(), vars.end(), var) == 0) return solvable_alone(vars, tuple);
    return std::any_of(pool_.begin(), pool_.end(), [&](Value value) {
      tuple.back() = value;
      return domains_[var].contains(value) && solvable_alone(vars, tuple);
    });
  }

  /// Weights from -4 to 4. The first variable is added twice.
  RandomSum sum_over(std::vector<Var> vars) {
    vars.push_back(vars.front());
    const auto weight = [salt = below(1000)](std::size_t term, Value value) {
      return static_cast<std::int64_t>((value + salt) * (2 * term + 7) * (value + 31) % 101 % 9) - 4;
    };
    WeightedSum sum(problem.width());
    for (std::size_t term = 0; term < vars.size(); ++term)
      sum.add(vars[term], [&](Value value) { return weight(term, value); });
    return {sum, [=](const Tuple& t) {
              std::int64_t total = 0;
              for (std::size_t term = 0; term < vars.size(); ++term) total += weight(term, t[vars[term]]);
              return total;
            }};
  }

  unsigned below(std::size_t count) { return static_cast<unsigned>(dice_() % count); }

  ValueSet subset(unsigned percent) {
    ValueSet set(problem.width());
    for (const Value value : pool_)
      if (below(100) < percent) set.insert(value);
    return set;
  }

  std::vector<Var> scope() {
    std::vector<Var> vars(domains_.size());
    std::iota(vars.begin(), vars.end(), 0);
    for (std::size_t i = vars.size(); i > 1; --i) std::swap(vars[i - 1], vars[below(i)]);
    vars.resize(2 + below(std::min(vars.size(), pool_.size() + 1) - 1));
    return vars;
  }

  Problem problem;

 private:
  Value any_value() { return pool_[below(pool_.size())]; }

  /// A rule that says nothing unless all of `vars` have a value.
  void add_rule(const std::vector<Var>& vars, const std::function<bool(const Tuple&)>& rule) {
    rules_.emplace_back([=](const Tuple& t) {
      return std::any_of(vars.begin(), vars.end(), [&](Var v) { return t[v] == no_value; }) || rule(t);
    });
  }

  void add_sum(const std::vector<Var>& vars, bool at_most) {
    const RandomSum random = sum_over(vars);
    const std::int64_t limit = std::int64_t{below(13)} - 6;
    at_most ? problem.at_most(limit, random.sum) : problem.at_least(limit, random.sum);
    add_rule(vars,
             [=](const Tuple& t) { return at_most ? random.total(t) <= limit : random.total(t) >= limit; });
  }

  void add_table(const std::vector<Var>& vars) {
    std::vector<Tuple> rows(below(3U << vars.size()), Tuple(vars.size()));
    for (Tuple& row : rows) std::generate(row.begin(), row.end(), [this] { return any_value(); });
    problem.table(vars, rows);
    add_rule(vars, [=](const Tuple& t) {
      return std::any_of(rows.begin(), rows.end(), [&](const Tuple& row) {
        return std::equal(vars.begin(), vars.end(), row.begin(), [&](Var v, Value a) { return t[v] == a; });
      });
    });
  }

  void add_implications() {
    std::vector<Implication> rules;
    std::vector<Var> all;
    for (unsigned count = 1 + below(8); count != 0; --count) {
      const std::vector<Var> vars = scope();
      all.insert(all.end(), vars.begin(), vars.end());
      const Implication rule{{vars.begin() + 1, vars.end()}, subset(60), vars[0], any_value()};
      rules.push_back(rule);
      add_rule(vars, [rule](const Tuple& t) {
        const auto holds = [&](Var v) { return rule.values.contains(t[v]); };
        return t[rule.var] == rule.value || !std::all_of(rule.given.begin(), rule.given.end(), holds);
      });
    }
    problem.add(all, std::make_shared<Implications>(rules), below(2) == 0 ? Wake::fixed : Wake::narrowed);
  }

  void add_pairwise(const std::vector<Var>& vars, const std::function<bool(Value, Value)>& conflict) {
    rules_.emplace_back([=](const Tuple& t) {
      for (std::size_t i = 0; i < vars.size(); ++i)
        for (std::size_t j = i + 1; j < vars.size(); ++j)
          if (t[vars[i]] != no_value && t[vars[j]] != no_value && conflict(t[vars[i]], t[vars[j]]))
            return false;
      return true;
    });
  }

  void add_forbid(Var x, Var y) {
    // Filling a wide table pair by pair is slow, so one table serves the problem's every forbid.
    const auto conflict = [salt = salt_](Value a, Value b) {
      return (a * 7 + b * 13 + a * b + salt) % 5 < 2;
    };
    if (!directed_) directed_.emplace(problem.width(), conflict);
    problem.forbid(x, y, *directed_);
    add_pairwise({x, y}, conflict);
  }

  void add_no_overlap(const std::vector<Var>& vars) {
    std::set<std::pair<Value, Value>> pairs;
    const bool reflexive = below(5) != 0;
    for (const Value a : pool_)
      for (const Value b : pool_)
        if (a == b && reflexive ? true : below(100) < 10) pairs.insert({{a, b}, {b, a}});
    problem.no_overlap(
        vars, Conflicts::from_symmetric_rows(problem.width(), [&](Value a, std::span<std::uint64_t> row) {
          std::fill(row.begin(), row.end(), 0);
          for (auto pair = pairs.lower_bound({a, 0}); pair != pairs.end() && pair->first == a; ++pair)
            row[pair->second / 64] |= std::uint64_t{1} << pair->second % 64;
        }));
    add_pairwise(vars, [pairs](Value a, Value b) { return pairs.contains({a, b}); });
  }

  void add_at_most(const std::vector<Var>& vars) {
    const ValueSet values = subset(50);
    const unsigned limit = below(3);
    problem.at_most(limit, vars, values);
    rules_.emplace_back([=](const Tuple& t) {
      return std::count_if(vars.begin(), vars.end(), [&](Var v) { return values.contains(t[v]); }) <= limit;
    });
  }

  void add_at_most_items(const std::vector<Var>& vars) {
    std::vector<Use> uses;
    for (std::size_t i = 0; i < vars.size() + 2; ++i)
      uses.push_back({below(4), vars[i % vars.size()], subset(40)});
    const unsigned limit = below(3);
    problem.at_most(limit, uses);
    rules_.emplace_back([=](const Tuple& t) {
      unsigned items = 0;
      for (const Use& use : uses)
        if (use.values.contains(t[use.var])) items |= 1U << use.item;
      return static_cast<unsigned>(std::popcount(items)) <= limit;
    });
  }

  void extend(Tuple& tuple, std::vector<Tuple>& found) const {
    if (tuple.size() == domains_.size()) {
      if (holds(tuple)) found.push_back(tuple);
      return;
    }
    for (const Value value : pool_) {
      if (!domains_[tuple.size()].contains(value)) continue;
      tuple.push_back(value);
      extend(tuple, found);
      tuple.pop_back();
    }
  }

  std::mt19937 dice_;
  unsigned salt_ = below(5);
  std::vector<Value> pool_;
  std::vector<ValueSet> domains_;
  std::optional<Conflicts> directed_;
  std::vector<std::function<bool(const Tuple&)>> rules_;
};

}  // namespace horario::engine::testing
