#include "compile/semester_unary.hpp"

#include "base/day_times.hpp"

namespace horario::detail {

ValueSet times_against(const Rule& rule, const Times& times) {
  const auto breaks_it = [&](const Meeting& meeting) {
    const int end = rule.kind == Rule::Kind::starts_during ? meeting.start + 1 : meeting.end;
    for (int day = 0; day < days_in_week; ++day)
      if (has_day(meeting.days, day) && minutes_besides(rule.during, day, meeting.start, end) != 0)
        return true;
    return false;
  };
  ValueSet against(times.size());
  for (Time time = 0; time < times.size(); ++time)
    if (std::ranges::any_of(times.block(time), breaks_it)) against.insert(time);
  return against;
}

}  // namespace horario::detail
