#include "exact/optimum.hpp"

#include <cmath>
#include <horario/engine/solve.hpp>
#include <numeric>

#include "exact/bound.hpp"
#include "solve/encoding.hpp"

namespace horario::detail {
namespace {

constexpr std::uint64_t weeks_for_proof = 1'000'000;
/// A part with more than 2 to this power assignments is not tried.
constexpr double most_bits = 50;
/// A timetable must be cheaper by more than rounding can explain.
constexpr double least_gain = 1e-6;

/// The search of one part. The cohort rule needs no witnesses here, as a stranded section has no finite
/// bound.
class BranchAndBound {
 public:
  BranchAndBound(const FreePart& part, const Openings& openings, const Bias& bias, CostBound& bound)
      : part_(part), bound_(bound), of_term_(part.terms.size()), least_charge_(part.classes.size()) {
    for (const Var var : part.classes) {
      bound.allow(var, openings[var]);
      std::vector<double>& charges = charges_.emplace_back(openings[var].width());
      openings[var].for_each(
          [&](Value value) { charges[value] = bound.of_block(var, value) + (bias ? bias(var, value) : 0); });
    }
  }

  /// From now on only something cheaper than `values` is a solution.
  void beat(std::span<const Value> values) {
    double cost = 0;
    for (std::size_t i = 0; i < part_.classes.size(); ++i) {
      bound_.place(part_.classes[i], values[part_.classes[i]]);
      cost += charges_[i][values[part_.classes[i]]];
    }
    ceiling_ = cost + bound_terms() - least_gain;
  }

  /// Removes each block that cannot lead below the ceiling.
  [[nodiscard]] bool prune(engine::Domains& domains) {
    if (bound_.spent()) return false;
    const double charges = read(domains);
    const double floor = charges + bound_terms();
    if (floor >= ceiling_) return false;
    for (std::size_t i = 0; i < part_.classes.size(); ++i)
      if (!domains.fixed(part_.classes[i]) && !prune_class(domains, i, floor)) return false;
    return true;
  }

 private:
  double bound_terms() {
    for (std::size_t i = 0; i < part_.terms.size(); ++i) of_term_[i] = bound_.of_term(part_.terms[i]);
    return std::accumulate(of_term_.begin(), of_term_.end(), 0.0);
  }

  /// Places the fixed classes, and returns the least that all can be charged.
  double read(const engine::Domains& domains) {
    for (std::size_t i = 0; i < part_.classes.size(); ++i) {
      const Var var = part_.classes[i];
      bound_.place(var, domains.fixed(var) ? domains.value(var) : engine::no_value);
      double& least = least_charge_[i] = unreachable;
      domains.for_each(var, [&](Value value) { least = std::min(least, charges_[i][value]); });
    }
    return std::accumulate(least_charge_.begin(), least_charge_.end(), 0.0);
  }

  bool prune_class(engine::Domains& domains, std::size_t i, double floor) {
    const Var var = part_.classes[i];
    bool alive = true;
    domains.for_each(var, [&](Value value) {
      bound_.place(var, value);
      double least = floor + charges_[i][value] - least_charge_[i];
      for (const Id term : part_.terms_of[i])
        if (least < ceiling_) least += bound_.of_term(part_.terms[term]) - of_term_[term];
      if (alive && least >= ceiling_) alive = domains.remove(var, value);
    });
    bound_.place(var, engine::no_value);
    return alive;
  }

  const FreePart& part_;
  CostBound& bound_;
  std::vector<std::vector<double>> charges_;  ///< For each class and block, whatever the others take.
  std::vector<double> of_term_;
  std::vector<double> least_charge_;
  double ceiling_ = unreachable;
};

/// Its ceiling falls during the search, which is safe only because enumeration runs on one thread.
class Cheaper final : public engine::Propagator {
 public:
  explicit Cheaper(BranchAndBound& search) : search_(search) {}
  [[nodiscard]] bool propagate(engine::Domains& domains, Var /*fixed*/) const override {
    return search_.prune(domains);
  }

 private:
  BranchAndBound& search_;
};

/// Every rule but the cohorts' and the house rules, with the classes outside `part` held at `values`.
engine::Problem encode_part(const Choices& choices, const Openings& openings, const FreePart& part,
                            std::span<const Value> values) {
  engine::Problem problem(choices.width());
  for (Var var = 0; var < choices.classes(); ++var) {
    const bool free = std::count(part.classes.begin(), part.classes.end(), var) > 0;
    problem.add_variable(free ? openings[var] : ValueSet(choices.width(), {values[var]}));
  }
  for_each_resource_group(choices,
                          [&](std::span<const Var> group) { problem.no_overlap(group, choices.overlap()); });
  for_each_limit(choices, [&](std::uint32_t limit, std::vector<engine::Use> uses) {
    problem.at_most(limit, std::move(uses));
  });
  return problem;
}

bool is_small(const FreePart& part, const Openings& openings) {
  double assignments = 1;
  for (const Var var : part.classes) assignments *= openings[var].size();
  return assignments <= std::exp2(most_bits);
}

}  // namespace

Proof seek_optimum(const Choices& choices, const Openings& openings, const Bias& bias,
                   std::vector<Value>& values, Run& run) {
  const std::vector<FreePart> parts = free_parts(choices, openings);
  if (!std::all_of(parts.begin(), parts.end(),
                   [&](const FreePart& part) { return is_small(part, openings); }))
    return Proof::hopeless;
  CostBound bound(choices, values, weeks_for_proof);
  for (const FreePart& part : parts) {
    if (run.stopped()) return Proof::unfinished;
    BranchAndBound search(part, openings, bias, bound);
    engine::Problem problem = encode_part(choices, openings, part, values);
    problem.add(part.classes, std::make_shared<Cheaper>(search));
    bound.spend(2 * std::uint64_t{choices.classes()});
    search.beat(values);
    engine::Options options = run.options_for("proving");
    options.propagation = engine::Propagation::fc;
    options.order = engine::Order::mrv;
    options.node_limit.reset();
    const auto keep = [&](std::span<const Value> cheaper) {
      values.assign(cheaper.begin(), cheaper.end());
      search.beat(values);
      return true;
    };
    const engine::Result result = engine::for_each_solution(problem, keep, options);
    run.count(result.statistics);
    if (!result.exhausted || bound.spent()) return Proof::unfinished;
    for (const Var var : part.classes) bound.place(var, values[var]);
  }
  return Proof::optimal;
}

}  // namespace horario::detail
