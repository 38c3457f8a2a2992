// Judges what the learning search relies on: the reason of each change and failure, and each nogood learnt.
// All three are clauses, and no solution may escape one by making all its literals false.
#pragma once

#include <horario/engine/detail/order/decision.hpp>
#include <horario/engine/detail/search/analysis.hpp>

#include "answers.hpp"

namespace horario::engine::harness {

/// A search that decides at random, learns as the engine does, and checks every step.
class Walk {
 public:
  Walk(Trial& trial, Propagation propagation)
      : dice_(trial.dice),
        propagation_(propagation),
        network_(trial.problem),
        inference_(network_, detail::choose_kernel(Isa::automatic, network_.stride()), budget_, statistics_) {
    // These have the values of the engine's own variables too. judge_enumeration vouches for them.
    for_each_solution(trial.problem, [this](std::span<const Value> values) {
      solutions_.emplace_back(values.begin(), values.end());
      return true;
    });
  }

  void run(int steps) {
    if (store_.first_empty() != no_var || !inference_.start(propagation_)) return;
    if (!inference_.nogoods) inference_.nogoods.emplace(state_);
    detail::Vector<std::uint8_t> used(store_.variables());
    detail::Analysis analysis(inference_, used);
    bool alive = inference_.escalate(propagation_);
    for (int step = 0; step < steps; ++step) {
      check_changes(analysis.reasons);
      if (alive && levels_.empty()) analysis.note_root();
      if (alive)
        decide();
      else if (!learn(analysis))
        return;
      alive = inference_.propagate();
    }
  }

 private:
  using Literal = detail::Literal;
  using Clause = std::vector<Literal>;
  using Cells = std::vector<detail::Word>;

  [[nodiscard]] bool holds(const Literal& literal, const std::vector<Value>& solution) const {
    if (literal.form() == Literal::bound) {
      const Var var = store_.owner(literal.key());
      const Int value = detail::read_wide(&solution[var]);
      return (var == literal.key() ? value : -value) >= literal.threshold();
    }
    const std::uint32_t word = literal.cell - literal.key() * store_.stride();
    const Value value = solution[literal.key()];
    return value / 64 == word && (literal.values >> value % 64 & 1) != 0;
  }

  [[nodiscard]] bool any_holds(const Clause& clause, const std::vector<Value>& solution) const {
    return std::ranges::any_of(clause, [&](const Literal& literal) { return holds(literal, solution); });
  }

  [[nodiscard]] Cells cells_now() const { return {store_.domain(0), store_.domain(store_.variables())}; }

  static bool is_closed(const Clause& clause, const Cells& cells) {
    return std::ranges::none_of(clause,
                                [&](const Literal& literal) { return literal.open_in(cells[literal.cell]); });
  }

  static auto appender(Clause& clause) {
    return [&clause](const Literal& literal) {
      clause.push_back(literal);
      return true;
    };
  }

  /// Goes back through the new changes, undoing each in a copy of the domains.
  void check_changes(detail::Reasons& reasons) {
    Cells before = cells_now();
    for (auto change = static_cast<std::uint32_t>(store_.mark()); change-- > checked_;) {
      detail::Word* const line = &before[store_.first_cell(store_.change(change))];
      const Cells after(line, line + store_.line());
      std::copy_n(store_.saved(change), store_.line(), line);
      // Neither a decision nor a nogood of one variable has a reason.
      const detail::Cause& cause = state_.cause(change);
      if (cause.kind == detail::Cause::decision) continue;
      if (cause.kind == detail::Cause::nogood && cause.index == detail::no_index) continue;
      for (const bool whole : {true, false})
        check_reason(reasons, change, before, draw_loss(change, after, whole));
    }
    checked_ = store_.mark();
  }

  /// Literals that say that the variable takes a value which `change` removed: any of them, or one of a few.
  Clause draw_loss(std::uint32_t change, const Cells& after, bool whole) {
    const detail::Change& made = store_.change(change);
    const detail::Word* const saved = store_.saved(change);
    const std::uint32_t first = store_.first_cell(made);
    if (store_.by_bounds(made.var)) {
      const detail::Word spared = whole ? 0 : dice_.seed() % (saved[0] - after[0]);
      return {{Literal::bound, store_.key(made), first, after[0] + 1 + spared}};
    }
    Clause loss;
    detail::Word any = 0;
    for (std::uint32_t word = 0; word < store_.line(); ++word) {
      const detail::Word asked = whole ? ~detail::Word{0} : dice_.seed();
      loss.emplace_back(Literal::words, made.var, first + word, saved[word] & ~after[word] & asked);
      any |= loss.back().values;
    }
    return any != 0 ? loss : Clause();
  }

