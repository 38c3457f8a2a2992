// When each section runs, and which pinned sections may overlap.
#include <map>
#include <numeric>
#include <optional>
#include <set>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

#include "base/locks.hpp"
#include "compile/semester.hpp"

namespace horario::detail {
namespace {

/// Which of the sections' dates and calendar terms could keep any two apart.
struct WhatMatters {
  bool dates;
  bool terms;
};

WhatMatters what_matters(const std::vector<Section>& sections) {
  DateRange common;
  std::string_view first_term;
  bool several_terms = false;
  bool term_without_dates = false;
  for (const Section& section : sections) {
    common = shared_dates(common, section.dates);
    if (section.calendar_term.empty()) continue;
    if (first_term.empty()) first_term = section.calendar_term;
    several_terms = several_terms || section.calendar_term != first_term;
    term_without_dates = term_without_dates || !is_dated(section.dates);
  }
  const bool terms = several_terms && term_without_dates;
  // Thirteen days hold a whole week from Monday to Sunday, in which every section runs in full.
  const bool share_a_week = std::int64_t{common.last} - common.first >= 2 * days_in_week - 2;
  return {.dates = terms || !share_a_week, .terms = terms};
}

/// What lets a pinned section overlap another: the same cross-list, or the same first part.
enum class Tie : std::uint8_t { cross_list, parts };

std::map<std::pair<Tie, Id>, std::vector<Id>> tied_pins(const Semester& semester) {
  std::map<std::pair<Tie, Id>, std::vector<Id>> tied;
  for (Id id = 0; id < semester.sections.size(); ++id) {
    const Section& section = semester.sections[id];
    if (!has_own_pin(section)) continue;
    if (section.cross_list) tied[{Tie::cross_list, *section.cross_list}].push_back(id);
    if (section.part_of) tied[{Tie::parts, *section.part_of}].push_back(id);
  }
  return tied;
}

}  // namespace

void CompiledSemester::add_seasons() {
  const WhatMatters matters = what_matters(semester.sections);
  const auto has_weeks = [](const Section& section) { return section.weeks != all_weeks; };
  if (matters.dates || std::ranges::any_of(semester.sections, has_weeks)) {
    std::map<std::string_view, Id> terms{{"", Season::no_term}};
    std::map<std::tuple<Weeks, DateRange, Id>, const Season*> known{
        {{all_weeks, {}, Season::no_term}, &all_term}};
    for (const Section& section : semester.sections) {
      Season season{.weeks = section.weeks};
      if (matters.dates) season.dates = section.dates;
      if (matters.terms) season.term = terms.try_emplace(section.calendar_term, terms.size()).first->second;
      const Season*& same = known[{season.weeks, season.dates, season.term}];
      if (same == nullptr) same = season.weeks == 0 ? &wildcard : &instance_.seasons.add(season);
      seasons_.push_back(same);
    }
  }
  if (!pins_.empty()) add_excuses();
  if (seasons_.empty()) return;
  instance_.plain = false;
  instance_.seasons_of = Lists<const Season*>(instance_.events, [this](auto add) {
    for (Id id = 0; id < seasons_.size(); ++id)
      if (seasons_[id] != &wildcard) add(class_of(id), seasons_[id]);
  });
}

void CompiledSemester::add_excuses() {
  std::map<Id, std::set<Id>> excused;
  const auto tied = tied_pins(semester);
  for (const auto& [tie, sections] : tied)
    for (const Id a : sections)
      for (const Id b : sections)
        if (class_of(a) != class_of(b) &&
            instance_.times.overlap(pins_[a], pins_[b], 0, shared_days(*season_of(a), *season_of(b))))
          excused[a].insert(b);
  if (excused.empty()) return;

  seasons_.resize(semester.sections.size(), &all_term);
  std::map<Id, Season*> own;
  for (const auto& entry : excused)
    seasons_[entry.first] = own[entry.first] = &instance_.seasons.add(*seasons_[entry.first]);
  for (const auto& [id, others] : excused) {
    std::vector<const Season*> seasons;
    for (const Id other : others) seasons.push_back(seasons_[other]);
    instance_.seasons.excuse(*own[id], std::move(seasons));
  }

  // A section that meets with others is a sitting with those alone, and its cross-list comes before its
  // parts.
  instance_.sittings.resize(instance_.events);
  std::iota(instance_.sittings.begin(), instance_.sittings.end(), 0);
  for (const auto& [tie, sections] : tied) {
    std::optional<Event> first;
    for (const Id id : sections) {
      const Section& section = semester.sections[id];
      if (section.meets_with || (tie.first == Tie::parts && section.cross_list)) continue;
      if (!first) first = class_of(id);
      instance_.sittings[class_of(id)] = *first;
    }
  }
}

}  // namespace horario::detail
