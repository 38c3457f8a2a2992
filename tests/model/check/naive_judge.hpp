// The rules once more, as slowly and plainly as they can be put: minute by minute, and week by week.
#pragma once

#include <algorithm>
#include <bitset>
#include <horario/model/check.hpp>
#include <map>
#include <set>

namespace horario::testing {

using KindCounts = std::map<std::string, int>;

inline KindCounts count_kinds(const Report& report) {
  KindCounts counts;
  for (const Violation& violation : report.violations) ++counts[violation.kind];
  return counts;
}

/// Judges a timetable in which every section is placed and every pinned room is filled in.
class NaiveJudge {
 public:
  KindCounts counts;
  double cost = 0;
  std::vector<std::map<Id, double>> cheapest;  ///< By cohort; a stranded section has no entry.

  NaiveJudge(const Semester& semester, const Timetable& timetable)
      : semester_(semester), at_(timetable.placements) {
    for (const Placement& placement : at_) minutes_.push_back(minutes_of(placement.block));
    for (Id a = 0; a < at_.size(); ++a) {
      judge_block(a);
      judge_absences(a);
      for (Id b = 0; b < a; ++b) judge_pair(a, b);
    }
    for (Id label = 0; label < semester.meets_with.size(); ++label) judge_class(label);
    for (const Cohort& cohort : semester.cohorts) judge_cohort(cohort);
    for (Id professor = 0; professor < semester.professors.size(); ++professor) {
      std::vector<Id> week;
      for (Id a = 0; a < at_.size(); ++a) {
        if (teaches(professor, a)) week.push_back(a);
      }
      cost += semester.weights.professor * week_cost(week);
    }
  }

  [[nodiscard]] bool clash(Id a, Id b) const {
    return !one_class(a, b) && (section(a).weeks & section(b).weeks) != 0 &&
           (minutes_[a] & minutes_[b]).any();
  }

  [[nodiscard]] double week_cost(const std::vector<Id>& week) const {
    const Weights& weights = semester_.weights;
    Minutes busy;
    for (const Id a : week) busy |= minutes_[a];
    double total = 0;
    for (std::size_t day = 0; day < 7; ++day) {
      if ((busy >> day * 1440 << 6 * 1440).none()) continue;
      int taught = 0;
      int gap = 0;
      for (std::size_t minute = 0; minute < 1440; ++minute) {
        if (!busy[day * 1440 + minute]) {
          ++gap;
          continue;
        }
        if (taught++ > 0 && gap > weights.passing) total += weights.idle * gap;
        gap = 0;
      }
      total += weights.day * (day < 5 ? 1 : weights.weekend) +
               weights.excess * std::max(0, taught - weights.long_day);
    }
    return total;
  }

 private:
  using Minutes = std::bitset<7 * 1440>;

  static Minutes minutes_of(const Block& block) {
    Minutes minutes;
    for (const Meeting& meeting : block) {
      for (int day = 0; day < 7; ++day) {
        for (int minute = meeting.start; (meeting.days >> day & 1) != 0 && minute < meeting.end; ++minute) {
          minutes.set(static_cast<std::size_t>(day) * 1440 + static_cast<std::size_t>(minute));
        }
      }
    }
    return minutes;
  }

  [[nodiscard]] const Section& section(Id a) const { return semester_.sections[a]; }
  [[nodiscard]] bool one_class(Id a, Id b) const {
    return section(a).meets_with && section(a).meets_with == section(b).meets_with;
  }
  [[nodiscard]] bool teaches(Id professor, Id a) const {
    return std::count(section(a).professors.begin(), section(a).professors.end(), professor) > 0;
  }

  [[nodiscard]] std::vector<const Window*> windows_of(Id a, bool only_fitting) const {
    std::vector<const Window*> windows;
    for (const Window& window : semester_.windows) {
      if (!section(a).term || section(a).term < window.first_term || section(a).term > window.last_term)
        continue;
      if (!only_fitting || (minutes_[a] & ~minutes_of({window.span})).none()) windows.push_back(&window);
    }
    return windows;
  }

  void judge_block(Id a) {
    Placement pin{section(a).pin, section(a).room};
    for (Id b = 0; b < at_.size(); ++b) {
      if (one_class(a, b) && pin.block.empty()) pin.block = section(b).pin;
      if (one_class(a, b) && pin.room.empty()) pin.room = section(b).room;
    }
    if ((!pin.block.empty() && pin.block != at_[a].block) || (!pin.room.empty() && pin.room != at_[a].room))
      ++counts["pin"];
    if (!pin.block.empty()) return;
    bool suits = section(a).structures.empty();
    for (const Id structure : section(a).structures) {
      for (const Id block : semester_.structures[structure].blocks)
        suits |= semester_.blocks[block] == at_[a].block;
    }
    if (!suits) ++counts["structure"];
    if (!windows_of(a, false).empty() && windows_of(a, true).empty()) ++counts["window"];
  }

  void judge_absences(Id a) {
    bool forbidden = false;
    for (const Unavailable& row : semester_.unavailable) {
      const bool concerned = row.professor ? teaches(*row.professor, a) : row.room == at_[a].room;
      if (!concerned || (minutes_[a] & minutes_of({row.span})).none()) continue;
      cost += row.cost.value_or(0);
      forbidden |= !row.cost;
    }
    if (forbidden) ++counts["unavailable"];
  }

  void judge_pair(Id a, Id b) {
    if (!clash(a, b)) return;
    const Ids& professors = section(a).professors;
    if (std::any_of(professors.begin(), professors.end(), [&](Id id) { return teaches(id, b); }))
      ++counts["professor"];
    if (!at_[a].room.empty() && at_[a].room == at_[b].room) ++counts["room"];
  }

  void judge_class(Id label) {
    const Placement* first = nullptr;
    for (Id a = 0; a < at_.size(); ++a) {
      if (section(a).meets_with != label) continue;
      if (first == nullptr) first = &at_[a];
      if (*first != at_[a]) ++counts["pin"];
    }
  }

  void list_weeks(const Cohort& cohort, std::vector<Id>& week) {
    if (week.size() == cohort.courses.size()) {
      const double price = week_cost(week);
      for (const Id a : week) {
        double& least = cheapest.back().try_emplace(a, price).first->second;
        least = std::min(least, price);
      }
      return;
    }
    for (const Id a : cohort.courses[week.size()]) {
      if (std::any_of(week.begin(), week.end(), [&](Id b) { return clash(a, b); })) continue;
      week.push_back(a);
      list_weeks(cohort, week);
      week.pop_back();
    }
  }

  void judge_cohort(const Cohort& cohort) {
    cheapest.emplace_back();
    std::vector<Id> week;
    list_weeks(cohort, week);
    std::size_t open = 0;
    std::map<const Window*, std::set<const Ids*>> relying;
    for (const Ids& course : cohort.courses) {
      open += course.size();
      for (const Id a : course) {
        const std::vector<const Window*> fitting = windows_of(a, true);
        const auto limited = [](const Window* window) { return window->limit.has_value(); };
        if (!fitting.empty() && std::all_of(fitting.begin(), fitting.end(), limited))
          relying[fitting[0]].insert(&course);
      }
    }
    if (cheapest.back().size() < open) ++counts["cohort"];
    for (const auto& entry : cheapest.back()) cost += entry.second / static_cast<double>(open);
    for (const auto& [window, courses] : relying) {
      if (static_cast<int>(courses.size()) > window->limit) ++counts["limit"];
    }
  }

  const Semester& semester_;
  std::vector<Placement> at_;
  std::vector<Minutes> minutes_;
};

}  // namespace horario::testing
