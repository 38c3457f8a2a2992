#include "read/cells/weekdays.hpp"

#include <bit>

#include "base/strings.hpp"
#include "read/cells/scan.hpp"

namespace horario::detail {
namespace {

struct DayAlphabet {
  std::array<std::string_view, days_in_week> initials;  ///< The letters that may stand for each day.
  bool spanish;
  bool pairs;  ///< Whether two capitals in a run of initials may be one day, as in `TTH`.
};

/// The usual English one comes first, and the other English one second.
constexpr std::array<DayAlphabet, day_alphabet_count> day_alphabets{{
    {{"m", "t", "w", "rt", "f", "s", "us"}, false, true},
    {{"m", "t", "w", "h", "f", "s", "u"}, false, false},
    {{"l", "m", "xw", "j", "v", "s", "d"}, true, false},
    {{"l", "a", "m", "j", "v", "s", "d"}, true, false},
    {{"l", "m", "i", "j", "v", "s", "d"}, true, false},
    {{"l", "m", "x", "j", "v", "s", "d"}, true, true},
    {{"l", "m", "m", "j", "v", "s", "d"}, true, false},
}};

using DayNames = std::array<std::string_view, days_in_week>;
constexpr DayNames english_days{"mondays", "tuesdays",  "wednesdays", "thursdays",
                                "fridays", "saturdays", "sundays"};
constexpr DayNames spanish_days{"lunes", "martes", "miercoles", "jueves", "viernes", "sabados", "domingos"};
constexpr DayNames portuguese_days{"segundas", "tercas",  "quartas", "quintas",
                                   "sextas",   "sabados", "domingos"};
constexpr DayNames french_days{"lundis",    "mardis",  "mercredis", "jeudis",
                               "vendredis", "samedis", "dimanches"};
constexpr unsigned sunday_bit = 1U << 6;

/// The day whose name starts with `word`, which has two letters or more. 0 if none.
unsigned day_named(std::string_view word, const DayNames& names) {
  if (equal_in_any_case(word, "weds")) word.remove_suffix(1);
  for (std::size_t day = 0; day < names.size() && word.size() >= 2; ++day) {
    if (equal_in_any_case(word, names[day].substr(0, word.size()))) return 1U << day;
  }
  return 0;
}

unsigned day_named(std::string_view word) {
  // Portuguese counts its days: 2ª is Monday.
  if (word.size() == 2 && word[0] >= '2' && word[0] <= '6' && word[1] == 'a') return 1U << (word[0] - '2');
  const unsigned known = day_named(word, english_days) | day_named(word, spanish_days);
  if (known != 0 || equal_in_any_case(word, "di")) return known;
  return day_named(word, french_days) | (word.size() > 2 ? day_named(word, portuguese_days) : 0);
}

/// Reads the words of one cell in one alphabet.
class DaySpeller {
 public:
  explicit DaySpeller(const DayAlphabet& alphabet) : alphabet_(alphabet) {}

  /// `alone` is whether it is the cell's only word.
  bool add_word(std::string_view word, bool alone) {
    if (word.size() > 2 || !alone || is_digit(word[0]) || place_in("me; je; ve", lower_case(word))) {
      if (const unsigned day = day_named(word)) return add(day);
    }
    for (bool first = true; !word.empty(); first = false) {
      const unsigned before = last_;
      if (!add(take_day(word)) || (!first && last_ < before && before != sunday_bit)) return false;
    }
    return true;
  }

  [[nodiscard]] Days days() const { return doubled_ == 1 ? Days{0} : static_cast<Days>(days_); }

  [[nodiscard]] Days last() const { return static_cast<Days>(last_); }

  /// From the first day to the last, if there are just two.
  [[nodiscard]] Days range() const {
    if (std::popcount(days()) != 2) return 0;
    const unsigned first = days_ ^ last_;
    if (first > last_ && first != sunday_bit) return 0;
    return static_cast<Days>(first < last_ ? 2 * last_ - first : first | (2 * last_ - 1));
  }

