// Look-ups by name. The keys are views, so their text must outlive the map.
#pragma once

#include <horario/model/semester.hpp>
#include <string_view>
#include <unordered_map>
#include <utility>

namespace horario::detail {

using NamePair = std::pair<std::string_view, std::string_view>;

struct NamePairHash {
  std::size_t operator()(const NamePair& names) const {
    const std::hash<std::string_view> hash;
    return hash(names.first) * 31 + hash(names.second);
  }
};

using IdByName = std::unordered_map<std::string_view, Id>;
using IdByNames = std::unordered_map<NamePair, Id, NamePairHash>;
using IdsByName = std::unordered_map<std::string_view, Ids>;

/// The id of the next element of `items`.
template <class Vector>
[[nodiscard]] Id next_id(const Vector& items) {
  return static_cast<Id>(items.size());
}

}  // namespace horario::detail
