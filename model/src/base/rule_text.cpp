#include "base/rule_text.hpp"

#include <fmt/core.h>

#include "base/describe.hpp"

namespace horario::detail {

std::string cite_rule(const Rule& rule) {
  std::string name(rule_names[static_cast<std::size_t>(rule.kind)]);
  if (const std::size_t at = name.find('N'); at != std::string::npos)
    name.replace(at, 1, fmt::format("{:g}", rule.amount / (is_in_hours(rule.kind) ? 60.0 : 1.0)));
  if (rule.kind == Rule::Kind::min_gap || rule.kind == Rule::Kind::lunch)
    name += fmt::format(" of {} minutes", rule.amount);
  if (rule.kind == Rule::Kind::lunch)
    name += fmt::format(" within {}–{}", format_time(rule.span.start), format_time(rule.span.end));
  return fmt::format("\"{}\" for {}{}", name, rule.subject,
                     rule.row == 0 ? "" : fmt::format(" (rules, row {})", rule.row));
}

}  // namespace horario::detail
