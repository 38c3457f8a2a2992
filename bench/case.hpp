// One instance that the suites run.
#pragma once

#include "lineup.hpp"
#include "subject.hpp"

namespace horario::bench {

struct Case {
  std::string family;
  std::string name;
  Kind kind;
  engine::Status known = engine::Status::unknown;
  std::function<SharedSubject()> subject;
  bool for_strategies = true;  ///< That suite runs each case dozens of times, so it takes fewer.
  std::string alias{};         ///< Another family that selects it.
  SharedSubject counting{};    ///< If its number of solutions is known.
};

/// Makes it on first use, so that a filtered run starts at once.
template <class Make>
auto lazily(Make make) {
  using Made = decltype(make());
  return [make, made = std::make_shared<std::optional<Made>>()]() -> const Made& {
    if (!*made) *made = make();
    return **made;
  };
}

}  // namespace horario::bench
