#include "base/rule_text.hpp"

#include <fmt/core.h>

#include "base/describe.hpp"
#include "base/wording.hpp"

namespace horario::detail {

Text cite_rule(const Rule& rule) {
  std::string name(rule_names[static_cast<std::size_t>(rule.kind)]);
  if (const std::size_t at = name.find('N'); at != std::string::npos)
    name.replace(at, 1, fmt::format("{:g}", rule.amount / (is_in_hours(rule.kind) ? 60.0 : 1.0)));
  // The name is what the user typed, and so is never translated.
  Text cited(name);
  if (rule.kind == Rule::Kind::min_gap) cited = tr_for("rule", "{} of {} minutes", name, rule.amount);
  if (rule.kind == Rule::Kind::lunch)
    cited = tr_for("rule", "{} of {} minutes within {}–{}", name, rule.amount, format_time(rule.span.start),
                   format_time(rule.span.end));
  return tr_for("rule", "\"{}\" for {}", cited, as_text(rule.subject, rule.wording)) +
         cite_table("rules", rule.row);
}

}  // namespace horario::detail
