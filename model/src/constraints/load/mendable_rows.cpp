// The rows of a rule on short days, or on the gaps of a week.
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "constraints/load/load_rows.hpp"

namespace horario::detail {
namespace {

/// Terms for the events that have a meeting on `day` which passes `test`.
class DayTerms {
 public:
  DayTerms(const LoadRule& rule, Scope week, int day, const Instance& instance)
      : instance_(instance), day_(day) {
    for (const Event event : events_of(week))
      open_.emplace_back(event, instance.times_with(rule.teacher, event));
  }

  template <class Test>
  [[nodiscard]] std::vector<LinearModel::Term> where(int weight, Test test) const {
    std::vector<LinearModel::Term> terms;
    for (const auto& [event, open] : open_) {
      ValueSet times(open.width());
      open.for_each([&](Time time) {
        for (const Meeting& meeting : instance_.times.block(time))
          if ((meeting.days >> day_ & 1) != 0 && test(meeting)) times.insert(time);
      });
      if (!times.empty()) terms.push_back({event, times, weight});
    }
    return terms;
  }

  /// The minutes at which a meeting starts, or if `ends` also those at which one ends.
  [[nodiscard]] std::set<int> edges(bool ends) const {
    std::set<int> all;
    static_cast<void>(where(0, [&](const Meeting& meeting) {
      all.insert({meeting.start, ends ? meeting.end : meeting.start});
      return false;
    }));
    return all;
  }

 private:
  const Instance& instance_;
  int day_;
  std::vector<std::pair<Event, ValueSet>> open_;
};

constexpr auto any_meeting = [](const Meeting&) { return true; };

/// A day that is used has enough stretches that are, each of which needs a meeting.
void add_short_day_rows(const LoadRule& rule, const DayTerms& day, const std::string& name,
                        LinearModel& model) {
  LinearModel::Row row{rule.origin, name, {}, 0, {{"y_" + name, day.where(1, any_meeting), {}, rule.amount}}};
  const std::set<int> edges = day.edges(true);
  for (auto edge = edges.begin(); std::next(edge) != edges.end(); ++edge) {
    const std::string stretch = name + '_' + std::to_string(*edge);
    row.flags.push_back({"y_" + stretch, {}, {}, *edge - *std::next(edge)});
    model.rows.push_back({rule.origin,
                          stretch,
                          day.where(-1, [&](const Meeting& m) { return m.start <= *edge && *edge < m.end; }),
                          0,
                          {{"y_" + stretch, {}}}});
  }
  model.rows.push_back(std::move(row));
}

/// Adds to `total` the runs of the day, less one if it has any. A run starts where no earlier meeting
/// reaches.
void add_gap_rows(const LoadRule& rule, const DayTerms& day, const std::string& name, LinearModel::Row& total,
                  LinearModel& model) {
  total.flags.push_back({"y_" + name, {}, {}, -1});
  model.rows.push_back({rule.origin, name, day.where(-1, any_meeting), 0, {{"y_" + name, {}}}});
  for (const int start : day.edges(false)) {
    const std::string run = name + '_' + std::to_string(start);
    total.flags.push_back({"y_" + run, {}});
    const auto earlier =
        day.where(-1, [&](const Meeting& m) { return m.start < start && start <= m.end + rule.gap; });
    for (const LinearModel::Term& term : day.where(1, [&](const Meeting& m) { return m.start == start; }))
      model.rows
          .emplace_back(LinearModel::Row{rule.origin,
                                         run + '_' + std::to_string(term.event + 1),
                                         earlier,
                                         0,
                                         {{"y_" + run, {}, {}, -1}}})
          .terms.push_back(term);
  }
}

}  // namespace

void add_mendable_rows(const LoadWeek& week, const std::string& name, LinearModel& model) {
  const LoadRule& rule = *week.rule;
  if (rule.shape() == Shape::general) return add_general_rows(week, name, model);
  // The rows bind a choice even if its members clash.
  if (week.is_choice) model.tightened.insert(rule.origin);
  LinearModel::Row gaps{rule.origin, name, {}, rule.amount};
  for (int number = 0; number < days_in_week; ++number) {
    const DayTerms day(rule, week.scope, number, model.instance);
    if (day.edges(false).empty()) continue;
    const std::string on_day = name + '_' + std::to_string(number + 1);
    if (rule.shape() == Shape::gaps)
      add_gap_rows(rule, day, on_day, gaps, model);
    else
      add_short_day_rows(rule, day, on_day, model);
  }
  if (!gaps.flags.empty()) model.rows.push_back(std::move(gaps));
}

}  // namespace horario::detail
