#include "read/cells/near_names.hpp"

#include <algorithm>
#include <array>

#include "base/flat_map.hpp"
#include "base/strings.hpp"
#include "read/cells/scan.hpp"

namespace horario::detail {
namespace {

/// A Roman number at the end is given in digits.
Items words_of_name(std::string_view plain) {
  constexpr std::array<std::string_view, 9> roman{"i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"};
  Items words = split_list(plain, " ");
  if (words.size() < 2) return words;
  if (const auto found = std::find(roman.begin(), roman.end(), words.back()); found != roman.end())
    words.back() = std::string_view("123456789").substr(static_cast<std::size_t>(found - roman.begin()), 1);
  return words;
}

/// Whether each word of `cut` is, or starts, a word of `full` of its own.
bool is_short_for(Items cut, Items full, bool fewer_words) {
  constexpr std::size_t most_words = 12;
  if (cut.size() > full.size() || (cut.size() < full.size() && !fewer_words) || full.size() > most_words)
    return false;
  std::sort(cut.begin(), cut.end(),
            [](auto a, auto b) { return std::pair(a.size(), a) > std::pair(b.size(), b); });
  bool shorter = false;
  for (const auto word : cut) {
    auto match = std::find(full.begin(), full.end(), word);
    if (match == full.end() && !is_digit(word.back())) {
      match = std::find_if(full.begin(), full.end(), [&](auto other) { return other.starts_with(word); });
      shorter = true;
    }
    if (match == full.end()) return false;
    full.erase(match);
  }
  // A further number makes another thing: `Physics` and `Physics 2`.
  return (shorter || !full.empty()) &&
         std::none_of(full.begin(), full.end(), [](auto word) { return is_digit(word.back()); });
}

/// Hashes of the name whole, and with each letter left out in turn. Names one slip apart share one.
/// Each is a sum over the words, so their order does not count, except that of numbers: 2.1 is not 1.2.
void slip_hashes(std::string_view name, std::vector<std::uint64_t>& hashes) {
  constexpr std::size_t shortest_word = 4;
  constexpr std::size_t longest_word = 40;
  const std::hash<std::string_view> hash;
  const auto plain = plain_words(name);
  const Items words = words_of_name(plain);
  std::uint64_t whole = 0;
  std::uint64_t numbers = 1;
  for (const auto word : words) whole += hash(word) * (is_digit(word.front()) ? numbers += 2 : 1);
  hashes.assign(1, whole);
  if (numbers != 1 || has_a_digit(plain)) return;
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

std::vector<std::pair<Id, Id>> shortened_names(const std::vector<std::string>& names, bool fewer_words) {
  constexpr std::size_t most_sharing = 64;
  std::vector<std::string> plain;
  plain.reserve(names.size());
  std::vector<Items> words;
  std::vector<std::size_t> numbers(names.size());  // A hash of each name's, which the two must share.
  FlatMap<std::string_view, Ids> sharing;
  for (Id id = 0; id < names.size(); ++id) {
    words.push_back(words_of_name(plain.emplace_back(plain_words(names[id]))));
    for (const auto word : words.back()) {
      if (word.size() > 1 || is_digit(word.front())) sharing[word].push_back(id);
      if (is_digit(word.back())) numbers[id] += std::hash<std::string_view>()(word);
    }
  }
  std::vector<std::pair<Id, Id>> pairs;
  for (Id id = 0; id < names.size(); ++id) {
    // The two must have some word in full.
    const auto is_it = [&](Id other) {
      return other != id && numbers[other] == numbers[id] &&
             is_short_for(words[id], words[other], fewer_words);
    };
    for (const auto word : words[id]) {
      const auto others = sharing.find(word);
      if (others == sharing.end() || others->second.size() > most_sharing) continue;
      const std::size_t before = pairs.size();
      for (const Id other : others->second)
        if (pairs.size() < before + 3 && is_it(other)) pairs.emplace_back(id, other);
      if (pairs.size() != before) break;
    }
  }
  return pairs;
}

}  // namespace horario::detail
