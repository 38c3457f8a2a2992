// Why a partial timetable leaves a section out.
#pragma once

#include <span>
#include <string>
#include <vector>
#include "explain/oracle.hpp"
#include "explain/units.hpp"
#include "instance/assignment.hpp"
#include "tasks/conflict.hpp"

namespace horario::detail {

/// By the `cause` of the impossible `remainder`, which is the timetable's sections and `own`, in the numbers
/// of the whole semester. Empty if the cause is too vague.
[[nodiscard]] std::string reason_by_cause(const Remainder& remainder, const Conflict& cause,
                                          std::span<const Id> own, Oracle& oracle);

/// By what is in the way at the `places` of the others. This proves nothing, but is quick.
class Obstacles {
 public:
  Obstacles(const CompiledSemester& compiled, const std::vector<Place>& places);

  [[nodiscard]] std::string reason(std::span<const Id> own);

 private:
  const CompiledSemester& compiled_;
  Assignment assignment_;
  Blockers blockers_;
};

}  // namespace horario::detail
