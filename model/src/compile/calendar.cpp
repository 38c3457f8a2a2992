#include "compile/calendar.hpp"

#include <map>

#include "base/parts.hpp"
#include "instance/engine_parts.hpp"

namespace horario::detail {
namespace {

/// When some sections run. Those with dates go by them, and others by their calendar term too.
struct Season {
  DateRange dates;
  Weeks weeks;
  std::string_view term;

  friend auto operator<=>(const Season&, const Season&) = default;
};

/// The seasons that are running, in order.
using Concurrent = std::vector<Id>;

/// Adds the largest sets of `among`, which are sorted by first date, that share a date.
void add_moments(const std::vector<Season>& seasons, const Concurrent& among,
                 std::vector<Concurrent>& moments) {
  Concurrent running;
  for (const Id id : among) {
    const auto is_over = [&](Id other) { return seasons[other].dates.last < seasons[id].dates.first; };
    if (std::any_of(running.begin(), running.end(), is_over)) moments.push_back(running);
    std::erase_if(running, is_over);
    running.push_back(id);
  }
  moments.push_back(running);
}

std::vector<Concurrent> moments_of(const std::vector<Season>& seasons) {
  std::vector<std::string_view> terms{""};
  for (const Season& season : seasons)
    if (!is_dated(season.dates)) terms.push_back(season.term);
  sort_unique(terms);
  std::vector<Concurrent> moments;
  for (const std::string_view term : terms) {
    Concurrent last;
    for (Weeks week = 1; week != 0; week <<= 1) {
      Concurrent among;
      for (Id id = 0; id < seasons.size(); ++id) {
        const auto& [dates, weeks, own] = seasons[id];
        if ((weeks & week) != 0 && (own.empty() || own == term || (term.empty() && is_dated(dates))))
          among.push_back(id);
      }
      if (among != last) add_moments(seasons, last = among, moments);
    }
  }
  constexpr std::size_t most_compared = 1'000;
  for (std::size_t i = moments.size() <= most_compared ? moments.size() : 0; i-- > 0;) {
    const auto holds_it = [&](const Concurrent& other) {
      return &other != &moments[i] &&
             std::includes(other.begin(), other.end(), moments[i].begin(), moments[i].end());
    };
    if (std::any_of(moments.begin(), moments.end(), holds_it))
      moments.erase(moments.begin() + static_cast<std::ptrdiff_t>(i));
  }
  return moments;
}

/// A pinned section runs from its first meeting to its last, so one that starts on the day on which another
/// ends need not meet it.
Season season_of(const Section& section) {
  DateRange dates = section.dates;
  const Days days = days_of(section.pin);
  const auto meets_on = [&](std::int32_t date) { return (days_within({date, date}) & days) != 0; };
  if ((days_within(dates) & days) != 0) {
    while (dates.first != DateRange{}.first && !meets_on(dates.first)) ++dates.first;
    while (dates.last != DateRange{}.last && !meets_on(dates.last)) --dates.last;
  }
  return {dates, section.weeks, section.calendar_term};
}

}  // namespace

std::vector<Weeks> running_weeks(const Semester& semester) {
  const auto& sections = semester.sections;
  if (std::all_of(sections.begin(), sections.end(),
                  [](const Section& s) { return !is_dated(s.dates) && s.calendar_term.empty(); }))
    return {};
  std::map<Season, Weeks> sets;
  for (const Section& s : sections) sets[season_of(s)];
  std::vector<Season> seasons;
  for (const auto& entry : sets) seasons.push_back(entry.first);
  const std::vector<Concurrent> moments = moments_of(seasons);
  // Moments that must share a bit are neighbours, so that mostly single days, of different weekdays, do.
  const std::size_t bits = std::min<std::size_t>(moments.size(), 64);
  for (std::size_t bit = 0; bit < 64; ++bit)
    for (std::size_t i = bit % bits * moments.size() / bits; i < (bit % bits + 1) * moments.size() / bits;
         ++i)
      for (const Id id : moments[i]) sets[seasons[id]] |= Weeks{1} << bit;
  std::vector<Weeks> times;
  for (const Section& s : sections) times.push_back(sets[season_of(s)]);
  return times;
}

}  // namespace horario::detail
