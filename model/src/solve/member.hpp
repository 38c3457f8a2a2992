// A witness takes the same block as some section of its course.
#pragma once

#include <algorithm>
#include <horario/engine/propagator.hpp>
#include <vector>

namespace horario::detail {

class Member final : public engine::Propagator {
 public:
  /// `classes` must not repeat a variable, nor hold `witness`.
  Member(engine::Var witness, std::vector<engine::Var> classes, engine::Value width)
      : witness_(witness), width_(width), classes_(std::move(classes)) {}

  [[nodiscard]] bool propagate(engine::Domains& domains, engine::Var /*fixed*/) const override {
    if (domains.fixed(witness_)) return cover(domains, domains.value(witness_));
    // Wide domains on both sides seldom prune, and cost the most to compare.
    const bool narrow = nearly_fixed(domains);
    if (narrow && width_ <= widest_inline_set) return keep_union(domains);
    return (!narrow && domains.size(witness_) > few) || remove_unsupported(domains);
  }

 private:
  static constexpr engine::Value few = 4;
  static constexpr engine::Value widest_inline_set = 512;  ///< A wider ValueSet allocates.

  /// Some class must take `value`; if only one can, it does.
  [[nodiscard]] bool cover(engine::Domains& domains, engine::Value value) const {
    const auto open = [&](engine::Var var) { return domains.contains(var, value); };
    const auto first = std::find_if(classes_.begin(), classes_.end(), open);
    if (first == classes_.end()) return false;
    return domains.fixed(*first) || std::any_of(first + 1, classes_.end(), open) ||
           domains.assign(*first, value);
  }

  [[nodiscard]] bool nearly_fixed(const engine::Domains& domains) const {
    return std::all_of(classes_.begin(), classes_.end(),
                       [&](engine::Var var) { return domains.size(var) <= few; });
  }

  [[nodiscard]] bool keep_union(engine::Domains& domains) const {
    engine::ValueSet open(width_);
    for (const engine::Var var : classes_)
      domains.for_each(var, [&](engine::Value value) { open.insert(value); });
    return domains.keep(witness_, open);
  }

  [[nodiscard]] bool remove_unsupported(engine::Domains& domains) const {
    bool alive = true;
    domains.for_each(witness_, [&](engine::Value value) {
      const auto open = [&](engine::Var var) { return domains.contains(var, value); };
      if (alive && std::none_of(classes_.begin(), classes_.end(), open))
        alive = domains.remove(witness_, value);
    });
    return alive;
  }

  engine::Var witness_;
  engine::Value width_;
  std::vector<engine::Var> classes_;
};

}  // namespace horario::detail
