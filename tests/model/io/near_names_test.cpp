#include "read/cells/near_names.hpp"

#include <doctest/doctest.h>

TEST_CASE("words may change places in a near-duplicate, but numbers may not") {
  using horario::detail::near_duplicates;
  CHECK(near_duplicates({"Ana Ruiz", "Ruiz, Ana"}).size() == 1);
  CHECK(near_duplicates({"Program 1.2", "Program 2.1"}).empty());
}
