// Events that should each have another just before or after them.
#include <bit>

#include "constraints/plain_terms.hpp"

namespace horario::detail {
namespace {

double price_isolated(const Isolation& rule, Scope scope, const Assignment& assignment) {
  std::array<std::uint64_t, days_in_week> busy{};
  int isolated = 0;
  for (const Member& member : scope) {
    if (const Span& span = assignment.seat(member.event).span; assignment.placed(member.event))
      busy[std::countr_zero(span.days)] |= std::uint64_t{1} << span.start;
    else
      isolated -= 2;  // It may yet come between two.
  }
  for (const std::uint64_t day : busy) isolated += std::popcount(day & ~(day << 1) & ~(day >> 1));
  return rule.cost * std::max(0, isolated);
}

}  // namespace

Kind isolation(Batch<Isolation> batch) {
  return std::make_unique<PlainTerms<Isolation, price_isolated>>(std::move(batch));
}

}  // namespace horario::detail
