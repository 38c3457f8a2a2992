#include "read/cells/terms.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

#include "read/cells/cells.hpp"
#include "read/cells/words.hpp"

namespace horario::detail {
namespace {

constexpr std::array<std::string_view, 4> seasons{
    "fall autumn otono automne outono fa", "spring primavera printemps sp", "summer verano verao ete su",
    "winter invierno inverno hiver wi"};

/// Of `count` equal shares of the term, the one at `index`.
Weeks share_of_term(int index, int count) {
  return (Weeks{1} << (index + 1) * weeks_in_term / count) - (Weeks{1} << index * weeks_in_term / count);
}

/// 0 or 1; -1 if it names neither.
int half_named(const Words& words) {
  if (!words.has("half mitad metade moitie week weeks wk wks semanas")) return -1;
  const bool first = words.has("first 1_st primera primeira premiere early");
  return first == words.has("second 2_nd segunda deuxieme seconde last late") ? -1 : first ? 0 : 1;
}

/// The place that the last character of a code gives it, from 0; -1 if none.
int place_of(std::string_view code) {
  // Banner's 1 is the whole term, and 12 or S18 is a length.
  if (code.empty() || parse_count(code)) return -1;
  // So is 15A, which lasts fifteen weeks.
  if (const int weeks = parse_count(code.substr(0, 2)).value_or(0);
      weeks >= 12 && weeks <= 20 && code.size() <= 4)
    return -1;
  const char last = lower_case(code).back();
  const char before = code.size() > 1 ? code[code.size() - 2] : ' ';
  if (last >= 'a' && last <= 'd' && !is_letter(before)) return last - 'a';
  return last >= '1' && last <= '4' && !is_digit(before) ? last - '1' : -1;
}

}  // namespace

int year_in(std::string_view term) {
  const Words words(term);
  for (const auto word : words.list()) {
    const int year = word.size() >= 4 && word.size() <= 6 ? parse_count(word.substr(0, 4)).value_or(0) : 0;
    if (year >= 1990 && year < 2100) return year;
  }
  return 0;
}

bool is_calendar_term(std::string_view text) {
  const Words words(text);
  const Items list = words.list();
  // PeopleSoft's 2238, or F31.
  const bool coded =
      (list.size() == 1 && list[0].size() == 4 && is_digit(list[0][0])) ||
      (list.size() == 2 && list[1].size() == 2 && words.has_digit() && place_in("f; s; w", list[0]));
  return coded || year_in(text) != 0 ||
         std::any_of(seasons.begin(), seasons.end(), [&](auto names) { return words.has(names); });
}

std::string calendar_key(std::string_view term) {
  const Words words(term);
  const auto named = [&](std::string_view names) { return words.has(names); };
  const auto count = std::count_if(seasons.begin(), seasons.end(), named);
  if (count > 1 || words.has("annual anual annuel yearlong full_year year_long all_year")) return {};
  if (count == 0) return name_key(term);
  std::string key(*std::find_if(seasons.begin(), seasons.end(), named));
  for (const auto word : words.list())
    if (word.size() > 1 && is_digit(word[0])) return key.append(word.substr(word.size() == 4 ? 2 : 0));
  return key;
}

bool names_a_half(std::string_view text) {
  if (text.size() < 8) return false;
  const Words words(text);
  return words.has("half mitad metade moitie") && half_named(words) >= 0;
}

std::vector<Weeks> weeks_of_parts(const std::vector<std::string_view>& parts) {
  constexpr std::size_t most_codes = 200;
  std::vector<Weeks> weeks;
  for (const auto part : parts) {
    const int half = half_named(Words(part));
    const int place = parts.size() <= most_codes ? place_of(part) : -1;
    int count = 0;
    bool followed = false;
    for (std::size_t i = 0; place >= 0 && i < parts.size(); ++i) {
      const auto other = parts[i];
      if (place_of(other) < 0 || other.substr(0, other.size() - 1) != part.substr(0, part.size() - 1) ||
          is_digit(other.back()) != is_digit(part.back()))
        continue;
      count = std::max(count, place_of(other) + 1);
      followed = followed || other != part;
    }
    weeks.push_back(half >= 0 ? share_of_term(half, 2) : followed ? share_of_term(place, count) : all_weeks);
  }
  // S2A and S2B are the halves of S2, if there is such a part.
  for (std::size_t i = 0; i < parts.size() && parts.size() <= most_codes; ++i) {
    const auto whole = std::find(parts.begin(), parts.end(), parts[i].substr(0, parts[i].size() - 1));
    if (weeks[i] == all_weeks || whole == parts.end() || weeks[whole - parts.begin()] == all_weeks) continue;
    const Weeks outer = weeks[whole - parts.begin()];
    const Weeks inner = std::exchange(weeks[i], 0);
    for (int week = 0; week < weeks_in_term; ++week)
      if ((inner >> week & 1) != 0)
        weeks[i] |= Weeks{1} << (std::countr_zero(outer) + week * std::popcount(outer) / weeks_in_term);
  }
  return weeks;
}

}  // namespace horario::detail
