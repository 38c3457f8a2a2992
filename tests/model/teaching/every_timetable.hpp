// Every timetable of a tiny semester, whole or partial, by showing each to the checker.
#pragma once

#include <algorithm>
#include <horario/model.hpp>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/parts.hpp"
#include "model/teaching/any_mix.hpp"
#include "support/brute_force.hpp"

namespace horario::testing::teaching {

struct Scored {
  Timetable timetable;  ///< With the best enrolments.
  double score;
};

class EveryTimetable {
 public:
  explicit EveryTimetable(Semester source) : semester(std::move(source)), unenrolled_(semester) {
    unenrolled_.students.clear();
    for (Id id = 0; id < semester.sections.size(); ++id) list_options(id);
  }

  /// About how many times `search` asks the checker.
  [[nodiscard]] double effort() const {
    double count = 1;
    for (Id id = 0; id < options_.size(); ++id)
      count *= is_bystander(id) ? 1.02 : static_cast<double>(options_[id].size() + 1);
    return count;
  }

  void search() {
    Timetable timetable;
    timetable.placements.resize(semester.sections.size());
    if (!semester.students.empty()) list_enrolments();
    extend(0, timetable, [this](const Timetable& one) { judge(one); });
  }

  /// Every timetable that breaks no rule but `missing`, without enrolments.
  [[nodiscard]] std::vector<Timetable> partial_timetables() const {
    std::vector<Timetable> all;
    Timetable timetable;
    timetable.placements.resize(semester.sections.size());
    extend(0, timetable, [&](const Timetable& one) {
      if (only_misses(check(unenrolled_, one))) all.push_back(one);
    });
    return all;
  }

  /// A section in parts counts once.
  [[nodiscard]] std::size_t count_placed(const Timetable& timetable) const {
    std::size_t placed = 0;
    for (Id id = 0; id < semester.sections.size(); id = detail::end_of_parts(semester, id))
      placed += timetable.placements[id].block.empty() ? 0 : 1;
    return placed;
  }

  [[nodiscard]] bool is_bystander(Id id) const { return semester.sections[id].course == bystander; }

  Semester semester;
  std::vector<Scored> valid;
  std::size_t most_placed = 0;  ///< With parts, and sections that meet with each other, together.

 private:
  using Option = std::pair<Placement, std::optional<Id>>;

  static bool breaks(const Report& report, std::initializer_list<std::string_view> kinds) {
    return std::ranges::any_of(report.violations,
                               [&](const Violation& v) { return std::ranges::count(kinds, v.kind) != 0; });
  }

  static bool only_misses(const Report& report) {
    return std::ranges::all_of(report.violations, [](const Violation& v) { return v.kind == "missing"; });
  }

  void list_options(Id id) {
    const Section& section = semester.sections[id];
    std::vector<std::optional<Id>> professors{std::nullopt};
    if (detail::is_vacant(section)) professors.assign(section.candidates.begin(), section.candidates.end());
    std::vector<Option>& own = options_.emplace_back();
    for (const Placement& placement : candidate_placements(semester, section))
      for (const std::optional<Id> professor : professors) {
        Timetable alone;
        alone.placements.resize(semester.sections.size());
        alone.placements[id] = placement;
        if (professor) alone.appointments = {{id, *professor}};
        if (!breaks(check(unenrolled_, alone),
                    {"structure", "window", "pin", "unavailable", "room_fit", "candidate"}))
          own.emplace_back(placement, professor);
      }
  }

  /// Whether they hold depends on no time, so any will do.
  void list_enrolments() {
    std::vector<std::vector<Enrolment>> all{{}};
    for (Id student = 0; student < semester.students.size(); ++student)
      for (int one = 0; one < semester.students[student].count; ++one) {
        for (auto& some : all) some.push_back({student, 1, {}});
        for (const std::string& course : semester.students[student].courses)
          for (const auto& some : std::exchange(all, {}))
            for (Id id = 0; id < semester.sections.size(); id = detail::end_of_parts(semester, id))
              if (semester.sections[id].course == course)
                all.emplace_back(some).back().sections.push_back(id);
      }
    Timetable anywhere;
    anywhere.placements.assign(semester.sections.size(), {semester.blocks.front(), ""});
    for (const auto& some : all) {
      anywhere.enrolments = some;
      if (!breaks(check(semester, anywhere), {"enrolment", "seats", "missing"})) enrolments_.push_back(some);
    }
  }

  [[nodiscard]] bool splits_a_unit(const Timetable& timetable, Id id) const {
    const Section& own = semester.sections[id];
    for (Id other = 0; other < id; ++other)
      if (const Section& theirs = semester.sections[other];
          ((own.part_of && own.part_of == theirs.part_of) ||
           (own.meets_with && own.meets_with == theirs.meets_with)) &&
          timetable.placements[id].block.empty() != timetable.placements[other].block.empty())
        return true;
    return false;
  }

  template <class Visit>
  void extend(Id id, Timetable& timetable, const Visit& visit) const {
    if (id == semester.sections.size()) return visit(timetable);
    if (!is_bystander(id) && !splits_a_unit(timetable, id)) extend(id + 1, timetable, visit);
    for (const auto& [placement, professor] : options_[id]) {
      timetable.placements[id] = placement;
      if (professor) timetable.appointments.push_back({id, *professor});
      if (!splits_a_unit(timetable, id)) extend(id + 1, timetable, visit);
      if (professor) timetable.appointments.pop_back();
    }
    timetable.placements[id] = {};
  }

  void judge(Timetable timetable) {
    const std::size_t placed = count_placed(timetable);
    const bool whole =
        std::ranges::none_of(timetable.placements, [](const Placement& one) { return one.block.empty(); });
    if (!whole && placed <= most_placed) return;
    const Report report = check(unenrolled_, timetable);
    if (!only_misses(report)) return;
    most_placed = placed;
    if (whole && semester.students.empty()) valid.push_back({timetable, report.score(semester.style)});
    if (!whole || enrolments_.empty()) return;
    Scored best{{}, std::numeric_limits<double>::max()};
    for (const auto& some : enrolments_) {
      timetable.enrolments = some;
      const Report enrolled = check(semester, timetable);
      if (enrolled.score(semester.style) < best.score) best = {timetable, enrolled.score(semester.style)};
      if (enrolled.students.conflicts == 0) break;
    }
    valid.push_back(std::move(best));
  }

  Semester unenrolled_;
  std::vector<std::vector<Option>> options_;
  std::vector<std::vector<Enrolment>> enrolments_;
};

/// Draws until the semester is small enough and, but for a few, has some timetable or nearly so.
inline EveryTimetable draw_mix(unsigned seed, bool whole_language = true) {
  for (unsigned draw = seed;; draw += 1'000'003) {
    EveryTimetable all(Mixer(draw).make(whole_language));
    if (all.effort() > (all.semester.students.empty() ? 2'500 : 700) || all.effort() < 8) continue;
    all.search();
    if (!all.valid.empty() || seed % 3 == 0) return all;
  }
}

}  // namespace horario::testing::teaching
