#include "edit/improver.hpp"

#include <horario/model/reports.hpp>

#include "api/answer.hpp"
#include "base/wording.hpp"
#include "edit/clearer.hpp"
#include "edit/error_text.hpp"
#include "explain/excerpt.hpp"

namespace horario::detail {
namespace {

std::size_t count_placed(const Timetable& timetable) {
  return std::ranges::count_if(timetable.placements,
                               [](const Placement& place) { return !place.block.empty(); });
}

}  // namespace

Improver::Improver(const Semester& semester, Timetable present, std::uint64_t seed, const Language& language,
                   std::function<void(Result)> done)
    : language_(language),
      thread_([this, &semester, seed, start = std::move(present),
               finish = std::move(done)](const std::stop_token& token) {
        SolveOptions options;
        options.search.seed = seed;
        options.search.stop = token;
        Result result;
        try {
          result = improve(semester, start, std::move(options));
        } catch (const InputError& error) {
          result.notice = tr("The solver failed: {}", error_text(error, language_));
        } catch (const std::exception& error) {
          result.notice = tr("The solver failed: {}", error.what());
        }
        finish(std::move(result));
      }) {}

Improver::Result Improver::improve(const Semester& semester, const Timetable& present, SolveOptions options) {
  Semester held = semester;
  pin_unlisted_rooms(held, present);
  if (!is_placeable(held))
    return {{},
            tr("Some sections have neither a structure nor a time in the semester, so it cannot be solved.")};
  options.partial = count_placed(present) != present.placements.size();
  options.progress = [this](const Progress& progress) {
    const std::scoped_lock lock(mutex_);
    progress_ = progress;
  };
  Answer answer = solve_around_locks(held, present, options);
  check_against(semester, answer);

  if (answer.status != Status::solved) {
    const Text why =
        combine("{}\n{}",
                answer.status == Status::impossible ? tr("No timetable keeps every rule and lock.")
                                                    : tr("No whole timetable was found."),
                as_text(answer.explanation.text, answer.explanation.wording));
    if (!answer.partial || count_placed(answer.timetable) <= count_placed(present)) return {{}, why};
    const Text unplaced(unplaced_to_text(semester, answer, language_));
    return {std::move(answer.timetable), why + "\n" + unplaced};
  }
  const Report before = check(semester, present);
  const double now = answer.report.score(semester.style);
  if (!before.valid())
    return {std::move(answer.timetable), tr("Every section has a place, and no rule is broken.")};
  if (const double was = before.score(semester.style); now < was - 1e-6)
    return {std::move(answer.timetable),
            tr("Improved from {} to {} points.", with_decimals(was, 0), with_decimals(now, 0))};
  return {{},
          answer.optimal ? tr("Nothing better exists with these locks, so nothing has moved.")
          : options.search.stop.stop_requested()
              ? tr("Stopped before anything better was found, so nothing has moved.")
              : tr("Nothing better was found, so nothing has moved. Another try may do better.")};
}

}  // namespace horario::detail
