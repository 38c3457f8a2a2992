// The constraint that a timetable differs from a given one in enough sections.
#pragma once

#include <horario/engine/propagator.hpp>

#include "alternatives/likeness.hpp"

namespace horario::detail {

/// Its variables are all the classes.
class Apart final : public engine::Propagator {
 public:
  /// `likeness` and `other` must outlive this.
  Apart(const Likeness& likeness, const Likeness::Look& other, std::size_t distance)
      : likeness_(likeness), other_(other), distance_(distance) {}

  [[nodiscard]] bool propagate(engine::Domains& domains, Var fixed) const override {
    if (fixed != engine::no_var && likeness_.count(other_, fixed, domains.value(fixed)) == 0) return true;
    std::size_t most = 0;  // The sections that differ, or still may.
    for (const std::vector<Var>& kind : likeness_.kinds())
      for (std::size_t i = 0; i < kind.size(); ++i)
        if (!domains.fixed(kind[i]) ||
            !matches(domains, std::span(kind).first(i), kind[i], domains.value(kind[i])))
          most += likeness_.sections_in(kind[i]);
    if (most < distance_) return false;
    for (const std::vector<Var>& kind : likeness_.kinds())
      if (most - distance_ < likeness_.sections_in(kind.front()) && !forbid_matches(domains, kind))
        return false;
    return true;
  }

 private:
  /// Whether the other timetable has a class like `var` at `value` that no fixed rival has claimed.
  [[nodiscard]] bool matches(const engine::Domains& domains, std::span<const Var> rivals, Var var,
                             Value value) const {
    const std::size_t places = likeness_.count(other_, var, value);
    const auto claims = [&](Var rival) {
      return domains.fixed(rival) && likeness_.time(domains.value(rival)) == likeness_.time(value);
    };
    return places > 0 &&
           static_cast<std::size_t>(std::count_if(rivals.begin(), rivals.end(), claims)) < places;
  }

  [[nodiscard]] bool forbid_matches(engine::Domains& domains, std::span<const Var> kind) const {
    for (const Var var : kind)
      for (const Var twin : kind)
        if (!domains.fixed(var) && matches(domains, kind, var, other_[twin]) &&
            !domains.remove(var, other_[twin]))
          return false;
    return true;
  }

  const Likeness& likeness_;
  const Likeness::Look& other_;
  std::size_t distance_;
};

}  // namespace horario::detail
