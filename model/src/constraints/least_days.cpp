// Events that should be spread over some number of days.
#include <bit>

#include "constraints/plain_terms.hpp"

namespace horario::detail {
namespace {

double price_missing_days(const LeastDays& rule, Scope scope, const Assignment& assignment) {
  unsigned days = 0;
  int unplaced = 0;  // Each may yet add a day.
  for (const Member& member : scope) {
    days |= assignment.seat(member.event).span.days;
    unplaced += assignment.placed(member.event) ? 0 : 1;
  }
  return rule.cost * std::max(0, rule.days - std::popcount(days) - unplaced);
}

}  // namespace

Kind least_days(Batch<LeastDays> batch) {
  return std::make_unique<PlainTerms<LeastDays, price_missing_days>>(std::move(batch));
}

}  // namespace horario::detail
