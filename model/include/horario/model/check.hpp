// The checker. It shares no code with the engine or the solver, so that it can judge them.
#pragma once

#include <horario/model/detail/bindings.hpp>
#include <horario/model/timetable.hpp>
#include <optional>
#include <string>
#include <vector>

namespace horario {

struct Violation {
  std::string kind;  ///< `professor`, `cohort`, ...
  std::string message;
  std::vector<Id> sections;
  Text wording{};       ///< Of `message`, for other languages.
  std::string group{};  ///< The English name of the cohort or curriculum that it is of, if it is of one.

  static constexpr std::tuple bound_members{&Violation::kind, &Violation::message, &Violation::sections};
};

/// What a check had to go by.
struct Coverage {
  std::size_t sections = 0;  ///< However many parts each has.
  std::size_t timed = 0;
  std::size_t professors = 0;  ///< Of sections with a time, as are the rooms.
  std::size_t rooms = 0;
};

/// Of the students of a semester, each group by its count.
struct StudentFigures {
  std::int64_t count = 0;
  std::int64_t with_conflict = 0;
  std::int64_t conflicts = 0;       ///< Pairs of classes that one student has, and cannot attend both of.
  std::vector<int> conflicts_each;  ///< Of one student of each of the timetable's enrolments.
};

struct Report {
  /// Past 10,000 clashes of professors, or of rooms, only those that name a further section are listed.
  std::vector<Violation> violations;
  std::vector<Id> unscheduled;     ///< Sections with no time, in an audit.
  std::optional<double> cost;      ///< Only a valid timetable has one.
  std::optional<double> strain{};  ///< The same, under either style.
  std::size_t unlisted_professor_clashes = 0;
  std::size_t unlisted_room_clashes = 0;
  std::optional<Coverage> coverage{};  ///< `check` always fills it in.
  StudentFigures students{};

  [[nodiscard]] bool valid() const { return violations.empty(); }
  /// The number of violations, listed or not.
  [[nodiscard]] std::size_t count() const {
    return violations.size() + unlisted_professor_clashes + unlisted_room_clashes;
  }
  /// What the style goes by; 0 unless valid.
  [[nodiscard]] double score(std::optional<Style> style) const {
    return cost.value_or(0) + (style == Style::balanced ? strain.value_or(0) : 0);
  }
};

/// Every violation of `timetable`, and its cost and strain.
[[nodiscard]] Report check(const Semester& semester, const Timetable& timetable);

/// Audits the times already in the semester. A section with none is unscheduled, which is no violation.
/// Its students are enrolled as in `pinned_timetable`.
[[nodiscard]] Report check(const Semester& semester);

}  // namespace horario
