#include "read/semester/professor_names.hpp"

#include <algorithm>

#include "base/ids.hpp"
#include "read/cells/near_names.hpp"
#include "read/cells/people.hpp"

namespace horario::detail {
namespace {

/// The plain words of some names, sorted and without titles.
std::string sorted_words(std::span<const std::string> names) {
  std::string plain;
  for (const std::string& name : names) plain += plain_words(without_titles(name)) + ' ';
  Items words = split_list(plain, " ");
  std::sort(words.begin(), words.end());
  std::string sorted;
  for (const std::string_view word : words) sorted.append(word).append(" ");
  return sorted;
}

std::string sorted_words(std::string_view name) { return sorted_words(std::array{std::string(name)}); }

std::string without_conjunctions(std::string_view words) {
  std::string rest;
  for (const std::string_view word : split_list(words, " "))
    if (!place_in("and; or; y; e; o; et", word)) rest.append(word).append(" ");
  return rest;
}

bool shortens(std::string_view name, std::string_view full) {
  const auto pairs =
      shortened_names({std::string(without_titles(name)), std::string(without_titles(full))}, true);
  return std::ranges::count(pairs, std::pair<Id, Id>(0, 1)) != 0;
}

}  // namespace

ProfessorNames::ProfessorNames(const std::vector<std::string>& professors) : professors_(professors) {
  by_name_.reserve(professors.size());
  for (Id id = 0; id < professors.size(); ++id) by_name_.try_emplace(professors[id], id);
}

std::optional<Id> ProfessorNames::find(std::string_view name, const Ids& expected) {
  if (const auto found = by_name_.find(name); found != by_name_.end()) return found->second;
  const std::string words = sorted_words(name);
  if (words.empty()) return std::nullopt;
  for (const Id id : expected)
    if (same_name(without_titles(name), without_titles(professors_[id])) ||
        words == sorted_words(professors_[id]))
      return id;
  if (by_words_.begin() == by_words_.end())
    for (Id id = 0; id < professors_.size(); ++id) by_words_.try_emplace(sorted_words(professors_[id]), id);
  if (const auto found = by_words_.find(words); found != by_words_.end()) return found->second;

  Ids longer;
  for (const Id id : expected)
    if (shortens(name, professors_[id]) && !lists(longer, id)) longer.push_back(id);
  if (longer.size() != 1) return std::nullopt;
  return longer.front();
}

bool ProfessorNames::are_parted_otherwise(std::span<const std::string> names, const Ids& professors) const {
  if (names.size() == professors.size()) return false;
  std::vector<std::string> own;
  for (const Id id : professors) own.push_back(professors_[id]);
  return without_conjunctions(sorted_words(names)) == without_conjunctions(sorted_words(own));
}

}  // namespace horario::detail
