// A propagator's view of the values still open to each variable.
#pragma once

#include <horario/engine/detail/ledger.hpp>
#include <horario/engine/reason.hpp>

namespace horario::engine {

/// Each call that narrows returns false if it leaves the variable with no value, and so must the propagator
/// then.
class Domains {
 public:
  /// For a search that keeps no reasons.
  explicit Domains(detail::Store& store) : store_(store) {}
  explicit Domains(detail::Ledger& ledger) : store_(ledger.store), ledger_(&ledger) {}

  // The variables of Problem::add_variable. Sets must have the problem's width.

  [[nodiscard]] Value size(Var var) const { return store_.size(var); }
  [[nodiscard]] bool fixed(Var var) const { return store_.fixed(var); }
  /// The least value left, which for a fixed variable is its value.
  [[nodiscard]] Value value(Var var) const { return store_.first(var); }
  [[nodiscard]] bool contains(Var var, Value value) const {
    return in_range(value) && store_.contains(var, value);
  }
  [[nodiscard]] bool within(Var var, const ValueSet& values) const {
    return detail::is_subset(store_.domain(var), words_of(values), store_.stride());
  }
  template <std::invocable<Value> Visit>
  void for_each(Var var, Visit&& visit) const {
    detail::for_each_bit(store_.domain(var), store_.stride(), visit);
  }

  [[nodiscard]] bool remove(Var var, Value value) { return !in_range(value) || store_.remove(var, value); }
  [[nodiscard]] bool remove(Var var, const ValueSet& values) { return store_.remove(var, words_of(values)); }
  [[nodiscard]] bool keep(Var var, const ValueSet& values) { return store_.keep(var, words_of(values)); }
  [[nodiscard]] bool assign(Var var, Value value) { return in_range(value) && store_.assign(var, value); }

  // Integer variables.

  [[nodiscard, gnu::always_inline]] Int min(const IntVar& x) const {
    if (x.detail.words == 1) return x.detail.offset + detail::lowest_bit(store_.cell(x.detail.cell));
    if (x.detail.by_bounds()) return x.detail.offset - store_.top(x.detail.lower_cell);
    return x.detail.offset + detail::first_bit(store_.domain(x.var()), x.detail.words);
  }
  [[nodiscard, gnu::always_inline]] Int max(const IntVar& x) const {
    if (x.detail.words == 1) return x.detail.offset + detail::highest_bit(store_.cell(x.detail.cell));
    if (x.detail.by_bounds()) return x.detail.offset + store_.top(x.detail.cell);
    return x.detail.offset + detail::last_bit(store_.domain(x.var()), x.detail.words);
  }
  [[nodiscard]] Int value(const IntVar& x) const { return min(x); }
  [[nodiscard]] bool fixed(const IntVar& x) const { return store_.fixed(x.var()); }
  [[nodiscard, gnu::always_inline]] bool contains(const IntVar& x, Int value) const {
    if (x.detail.by_bounds()) return min(x) <= value && value <= max(x);
    const auto index = static_cast<detail::Word>(value - x.detail.offset);
    return index / detail::word_bits < x.detail.words && store_.contains(x.var(), static_cast<Value>(index));
  }

  [[nodiscard]] bool set_min(const IntVar& x, Int value) {
    if (x.detail.by_bounds()) return store_.satisfy(x.detail.at_least(std::clamp(value, -far, far)));
    for (std::uint32_t word = 0; word < x.detail.words; ++word)
      if (!store_.keep_word(x.var(), word, ~x.detail.below(word, std::clamp(value, -far, far)))) return false;
    return true;
  }
  [[nodiscard]] bool set_max(const IntVar& x, Int value) {
    if (x.detail.by_bounds()) return store_.satisfy(x.detail.at_most(std::clamp(value, -far, far)));
    for (std::uint32_t word = x.detail.words; word-- != 0;)
      if (!store_.keep_word(x.var(), word, x.detail.below(word, std::clamp(value, -far, far) + 1)))
        return false;
    return true;
  }
  [[nodiscard]] bool assign(const IntVar& x, Int value) { return set_min(x, value) && set_max(x, value); }
  /// A variable that is kept by its bounds loses the value only if it is one of them.
  [[nodiscard, gnu::always_inline]] bool remove(const IntVar& x, Int value) {
    if (!contains(x, value)) return true;
    if (x.detail.by_bounds()) return remove_bound(x, value);
    return store_.remove(x.var(), static_cast<Value>(value - x.detail.offset));
  }

  // Booleans. One that neither holds nor fails is still open.

  [[nodiscard]] bool holds(const BoolVar& b) const { return !store_.open(b.detail.no); }
  [[nodiscard]] bool fails(const BoolVar& b) const { return !store_.open(b.detail.yes); }
  [[nodiscard]] bool make_true(const BoolVar& b) {
    if (holds(b)) return true;
    return !b.detail.is_false() && store_.satisfy(b.detail.yes);
  }

  // A propagator's own state.

  [[nodiscard]] Int get(Stored stored) const { return ledger_->stored(checked(stored)); }
  void set(Stored stored, Int number) { ledger_->set_stored(checked(stored), number); }

  // Reasons. What a call removes from now on, and its failure, are blamed on the last that it gave. Until it
  // gives one, all of the propagator's variables are blamed, and the search learns little from a wide one.

  /// Add all of the facts before making the change.
  Reason because() {
    if (explains()) ledger_->start_list();
    return current_reason();
  }
  /// All that these variables have lost. no_var among them is ignored. More than four stand for all of the
  /// propagator's; Reason::domain_of names any number.
  void because(std::span<const Var> vars) {
    if (vars.size() > 4) {
      if (explains()) ledger_->start_unexplained();
      return;
    }
    Reason reason = because();
    for (const Var var : vars)
      if (var != no_var) reason.domain_of(var);
  }
  void because(std::initializer_list<Var> vars) { because(std::span(vars.begin(), vars.size())); }

  // For the engine's own constraints.
  void explain_later(detail::Word note) {
    if (explains()) ledger_->start_lazy(note);
  }
  [[nodiscard]] detail::Store& store() const { return store_; }
  [[nodiscard]] detail::Ledger& ledger() const { return *ledger_; }

 private:
  /// Beyond every bound, and yet safe to add an offset to.
  static constexpr Int far = 2 * largest_int;

  [[nodiscard]] bool remove_bound(const IntVar& x, Int value) {
    if (value != min(x) && value != max(x)) return true;
    // The new bound follows from the old one too.
    if (explains()) ledger_->extend_list();
    if (value == min(x)) {
      current_reason().at_least(x, value);
      return set_min(x, value + 1);
    }
    current_reason().at_most(x, value);
    return set_max(x, value - 1);
  }

  [[nodiscard]] bool explains() const { return ledger_ != nullptr && ledger_->explains; }
  [[nodiscard]] Reason current_reason() const { return {store_, explains() ? &ledger_->premises : nullptr}; }
  [[nodiscard]] std::uint32_t checked(Stored stored) const {
    detail::expect(ledger_ != nullptr && stored.index < ledger_->stored_count(),
                   "horario: the stored number is not the problem's");
    return stored.index;
  }
  [[nodiscard]] bool in_range(Value value) const { return value / detail::word_bits < store_.stride(); }
  [[nodiscard]] const detail::Word* words_of(const ValueSet& values) const {
    detail::expect(values.words().size() == store_.stride(), "horario: the set's width is not the problem's");
    return values.words().data();
  }

  detail::Store& store_;
  detail::Ledger* ledger_ = nullptr;
};

}  // namespace horario::engine
