// How to add a constraint of your own.
#pragma once

#include <horario/engine/detail/store.hpp>
#include <horario/engine/values.hpp>

namespace horario::engine {

namespace detail {
/// The changes from `mark` on follow from these variables alone, if they are `named`.
struct Reason {
  std::size_t mark;
  bool named;
  std::array<Var, 4> vars{no_var, no_var, no_var, no_var};
};
}  // namespace detail

/// When a propagator is called.
enum class Wake : std::uint8_t {
  fixed,     ///< One of its variables is down to one value.
  narrowed,  ///< One of its variables has lost any value.
};

/// A propagator's view of the values still open to each variable. Sets must have the problem's width.
class Domains {
 public:
  explicit Domains(detail::Store& store, detail::Array<detail::Reason>* reasons = nullptr)
      : store_(store), reasons_(reasons) {}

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

  // Each of these returns false if it leaves the variable with no value, and so must the propagator then.
  [[nodiscard]] bool remove(Var var, Value value) { return !in_range(value) || store_.remove(var, value); }
  [[nodiscard]] bool remove(Var var, const ValueSet& values) { return store_.remove(var, words_of(values)); }
  [[nodiscard]] bool keep(Var var, const ValueSet& values) { return store_.keep(var, words_of(values)); }
  [[nodiscard]] bool assign(Var var, Value value) { return in_range(value) && store_.assign(var, value); }

  /// Says that what this call removes from now on, and its failure, follow from these variables alone.
  /// Otherwise, or if they are more than four, all of the propagator's are blamed, and the search learns
  /// little from a wide one. no_var among them is ignored.
  void because(std::span<const Var> vars) {
    if (reasons_ == nullptr) return;
    if (!reasons_->empty() && reasons_->back().mark == store_.mark()) reasons_->pop_back();
    reasons_->push_back({store_.mark(), vars.size() <= 4});
    detail::Reason& reason = reasons_->back();
    if (reason.named) std::copy(vars.begin(), vars.end(), reason.vars.begin());
  }
  void because(std::initializer_list<Var> vars) { because(std::span(vars.begin(), vars.size())); }

 private:
  [[nodiscard]] bool in_range(Value value) const { return value / detail::word_bits < store_.stride(); }
  [[nodiscard]] const detail::Word* words_of(const ValueSet& values) const {
    detail::expect(values.words().size() == store_.stride(), "horario: the set's width is not the problem's");
    return values.words().data();
  }

  detail::Store& store_;
  detail::Array<detail::Reason>* reasons_;
};

/// A constraint of your own. It keeps no state between calls, so that threads can share it.
class Propagator {
 public:
  virtual ~Propagator() = default;

  /// Called once before the search with `fixed` = no_var, and then whenever one of its variables is fixed;
  /// under Wake::narrowed, also with any that has lost a value.
  /// It may read and narrow only its own variables, and remove only values that are in no solution.
  /// Returns false if the constraint cannot hold; once all its variables are fixed the answer must be exact.
  [[nodiscard]] virtual bool propagate(Domains& domains, Var fixed) const = 0;
};

/// One way for an item to count towards a limit: `var` takes one of `values`.
struct Use {
  std::uint32_t item;
  Var var;
  ValueSet values;
};

}  // namespace horario::engine
