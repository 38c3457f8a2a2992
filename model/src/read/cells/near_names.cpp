#include "read/cells/near_names.hpp"

#include <algorithm>
#include <optional>

#include "base/flat_map.hpp"
#include "base/strings.hpp"

namespace horario::detail {
namespace {

/// Hashes of the name whole, and with each letter left out in turn. Names one slip apart share one.
/// Each is a sum over the words, so their order does not count, except that of numbers: 2.1 is not 1.2.
void slip_hashes(std::string_view name, std::vector<std::uint64_t>& hashes) {
  constexpr std::size_t shortest_word = 4;
  constexpr std::size_t longest_word = 40;
  const std::hash<std::string_view> hash;
  const auto plain = plain_words(name);
  const Items words = split_list(plain, " ");
  std::uint64_t whole = 0;
  std::uint64_t numbers = 1;
  for (const auto word : words) whole += hash(word) * (is_digit(word.front()) ? numbers += 2 : 1);
  hashes.assign(1, whole);
  if (std::any_of(plain.begin(), plain.end(), is_digit)) return;
  for (const auto word : words) {
    if (word.size() < shortest_word || word.size() > longest_word) continue;
    for (std::size_t i = 0; i < word.size(); ++i)
      hashes.push_back(whole - hash(word) + hash(std::string(word).erase(i, 1)));
  }
}

}  // namespace

std::vector<std::pair<Id, Id>> near_duplicates(const std::vector<std::string>& names) {
  std::vector<std::pair<Id, Id>> pairs;
  FlatMap<std::uint64_t, Id> seen;
  std::vector<std::uint64_t> hashes;
  for (Id id = 0; id < names.size(); ++id) {
    slip_hashes(names[id], hashes);
    Id earliest = id;
    for (const auto hash : hashes) earliest = std::min(earliest, seen.try_emplace(hash, id).first->second);
    if (earliest != id) pairs.emplace_back(id, earliest);
  }
  return pairs;
}

}  // namespace horario::detail
