#include "alternatives/alternatives.hpp"

#include "alternatives/difference.hpp"
#include "alternatives/scout.hpp"

namespace horario::detail {
namespace {

/// Offers candidates for one more place, from the cheapest source that gives a distant one.
class Vacancy {
 public:
  Vacancy(Scout& scout, const SolveOptions& options, const Run& run, const Bias& bias, std::size_t sections)
      : scout_(scout), list_(scout.shortlist()), options_(options), run_(run), bias_(bias) {
    // Repeating the whole of a chosen timetable costs a tenth more, so anything within a tenth may replace
    // it.
    toll_ = std::max(1.0, 0.1 * list_.chosen().front().cost / static_cast<double>(sections));
    const auto places = static_cast<double>(options.alternatives - list_.chosen().size());
    // With `from` few sections may differ, and they need less work than a whole semester.
    const double part =
        std::min(1.0, 20 * static_cast<double>(list_.wanted()) / static_cast<double>(sections));
    share_ = options.search.time_limit ? 1 / (places + 0.5) : 0.5 * part;
  }

  /// Returns true on a proof that no timetable differs from all those chosen.
  bool advertise() {
    if (options_.first) {
      if (!options_.from && open()) scout_.reseed();
    } else {
      if (!run_.stopped()) scout_.anneal(list_.chosen().front().values, toll_, share_, bias_);
      if (open()) scout_.anneal(list_.chosen().front().values, 5 * toll_, share_ / 2, bias_);
    }
    return relax();
  }

 private:
  [[nodiscard]] bool open() const { return list_.reach() < list_.wanted() && !run_.stopped(); }

  /// Bisects for the greatest distance, up to the one wanted, that the engine can reach.
  bool relax() {
    std::size_t beyond = list_.wanted() + 1;
    for (std::size_t distance = list_.wanted(); open() && list_.reach() + 1 < beyond;
         distance = (list_.reach() + beyond) / 2) {
      const engine::Result result = scout_.search(distance);
      if (result.status == Status::impossible && distance == 1) return true;
      if (result.status != Status::solved) {
        beyond = distance;
      } else if (!options_.first) {
        scout_.anneal(result.values, 25 * toll_, share_ / 4, bias_);
      }
    }
    return false;
  }

  Scout& scout_;
  const Shortlist& list_;
  const SolveOptions& options_;
  const Run& run_;
  const Bias& bias_;
  double toll_;
  double share_;
};

}  // namespace

void add_alternatives(const Choices& choices, std::span<const Value> best, const SolveOptions& options,
                      Run& run, const Bias& bias, Answer& answer) {
  if (options.alternatives < 2) return;
  const Semester& semester = choices.semester();
  if (semester.sections.empty()) {
    answer.no_more_alternatives = true;
    return;
  }
  const Likeness likeness(choices);
  Scout scout(choices, likeness, best, options, run);
  Shortlist& list = scout.shortlist();
  const Candidate original = list.chosen().front();

  const bool listed = scout.enumerate();
  bool refuted = false;
  while (list.chosen().size() < options.alternatives) {
    if (!listed) refuted = Vacancy(scout, options, run, bias, semester.sections.size()).advertise();
    if (list.reach() == 0) break;
    list.choose();
  }
  answer.no_more_alternatives = list.reach() == 0 && (listed || refuted);
  answer.statistics += scout.statistics();

  const Candidate& top = list.chosen().front();
  if (top.beats(original)) {
    answer.timetable = choices.timetable(top.values);
    answer.report = check(semester, answer.timetable);
    answer.moved = scout.moved(top.values);
    answer.optimal = false;
  }
  for (const Candidate& other : std::span(list.chosen()).subspan(1)) {
    Alternative alternative{choices.timetable(other.values), {}, {}};
    alternative.report = check(semester, alternative.timetable);
    alternative.difference =
        describe_difference(semester, answer, alternative, likeness.differing(other.look, top.look));
    answer.alternatives.push_back(std::move(alternative));
  }
}

}  // namespace horario::detail