 private:
  /// The days that the front of `word` may stand for.
  unsigned take_day(std::string_view& word) {
    const auto capitalized =
        word.substr(0, std::find_if_not(word.begin() + 1, word.end(), is_small_letter) - word.begin());
    unsigned days = is_small_letter(word[0]) ? 0 : day_named(capitalized);
    std::size_t size = capitalized.size();
    if (days == 0 && alphabet_.pairs) {
      days = day_named(word.substr(0, 2), alphabet_.spanish ? spanish_days : english_days);
      size = 2;
    }
    if (days == 0) {
      const auto letter = lower_case(word.substr(0, 1));
      for (std::size_t day = 0; day < days_in_week; ++day) {
        if (alphabet_.initials[day].find(letter) != std::string_view::npos) days |= 1U << day;
      }
      // Where martes and miércoles are both M, one M says nothing.
      if (alphabet_.spanish && std::popcount(days) > 1) ++doubled_;
      size = 1;
    }
    word.remove_prefix(size);
    return days;
  }

  /// Of several candidates, the first that follows the last day.
  bool add(unsigned candidates) {
    if (std::popcount(candidates) > 1 && last_ != 0 && last_ != sunday_bit) candidates &= ~(2 * last_ - 1);
    if (candidates == 0) return false;
    last_ = 1U << std::countr_zero(candidates);
    return (std::exchange(days_, days_ | last_) & last_) == 0;
  }

  const DayAlphabet& alphabet_;
  unsigned days_ = 0;
  unsigned last_ = 0;
  int doubled_ = 0;
};

Days spell_days(const Items& words, const DayAlphabet& alphabet, bool as_range) {
  DaySpeller speller(alphabet);
  for (const auto word : words) {
    if (!speller.add_word(word, words.size() == 1)) return 0;
  }
  return as_range ? speller.range() : speller.days();
}

/// The words of a cell, with "-" for a dash and ">" for a word such as "to".
Items day_words(std::string_view text) {
  Items words;
  // In `-T-R---` a dash stands for a day off.
  const bool padded = (text.starts_with('-') || text.ends_with('-') || text.find("--") != text.npos) &&
                      text.size() >= 5 && std::ranges::none_of(text, is_small_letter);
  for (auto part : split_list(text, padded ? " \t\r\n,;./&+:|()_-" : " \t\r\n,;./&+:|()[]{}'\"_")) {
    if (const auto dash = lower_case(part).find("-feira"); dash != part.npos) part = part.substr(0, dash);
    // A capital A among initials is martes.
    const bool spanish_to = part == "a" || (part == "A" && !words.empty() && words.back().size() > 1);
    const auto lower = lower_case(part);
    if (place_in("y; and; de; from; das; e; et; feira; on; at; every", lower)) continue;
    if (!words.empty() && (spanish_to || place_in("to; through; thru; al", lower))) {
      words.emplace_back(">");
      continue;
    }
    for (auto rest = part; !rest.empty();) {
      words.push_back(rest.substr(0, std::max<std::size_t>(rest.find('-'), 1)));
      rest.remove_prefix(words.back().size());
    }
  }
  return words;
}

/// Whether the dash at `words[i]` is one of several in a row, as in `M-W-F`.
bool is_chained(const Items& words, std::size_t i) {
  return words[i] == "-" &&
         ((i >= 2 && words[i - 2] == "-") || (i + 2 < words.size() && words[i + 2] == "-"));
}

Days read_day_words(const Items& words, const DayAlphabet& alphabet, bool dash_is_range) {
  Items listed;
  unsigned days = 0;
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (words[i] != "-" && words[i] != ">") {
      listed.push_back(words[i]);
    } else if (words[i] == ">" || (dash_is_range && !is_chained(words, i))) {
      if (i == 0 || i + 1 == words.size()) return 0;
      const Days range = spell_days({words[i - 1], words[i + 1]}, alphabet, true);
      if (range == 0) return 0;
      days |= range;
    }
  }
  const Days named = spell_days(listed, alphabet, false);
  return named == 0 ? named : static_cast<Days>(days | named);
}

unsigned fitting_alphabets(const DayReadings& readings) {
  unsigned fitting = 0;
  for (std::size_t i = 0; i < readings.size(); ++i) fitting |= readings[i] != 0 ? 1U << i : 0;
  return fitting;
}

}  // namespace

