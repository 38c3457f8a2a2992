// Finds what an impossible answer rests on, and has it stated as a program.
#include "lp/proof.hpp"

#include <horario/model/write.hpp>
#include <numeric>
#include <stdexcept>

#include "api/answer.hpp"
#include "explain/seats.hpp"
#include "tasks/seats.hpp"

namespace horario {
namespace {

/// All the sections, if the answer names none.
std::vector<Id> cause_of(const Semester& semester, const Explanation& explanation) {
  std::vector<Id> cause = explanation.conflict;
  cause.insert(cause.end(), explanation.involved.begin(), explanation.involved.end());
  if (!cause.empty()) return cause;
  cause.resize(semester.sections.size());
  std::iota(cause.begin(), cause.end(), Id{0});
  return cause;
}

}  // namespace

std::optional<std::string> proof_to_lp(const Semester& semester, const SolveOptions& options,
                                       const Answer& answer) {
  if (answer.status != Status::impossible)
    throw std::invalid_argument("horario: only an impossible answer has a proof");
  const Semester held = options.from ? detail::with_locks_kept(semester, *options.from) : semester;
  if (!held.students.empty()) {
    const detail::CompiledSemester compiled(held, detail::CompiledSemester::Repeats::kept, false);
    std::vector<detail::Choice> seats;
    for (const detail::Shortage& shortage : detail::find_seats(compiled.demand, seats))
      if (shortage.proved())
        return detail::proof_of_too_few_seats(held, detail::sections_short(compiled, shortage));
  }
  return detail::proof_of_conflict(held, cause_of(held, answer.explanation));
}

}  // namespace horario
