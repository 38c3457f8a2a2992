// Look-ups by name. The keys are views, so their text must outlive the map.
#pragma once

#include <horario/model/semester.hpp>
#include <string_view>
#include <utility>

#include "io/flat_map.hpp"

namespace horario::detail {

using NamePair = std::pair<std::string_view, std::string_view>;

struct NamePairHash {
  std::size_t operator()(const NamePair& names) const {
    const std::hash<std::string_view> hash;
    return hash(names.first) * 31 + hash(names.second);
  }
};

using IdByName = FlatMap<std::string_view, Id>;
using IdByNames = FlatMap<NamePair, Id, NamePairHash>;
using IdsByName = FlatMap<std::string_view, Ids>;

/// The id of the next element of `items`.
template <class Vector>
[[nodiscard]] Id next_id(const Vector& items) {
  return static_cast<Id>(items.size());
}

}  // namespace horario::detail
