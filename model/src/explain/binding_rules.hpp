// The rules and input rows without which a conflict would not arise.
#pragma once

#include "explain/oracle.hpp"

namespace horario::detail {

struct BindingRule {
  enum class Kind : std::uint8_t {
    rule,
    unavailable,
    limit,
    windows,
    travel,
    link,
    rooms,
    room,
    candidates,
    cohort,
    professor
  };

  Kind kind;
  /// The house rule, unavailable row, window, travel row, cohort or professor; the section that has the link
  /// or the candidates; for `windows` and `room`, a section of
  /// that term or pinned room. `rooms` is the whole table.
  Id id;
  std::vector<Id> sections;  ///< Those it bears on.
  bool is_sure = true;       ///< False if the search for those that do not bind was cut short.

  [[nodiscard]] bool keeps_apart() const {
    return kind == Kind::room || kind == Kind::cohort || kind == Kind::professor;
  }
};

/// Lifts rules of the impossible `part` for as long as that leaves it impossible, and returns the
/// rest. Structures, pins and `meets with` are never lifted, since a section may be worse off without them.
[[nodiscard]] std::vector<BindingRule> find_binding_rules(const CompiledSemester& part, Oracle& oracle);

[[nodiscard]] inline bool governs(const Window& window, const Section& section) {
  return section.term && window.first_term <= *section.term && *section.term <= window.last_term;
}

/// The time that a section or one that it meets with is pinned to; empty if none.
[[nodiscard]] const Block& class_pin(const CompiledSemester& compiled, Id section);

}  // namespace horario::detail
