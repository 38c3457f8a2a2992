// A variable equals the item of a list that another points to. It is domain consistent if each is one word,
// and otherwise reasons on the bounds of the items.
#pragma once

#include <horario/engine/detail/constraints/equal.hpp>

namespace horario::engine::detail {

class Element final : public Propagator {
 public:
  /// `index` must be kept by its values, and have only places of `items`.
  Element(std::span<const Integer> items, const Integer& index, const Integer& result)
      : items_(items.begin(), items.end()), index_(index), result_(result), by_words_(result.words == 1) {
    for (const Integer& item : items) by_words_ = by_words_ && item.words == 1;
  }

  [[nodiscard]] bool propagate(Domains& domains, Var /*changed*/) const override {
    Range span{above_all, below_all};
    Word supported = 0;
    for (Int at = domains.min(index_), last = domains.max(index_); at <= last; ++at) {
      if (!domains.contains(index_, at)) continue;
      const Integer& item = items_[static_cast<std::size_t>(at)];
      if (by_words_ ? share_no_value(domains, item) : are_apart(domains, item)) {
        if (!domains.remove(index_, at)) return false;
        continue;
      }
      span = {std::min(span.low, domains.min(item)), std::max(span.high, domains.max(item))};
      if (by_words_) supported |= seen_from(domains, item, result_);
    }
    if (domains.fixed(index_) && !narrow_item(domains, domains.value(index_))) return false;
    if (by_words_) return remove_unsupported(domains, supported);
    return raise_result(domains, 1, span.low) && raise_result(domains, -1, -span.high);
  }

  [[nodiscard]] bool by_words() const { return by_words_; }

 private:
  /// The word of `x`, moved to where `other` stores the same values.
  static Word moved(Word word, const Integer& x, const Integer& other) {
    const Int up = x.offset - other.offset;
    if (std::abs(up) >= Int{word_bits}) return 0;
    return up >= 0 ? word << up : word >> -up;
  }
  static Word word_of(const Domains& domains, const Integer& x) { return domains.store().cell(x.cell); }
  static Word seen_from(const Domains& domains, const Integer& x, const Integer& other) {
    return moved(word_of(domains, x), x, other);
  }

  /// Whether the item cannot equal the result. If so, it gives the reason.
  bool are_apart(Domains& domains, const Integer& item) const {
    if (domains.max(item) < domains.min(result_)) {
      domains.because().at_most(item, domains.max(item)).at_least(result_, domains.max(item) + 1);
      return true;
    }
    if (domains.min(item) > domains.max(result_)) {
      domains.because().at_least(item, domains.min(item)).at_most(result_, domains.min(item) - 1);
      return true;
    }
    return false;
  }

  /// The same, by their values. The reason is that the smaller has no more than it has, and the other none
  /// of that.
  bool share_no_value(Domains& domains, const Integer& item) const {
    if ((seen_from(domains, item, result_) & word_of(domains, result_)) != 0) return false;
    const bool item_is_smaller = domains.size(item.var) <= domains.size(result_.var);
    const Integer& smaller = item_is_smaller ? item : result_;
    const Integer& larger = item_is_smaller ? result_ : item;
    domains.because()
        .closed(smaller.among(0, ~word_of(domains, smaller)))
        .closed(larger.among(0, seen_from(domains, smaller, larger)));
    return true;
  }

  bool narrow_item(Domains& domains, Int at) const {
    const Integer& item = items_[static_cast<std::size_t>(at)];
    if (by_words_) {
      for (Word lost = word_of(domains, item) & ~seen_from(domains, result_, item); lost != 0;
           lost &= lost - 1) {
        const Int value = item.offset + lowest_bit(lost);
        domains.because().equal(index_, at).differs(result_, value);
        if (!domains.remove(item, value)) return false;
      }
      return true;
    }
    for (const Int sign : {1, -1}) {
      const Int bound = Term{sign, result_}.min(domains);
      if (Term{sign, item}.min(domains) >= bound) continue;
      Reason reason = domains.because();
      Term{sign, result_}.at_least(reason.equal(index_, at), bound);
      if (!Term{sign, item}.set_min(domains, bound)) return false;
    }
    return true;
  }

  bool remove_unsupported(Domains& domains, Word supported) const {
    for (Word lost = word_of(domains, result_) & ~supported; lost != 0; lost &= lost - 1) {
      const Int value = result_.offset + lowest_bit(lost);
      Reason reason = domains.because();
      for (Int at = 0; const Integer& item : items_) {
        if (domains.contains(item, value))
          reason.differs(index_, at);
        else
          reason.differs(item, value);
        ++at;
      }
      if (!domains.remove(result_, value)) return false;
    }
    return true;
  }

  /// `sign` times the result is at least `bound`, since that holds of each item that is left.
  bool raise_result(Domains& domains, Int sign, Int bound) const {
    if (Term{sign, result_}.min(domains) >= bound) return true;
    Reason reason = domains.because();
    for (Int at = 0; const Integer& item : items_) {
      if (Term{sign, item}.min(domains) >= bound)
        Term{sign, item}.at_least(reason, bound);
      else
        reason.differs(index_, at);
      ++at;
    }
    return Term{sign, result_}.set_min(domains, bound);
  }

  std::vector<Integer> items_;
  Integer index_;
  Integer result_;
  bool by_words_;
};

/// The last of `operands` is the index. Makes the result unless one is given.
inline Integer post_element(Blueprint& blueprint, std::span<const Integer> operands,
                            std::optional<Integer> result) {
  const std::span<const Integer> items = operands.first(operands.size() - 1);
  Integer index = operands.back();
  const auto last = static_cast<Int>(items.size()) - 1;
  if (index.by_bounds()) {
    index = add_integer(blueprint, 0, last, Kept::by_values);
    post_equal(blueprint, always, index, operands.back());
  }
  require_in(blueprint, always, index, items.empty() ? Ranges() : Ranges{{0, last}});
  // The index is left as it was if it has no such place, and then the problem is impossible already.
  if (least(blueprint, index) < 0 || greatest(blueprint, index) > last) return constant(blueprint, 0);

  Range span{above_all, below_all};
  std::vector<Image> images;
  const std::vector<Int> places = values_of(blueprint, index);
  for (const Int at : places) {
    const Integer& item = items[static_cast<std::size_t>(at)];
    span = {std::min(span.low, least(blueprint, item)), std::max(span.high, greatest(blueprint, item))};
    if (is_fixed(blueprint, item)) images.emplace_back(least(blueprint, item), at);
  }
  if (images.size() == places.size() && suits_function(blueprint, index))
    return define_function(blueprint, index, std::move(images), result);
  if (!result) result = add_integer(blueprint, span.low, span.high, Kept::automatic);
  auto* const element = new Element(items, index, *result);
  const std::uint8_t events = element->by_words() ? Trigger::any : Trigger::bounds;
  blueprint.add_queued(element, Blueprint::Pace::quick);
  blueprint.wake(index, Trigger::any);
  blueprint.wake(*result, events);
  for (const Integer& item : items) blueprint.wake(item, events);
  return *result;
}

}  // namespace horario::engine::detail
