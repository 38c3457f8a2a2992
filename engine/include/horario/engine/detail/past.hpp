// The domains as they were before a change, and the propagators that look there to explain themselves.
#pragma once

#include <horario/engine/propagator.hpp>

namespace horario::engine::detail {

class Past {
 public:
  Past(const Ledger& ledger, std::size_t change) : ledger_(ledger), store_(ledger.store), change_(change) {}

  [[nodiscard]] Past at_start() const { return {ledger_, 0}; }

  /// What `cell` held. It must be one of those of `key`.
  [[nodiscard]] Word cell(Var key, std::uint32_t cell) const {
    Word held = store_.cell(cell);
    for (std::uint32_t later = ledger_.latest(key); is_later(later); later = ledger_.earlier(later))
      if (const std::uint32_t within = cell - store_.first_cell(store_.change(later)); within < store_.line())
        held = store_.saved(later)[within];
    return held;
  }

  [[nodiscard]] bool holds(const Boolean& b) const {
    return !store_.open(b.no) && !b.no.open_in(cell(b.no.key(), b.no.cell));
  }

  [[nodiscard]] Int min(const Integer& x) const {
    if (x.by_bounds()) return x.offset - static_cast<Int>(cell(x.var + 1, x.lower_cell));
    std::uint32_t least = first_bit(store_.domain(x.var), x.words);
    for (std::uint32_t later = ledger_.latest(x.var); is_later(later); later = ledger_.earlier(later))
      least = std::min(least, start_of(later) + first_bit(store_.saved(later), store_.line()));
    return x.offset + least;
  }

  [[nodiscard]] Int max(const Integer& x) const {
    if (x.by_bounds()) return x.offset + static_cast<Int>(cell(x.var, x.cell));
    std::uint32_t greatest = store_.size(x.var) == 0 ? 0 : last_bit(store_.domain(x.var), x.words);
    for (std::uint32_t later = ledger_.latest(x.var); is_later(later); later = ledger_.earlier(later))
      greatest = std::max(greatest, start_of(later) + last_bit(store_.saved(later), store_.line()));
    return x.offset + greatest;
  }

  /// Whether `key` has changed since the first decision. If not, it is free to name in a reason.
  [[nodiscard]] bool is_decided(Var key) const {
    return ledger_.latest(key) != no_change && ledger_.level_of(ledger_.latest(key)) != 0;
  }

  /// Adds the literals of all that `var` had lost.
  void list_losses(Var var, Vector<Literal>& losses) const {
    const Integer x = store_.integer(var);
    if (store_.by_bounds(var)) {
      losses.push_back(x.at_most(min(x) - 1));
      losses.push_back(x.at_least(max(x) + 1));
      return;
    }
    const std::size_t first = losses.size();
    for (std::uint32_t word = 0; word < x.words; ++word)
      losses.push_back(x.among(word, ~store_.cell(x.cell + word)));
    for (std::uint32_t later = ledger_.latest(var); is_later(later); later = ledger_.earlier(later)) {
      const std::uint32_t start = store_.change(later).word;
      for (std::uint32_t word = start; word < std::min(start + store_.line(), x.words); ++word)
        losses[first + word].values = ~store_.saved(later)[word - start];
    }
  }

 private:
  [[nodiscard]] bool is_later(std::uint32_t change) const { return change != no_change && change >= change_; }
  /// The first value of the line that `change` overwrote.
  [[nodiscard]] std::uint32_t start_of(std::uint32_t change) const {
    return store_.change(change).word * word_bits;
  }

  const Ledger& ledger_;
  const Store& store_;
  std::size_t change_;
};

/// The values whose loss is to be explained, as they are stored.
struct Loss {
  Int least = 0;
  Int greatest = 0;
  Word word = 0;  ///< For a variable that is kept by its values, those in the word of `least`.
};

/// A propagator whose reasons are costly to make, and so are made only for the few changes that a failure
/// turns out to rest on.
class LazyPropagator : public Propagator {
 public:
  /// Says why it made the change, or failed, after it had given `note` to Domains::explain_later.
  virtual void explain(const Past& past, Word note, Loss loss, Reason& reason) const = 0;
  /// About how many steps that takes, given how many variables it has.
  [[nodiscard]] virtual std::size_t explaining_work(std::size_t variables) const { return variables; }
};

}  // namespace horario::engine::detail
