// Look-ups by name. The keys are views, so their text must outlive the map.
#pragma once

#include <horario/model/semester.hpp>
#include <string_view>
#include <utility>

#include "base/flat_map.hpp"
#include "base/strings.hpp"

namespace horario::detail {

/// Text that equals its other spellings: in any case, spacing and Unicode form.
struct Name : std::string_view {
  Name() = default;
  Name(std::string_view text) : std::string_view(text) {}    // NOLINT(google-explicit-constructor)
  Name(const std::string& text) : std::string_view(text) {}  // NOLINT(google-explicit-constructor)
};

[[nodiscard]] inline bool same_name(std::string_view a, std::string_view b) {
  return a == b || name_key(a) == name_key(b);
}

[[nodiscard]] inline bool operator==(const Name& a, const Name& b) { return same_name(a, b); }

struct NameHash {
  std::size_t operator()(std::string_view name) const { return hash_of_name(name); }
};

using NamePair = std::pair<Name, Name>;

struct NamePairHash {
  std::size_t operator()(const NamePair& names) const {
    return hash_of_name(names.first) * 31 + hash_of_name(names.second);
  }
};

using IdByName = FlatMap<Name, Id, NameHash>;
using IdByNames = FlatMap<NamePair, Id, NamePairHash>;
using IdsByName = FlatMap<Name, Ids, NameHash>;

/// The first spelling of `name` that `known` met.
[[nodiscard]] inline std::string_view first_spelling(IdByName& known, std::string_view name) {
  if (name.empty()) return name;
  return known.try_emplace(name).first->first;
}

/// The id of the next element of `items`.
template <class Vector>
[[nodiscard]] Id next_id(const Vector& items) {
  return static_cast<Id>(items.size());
}

}  // namespace horario::detail
