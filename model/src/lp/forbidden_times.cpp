#include "lp/forbidden_times.hpp"

#include <algorithm>
#include <horario/model/check.hpp>
#include <string>
#include <vector>

#include "base/rule_text.hpp"

namespace horario::detail {
namespace {

/// The most timetables that the checker is shown for one rule.
constexpr double most_checks = 50'000;

class RuleLister {
 public:
  RuleLister(const CompiledSemester& compiled, Id rule, std::vector<Event> events, LinearModel& model)
      : compiled_(compiled),
        origin_{Origin::rule, rule},
        events_(std::move(events)),
        model_(model),
        of_rooms_(is_about_rooms(compiled.semester.rules[rule])),
        alone_(compiled.semester) {
    alone_.rules = {compiled.semester.rules[rule]};
    alone_.cohorts.clear();
    // A link binds only if the section that it names has some time, so every class gets one.
    const Instance& instance = compiled.instance;
    places_.resize(instance.events);
    for (Event event = 0; event < instance.events; ++event)
      instance.for_each_time(event, [&](const Option& time) {
        places_[event] = {time.id, instance.rooms_of(event).front().id};
      });
  }

  /// For each choice of times for all but the last event, one row forbids those of the last that break the
  /// rule. If it is about rooms, that is so for each choice of those too.
  void list_from(std::size_t next) {
    const std::span<const Option> rooms = compiled_.instance.rooms_of(events_[next]);
    for (const Option& room : of_rooms_ ? rooms : rooms.first(1)) {
      places_[events_[next]].room = room.id;
      list_times(next);
    }
  }

 private:
  [[nodiscard]] std::vector<Id> room_of(Event event) const {
    return of_rooms_ ? std::vector{places_[event].room} : std::vector<Id>();
  }

  void list_times(std::size_t next) {
    const Event event = events_[next];
    const bool is_last = next + 1 == events_.size();
    ValueSet breaking(compiled_.width());
    compiled_.instance.for_each_time(event, [&](const Option& time) {
      places_[event].time = time.id;
      if (!is_last)
        list_from(next + 1);
      else if (is_broken())
        breaking.insert(time.id);
    });
    if (breaking.empty()) return;
    const std::string name = "rule_" + std::to_string(origin_.id + 1) + '_' + std::to_string(++rows_);
    LinearModel::Row row{origin_, name, {{event, breaking, 1, room_of(event)}}, static_cast<int>(next)};
    for (const Event earlier : std::span(events_).first(next))
      row.terms.push_back(
          {earlier, ValueSet(compiled_.width(), {places_[earlier].time}), 1, room_of(earlier)});
    model_.rows.push_back(std::move(row));
  }

  [[nodiscard]] bool is_broken() const {
    const Report report = check(alone_, compiled_.timetable(places_));
    return std::ranges::count(report.violations, "rule", &Violation::kind) != 0;
  }

  const CompiledSemester& compiled_;
  Origin origin_;
  std::vector<Event> events_;
  LinearModel& model_;
  bool of_rooms_;
  Semester alone_;  ///< With no other rule.
  std::vector<Place> places_;
  std::size_t rows_ = 0;
};

}  // namespace

bool forbid_breaking_times(const CompiledSemester& compiled, Id rule, LinearModel& model) {
  std::vector<Event> events;
  for (const Ids& course : compiled.semester.rules[rule].courses)
    for (const Id id : with_their_parts(compiled.semester, {course.data(), course.size()}))
      events.push_back(compiled.class_of(id));
  sort_unique(events);
  double checks = 1;
  for (const Event event : events) {
    checks *= static_cast<double>(compiled.instance.count_times(event));
    if (is_about_rooms(compiled.semester.rules[rule]))
      checks *= static_cast<double>(compiled.instance.rooms_of(event).size());
  }
  if (checks > most_checks) return false;
  if (!events.empty()) RuleLister(compiled, rule, std::move(events), model).list_from(0);
  return true;
}

}  // namespace horario::detail
