#include "read/cells/spoken_times.hpp"

#include <string>
#include <vector>

#include "base/parts.hpp"
#include "base/strings.hpp"
#include "read/cells/clock.hpp"
#include "read/cells/weekdays.hpp"

namespace horario::detail {
namespace {

/// "2:00" is surely not meant as the night, but that would be a guess.
bool is_clear(const ClockReading& clock) {
  return clock.half != ClockReading::Half::open || clock.minute >= 7 * 60;
}

/// In lower case. A dash is a word, and am or pm is joined to its time.
std::vector<std::string> words_of_times(std::string_view text) {
  std::string spaced;
  for (const char c : lower_case(without_accents(as_typed_plainly(text))))
    spaced += c == '-' ? " - " : std::string(1, c);
  std::vector<std::string> words;
  for (const std::string_view word : split_list(spaced, " ,")) {
    const bool follows_clock = !words.empty() && words.back().find(':') != std::string::npos;
    if (!words.empty() && place_in("am; pm; a.m.; p.m.; a.; p.; m.", word))
      words.back() += word;
    else if (!follows_clock || !place_in("h; hrs; hrs.; horas", word))
      words.emplace_back(word);
  }
  return words;
}

Days days_named(std::string_view word) {
  if (place_in("weekend; weekends", word)) return 0b1100000;
  if (word.ends_with('.')) word.remove_suffix(1);
  const Days day = day_called(word);
  return day == 0 && word.ends_with('s') ? day_called(word.substr(0, word.size() - 1)) : day;
}

/// Gathers the days and the hours of one item of a list.
class TimesReader {
 public:
  [[nodiscard]] bool add(std::string_view word) {
    const bool was_in_range =
        std::exchange(in_range_, place_in("-; to; through; a; al; hasta", word).has_value());
    if (const Days days = days_named(word); days != 0) {
      add_days(days, was_in_range);
    } else if (const auto clock = parse_clock(word)) {
      if (clocks_.empty()) first_side_ = side_;
      clocks_.push_back(*clock);
      last_day_ = 0;
    } else if (place_in("after; from; despues; desde; partir", word)) {
      side_ = Side::after;
    } else if (place_in("before; until; antes; hasta", word)) {
      side_ = Side::before;
    } else if (!in_range_) {
      return place_in("on; during; between; and; the; durante; entre; y; de; del; el; la; las; los", word)
          .has_value();
    }
    return true;
  }

  [[nodiscard]] std::optional<Meeting> finish() const {
    const auto days = static_cast<Days>(days_ != 0 ? days_ : every_day);
    if (clocks_.empty() && days_ != 0) return Meeting{days, 0, minutes_in_day};
    const ClockReading midnight{0, ClockReading::Half::full};
    std::optional<ClockSpan> span;
    if (clocks_.size() == 2 && first_side_ != Side::before) span = share_half({clocks_[0], clocks_[1]});
    if (clocks_.size() == 1 && first_side_ == Side::after) span = {clocks_[0], midnight};
    if (clocks_.size() == 1 && first_side_ == Side::before) span = {midnight, clocks_[0]};
    if (!span || !is_clear(span->start) || !is_clear(span->end)) return std::nullopt;
    const int end = span->end.minute == 0 ? minutes_in_day : span->end.minute;
    if (end <= span->start.minute) return std::nullopt;
    return Meeting{days, static_cast<Minute>(span->start.minute), static_cast<Minute>(end)};
  }

 private:
  enum class Side : std::uint8_t { unsaid, after, before };

  /// A range may go round the end of the week.
  void add_days(Days days, bool ends_range) {
    for (unsigned day = last_day_; ends_range && day != 0 && (day & days) == 0;
         day = (day << 1 | day >> 6) & every_day)
      days_ |= day;
    days_ |= days;
    last_day_ = days;
    side_ = Side::unsaid;
  }

  unsigned days_ = 0;
  Days last_day_ = 0;
  bool in_range_ = false;
  Side side_ = Side::unsaid;
  Side first_side_ = Side::unsaid;
  std::vector<ClockReading> clocks_;
};

}  // namespace

std::string as_typed_plainly(std::string_view text) {
  constexpr std::u32string_view spaces = U"\t\r\n\u00a0\u2009\u202f";
  constexpr std::u32string_view dashes = U"\u2011\u2013\u2014";
  std::string plain;
  while (!text.empty()) {
    const auto [code, size] = first_character(text);
    if (spaces.find(code) != spaces.npos)
      plain += ' ';
    else
      plain += dashes.find(code) != dashes.npos ? "-" : text.substr(0, size);
    text.remove_prefix(size);
  }
  return plain;
}

std::optional<Block> parse_spoken_times(std::string_view text) {
  Block all;
  for (const std::string_view item : split_list(text)) {
    TimesReader reader;
    for (const std::string& word : words_of_times(item))
      if (!reader.add(word)) return std::nullopt;
    const std::optional<Meeting> meeting = reader.finish();
    if (!meeting) return std::nullopt;
    unite(all, *meeting);
  }
  return all.empty() ? std::nullopt : std::optional(all);
}

std::optional<Minute> parse_clear_time(std::string_view text) {
  const auto clock = parse_clock(text);
  if (!clock || !is_clear(*clock)) return std::nullopt;
  return static_cast<Minute>(clock->minute);
}

}  // namespace horario::detail
