// Why a partial timetable leaves a section out.
#pragma once

#include <span>

#include <vector>

#include "explain/oracle.hpp"
#include "instance/assignment.hpp"
#include "tasks/conflict.hpp"

namespace horario::detail {

/// By a `cause` of the impossible `semester`, which holds `own` and otherwise only sections that are placed.
/// Empty if the cause is too vague.
[[nodiscard]] Text reason_by_cause(const Semester& semester, const Conflict& cause, std::span<const Id> own,
                                   Oracle& oracle);

/// By what is in the way at the `places` of the others. This proves nothing, but is quick.
class Obstacles {
 public:
  Obstacles(const CompiledSemester& compiled, const std::vector<Place>& places);

  [[nodiscard]] Text reason(std::span<const Id> own);

  /// The classes of `own`, and those that are placed and share a hard constraint with one, the smallest
  /// constraints first.
  [[nodiscard]] std::vector<Event> nearby(std::span<const Id> own) const;

 private:
  const CompiledSemester& compiled_;
  Assignment assignment_;
  Blockers blockers_;
  std::vector<std::vector<Event>> scopes_;  ///< Those that are small, the smallest first.
  Lists<Id> scopes_of_;
};

}  // namespace horario::detail