  void check_reason(detail::Reasons& reasons, std::uint32_t change, const Cells& before, const Clause& loss) {
    if (loss.empty()) return;
    Cells lost;
    for (const Literal& literal : loss) lost.push_back(literal.values);
    Clause reason;
    reasons.of(change, lost.data(), appender(reason));
    expect(is_closed(reason, before), "a reason names what did not hold before its change");
    for (const std::vector<Value>& solution : solutions_)
      expect(!any_holds(loss, solution) || any_holds(reason, solution),
             "a solution escapes the reason of a change");
  }

  void check_failure(const Clause& clause, const char* not_closed, const char* escaped) const {
    expect(is_closed(clause, cells_now()), not_closed);
    for (const std::vector<Value>& solution : solutions_) expect(any_holds(clause, solution), escaped);
  }

  /// False if the problem is proved impossible.
  bool learn(detail::Analysis& analysis) {
    if (state_.emptied() == no_var) {
      Clause reason;
      analysis.reasons.of_failure(appender(reason));
      check_failure(reason, "the reason of a failure names what does not hold",
                    "a solution escapes the reason of a failure");
    }
    if (!analysis.learn(levels_)) {
      expect(solutions_.empty(), "a solution escapes the empty nogood");
      return false;
    }
    const Clause nogood(analysis.clause().begin(), analysis.clause().end());
    check_failure(nogood, "a nogood names what does not hold", "a solution escapes a nogood");

    backjump(analysis.backjump_level());
    detail::Nogoods& nogoods = *inference_.nogoods;
    const std::uint32_t index = analysis.is_unit() ? detail::no_index : nogoods.add(nogood, analysis.glue());
    const std::size_t mark = store_.mark();
    const bool alive = state_.blame({detail::Cause::nogood, index}, nogoods.satisfy(nogood, nogood.front()));
    expect(alive && store_.mark() > mark, "a nogood forces nothing after the jump back");
    return true;
  }

  /// Narrows any variable at random. At a solution, or with no room for a nogood, it starts again.
  void decide() {
    std::vector<Var> open;
    for (Var var = 0; var < store_.variables(); ++var)
      if (!store_.fixed(var)) open.push_back(var);
    if (open.empty() || !inference_.nogoods->has_room()) {
      backjump(0);
      return inference_.nogoods->make_room();
    }
    const Var var = dice_.one_of(open);
    const Int least = Domains(store_).min(store_.integer(var));
    const Int greatest = Domains(store_).max(store_.integer(var));
    const Int inner = least + static_cast<Int>(dice_.seed() % (greatest - least));
    const Int split = dice_.among({least, inner, greatest - 1});
    using detail::Decision;
    Decision decision =
        dice_.among<Decision>({{var, Decision::at_most, split}, {var, Decision::at_least, split + 1}});
    const bool can_equal = !store_.by_bounds(var) && store_.contains(var, static_cast<Value>(inner));
    if (can_equal && dice_.chance(50)) decision = {var, Decision::equal, inner};

    levels_.push_back(store_.mark());
    ++state_.level;
    state_.blame({}, dice_.chance(50) ? decision.make(store_) : decision.refute(store_));
  }

  void backjump(std::size_t level) {
    if (level >= levels_.size()) return;
    inference_.undo(levels_[level]);
    checked_ = levels_[level];
    levels_.resize(level);
    state_.level = static_cast<std::uint32_t>(level);
  }

  Dice& dice_;
  Propagation propagation_;
  Options options_;
  detail::Budget budget_{options_};
  Statistics statistics_;
  detail::Network network_;
  detail::Inference inference_;
  detail::State& state_ = inference_.state;
  detail::Store& store_ = state_.store;
  std::vector<std::vector<Value>> solutions_;
  std::vector<std::size_t> levels_;  ///< The trail's mark at each decision.
  std::size_t checked_ = 0;          ///< How much of the trail has been checked.
};

inline void judge_reasons(Trial& trial, const Points& /*solutions*/) {
  const auto& propagation = trial.dice.one_of(propagations);
  trial.text += "// A random walk under the propagation " + std::string(propagation.name) + ".\n";
  Walk(trial, propagation.value).run(60);
}

}  // namespace horario::engine::harness
