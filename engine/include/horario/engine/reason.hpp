// How a propagator says why it does something.
#pragma once

#include <horario/engine/detail/store.hpp>

namespace horario::engine {

/// A list of facts, from Domains::because(). Each must be true already; a search that learns throws
/// std::invalid_argument if one is not.
/// The fewer and the weaker they are, the more the search learns.
class Reason {
 public:
  /// `literals` is null in a search that keeps no reasons.
  Reason(const detail::Store& store, detail::Vector<detail::Literal>* literals)
      : store_(store), literals_(literals) {}

  /// Whether the search keeps reasons. If not, there is no need to add any fact.
  [[nodiscard]] bool wanted() const { return literals_ != nullptr; }

  Reason& at_least(const IntVar& x, Int value) {
    if (x.detail.by_bounds()) return closed(x.detail.at_most(value - 1));
    for (std::uint32_t word = 0; word < x.detail.words && x.detail.below(word, value) != 0; ++word)
      closed(x.detail.among(word, x.detail.below(word, value)));
    return *this;
  }

  Reason& at_most(const IntVar& x, Int value) {
    if (x.detail.by_bounds()) return closed(x.detail.at_least(value + 1));
    for (std::uint32_t word = x.detail.words; word-- != 0 && ~x.detail.below(word, value + 1) != 0;)
      closed(x.detail.among(word, ~x.detail.below(word, value + 1)));
    return *this;
  }

  Reason& equal(const IntVar& x, Int value) {
    if (x.detail.by_bounds()) return at_least(x, value).at_most(x, value);
    for (std::uint32_t word = 0; word < x.detail.words; ++word)
      closed(x.detail.among(word, x.detail.below(word, value) | ~x.detail.below(word, value + 1)));
    return *this;
  }

  Reason& differs(const IntVar& x, Int value) {
    if (x.detail.by_bounds() && store_.open(x.detail.at_least(value))) return at_least(x, value + 1);
    if (x.detail.by_bounds()) return at_most(x, value - 1);
    const auto index = static_cast<detail::Word>(value - x.detail.offset);
    if (index / detail::word_bits >= x.detail.words) return *this;
    const auto place = static_cast<Value>(index);
    return closed(x.detail.among(place / detail::word_bits, detail::bit(place)));
  }

  Reason& holds(const BoolVar& b) { return closed(b.detail.no); }

  /// `var` can take none of `values`.
  Reason& lacks(Var var, const ValueSet& values) {
    const detail::Integer x = store_.integer(var);
    for (std::uint32_t word = 0; word < std::min<std::size_t>(x.words, values.words().size()); ++word)
      closed(x.among(word, values.words()[word]));
    return *this;
  }

  /// All that the variable has lost.
  Reason& domain_of(Var var) {
    detail::expect(var < store_.variables(), "horario: no such variable");
    if (wanted()) literals_->push_back({detail::Literal::whole, var, 0, 0});
    return *this;
  }
  Reason& domain_of(const IntVar& x) { return domain_of(x.var()); }

  /// For the engine's own constraints.
  Reason& closed(const detail::Literal& literal) {
    if (!wanted() || literal.is_void()) return *this;
    detail::expect(!store_.open(literal), "horario: a fact in a reason is not true");
    literals_->push_back(literal);
    return *this;
  }

 private:
  const detail::Store& store_;
  detail::Vector<detail::Literal>* literals_;
};

}  // namespace horario::engine
