// A rule for each professor or cohort that a row names, on those of their sections that it selects.
#pragma once

#include <memory>
#include <vector>

#include "read/cells/rule_phrase.hpp"

namespace horario::detail {

/// The sections that the `courses` and `tags` of a row name, with all their parts.
struct Selection {
  std::vector<Ids> entries{};  ///< Those that a rule on pairs sets against each other.
  bool is_listed =
      false;    ///< Whether the row lists the entries, and they are not just the sections of a tag.
  Text name{};  ///< Empty if the row names none, and so selects all.
};

class RuleSubjects {
 public:
  /// The rules go to `semester`.
  RuleSubjects(Semester& semester, const RulePhrase& phrase, const Selection& selection);

  /// For a row that names nobody.
  void add_for_sections();
  /// `taught` are the sections that they have or may have.
  void add_for_professor(Id professor, const Ids& taught, bool as_everyone);
  void add_for_cohort(Id id);

 private:
  [[nodiscard]] bool selects(Id section) const { return selected_.empty() || selected_[section]; }
  [[nodiscard]] bool has_sides() const;
  /// `own` are someone's sections, course by course.
  void add(Rule rule, Text subject, const std::vector<Ids>& own);
  void add_edges(Rule rule, const std::vector<Ids>& own);

  Semester& semester_;
  const RulePhrase& phrase_;
  const Selection& selection_;
  std::vector<bool> selected_;
  std::shared_ptr<const std::vector<Ids>> among_;
};

/// At least the number of ways to make a week of the cohort, times apart.
[[nodiscard]] double most_weeks_of(const Semester& semester, const Cohort& cohort);

}  // namespace horario::detail
