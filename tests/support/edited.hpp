// A variant of an input, for tests of what one change does.
#pragma once

#include <doctest/doctest.h>

#include <string>

namespace horario::test {

/// With the first `old`, which must be there, replaced.
inline std::string edited(std::string text, const std::string& old, const std::string& changed) {
  const auto at = text.find(old);
  REQUIRE(at != std::string::npos);
  return text.replace(at, old.size(), changed);
}

}  // namespace horario::test