const DayColumn::Cell& DayColumn::study(std::string_view cell) {
  const auto [entry, is_new] = cells_.try_emplace(cell);
  if (!is_new) return entry->second;
  const auto plain = without_accents(cell);
  const Items words = day_words(plain);
  auto& [as_range, as_list, chained] = entry->second;
  for (std::size_t i = 0; i < day_alphabets.size(); ++i) {
    as_range[i] = read_day_words(words, day_alphabets[i], true);
    as_list[i] = read_day_words(words, day_alphabets[i], false);
  }
  for (std::size_t i = 0; i < words.size(); ++i) chained = chained || is_chained(words, i);
  return entry->second;
}

bool DayColumn::could_be(std::string_view text) {
  constexpr std::size_t longest = 80;
  return !text.empty() && text.size() <= longest && fitting_alphabets(study(text).as_range) != 0;
}

void DayColumn::hear(std::string_view cell) {
  const Cell& studied = study(cell);
  const unsigned fitting = fitting_alphabets(studied.as_range);
  if (fitting == 0) return;
  alphabets_ &= fitting;
  dashed_lists_ = dashed_lists_ || studied.chained;
}

DayColumn::Verdict DayColumn::read(std::string_view cell) const {
  const auto& [as_range, as_list, chained] = cells_.find(cell)->second;
  const DayReadings& readings = dashed_lists_ ? as_list : as_range;
  // In a column that mixes alphabets, each cell must be clear by itself.
  unsigned allowed = fitting_alphabets(as_range) & (alphabets_ != 0 ? alphabets_ : ~0U);
  if (allowed == 0) return {};
  constexpr unsigned english = 0b11;
  if (!spanish_ && (alphabets_ & english) != 0) allowed &= english;
  const auto first = static_cast<std::size_t>(std::countr_zero(allowed));
  for (std::size_t i = first + 1; i < readings.size(); ++i) {
    if ((allowed >> i & 1) != 0 && readings[i] != readings[first])
      return {readings[first], readings[i], (allowed & ~english) == 0};
  }
  // Tue-Thu is often a pair, and Mon-Fri hardly ever.
  const int skipped = std::popcount(as_range[first]) - std::popcount(as_list[first]);
  if (dashed_lists_ && skipped > 1) return {as_list[first], as_range[first]};
  if (!dashed_lists_ && skipped == 1) return {as_range[first], as_list[first]};
  return {readings[first]};
}

bool is_day_heading(std::string_view heading) {
  const auto plain = plain_words(heading);
  return plain.size() == 1 ? std::string_view("mtwrhfsulaxijvd").find(plain) != std::string_view::npos
                           : day_named(plain) != 0;
}

Days day_called(std::string_view word) { return static_cast<Days>(word.size() > 2 ? day_named(word) : 0); }

std::vector<Days> days_of_headings(const std::vector<std::string_view>& headings) {
  for (const DayAlphabet& alphabet : day_alphabets) {
    DaySpeller speller(alphabet);
    std::vector<Days> days;
    for (const auto heading : headings) {
      auto word = plain_words(heading);
      if (word == "s" && days.empty()) word = "sun";
      if (!speller.add_word(word, false)) break;
      days.push_back(speller.last());
    }
    if (days.size() == headings.size() && speller.days() != 0) return days;
  }
  return {};
}

}  // namespace horario::detail
