#include "read/semester/rule_cells.hpp"

#include <fmt/core.h>

#include <cmath>

#include "base/day_times.hpp"
#include "base/describe.hpp"
#include "base/parts.hpp"
#include "base/rule_text.hpp"
#include "base/wording.hpp"
#include "read/cells/spoken_times.hpp"

namespace horario::detail {
namespace {

/// Whether the cell is filled and wanted. An error if it is only one of these.
bool rule_cell(const Record& record, Field field, bool wanted, const Text& what) {
  const bool filled = !record.text(field).empty();
  if (wanted && !filled)
    record.error(Field::rule, tr("has no \"{}\"", name_of(field)),
                 tr("Write {} in the column \"{}\"", what, name_of(field)));
  if (filled && !wanted)
    record.error(field, tr("means nothing for the rule \"{}\"", record.text(Field::rule)),
                 tr("Leave it blank"));
  return wanted && filled;
}

/// The amounts that a rule takes.
struct Amounts {
  int unit;  ///< What a 1 that is typed comes to.
  int least;
  int most;
  Text what;
};

// Translators: These follow "Write", and a place follows them.
std::optional<Amounts> amounts_of(const RulePhrase& phrase) {
  using enum Rule::Kind;
  const Rule& rule = phrase.rule;
  // Nought is more likely a slip than a rule, unless the words or the times say otherwise.
  const bool takes_none = phrase.number || !rule.during.empty() || rule.kind >= max_gaps;
  const int least = takes_none && rule.kind != lunch ? 0 : 1;
  if (rule.kind == min_days_apart || rule.kind == max_days_apart)
    return {{1, 0, days_in_week, tr("a number of days, like 2,")}};
  const bool is_gap = rule.kind == min_gap || rule.kind == max_gap || rule.kind == lunch;
  if (!is_gap && !is_count(rule.kind)) return std::nullopt;
  if (!is_gap && !bound_of(rule).quantity->has(Quantity::timed)) {
    if (bound_of(rule).counts("days")) return {{1, least, days_in_week, tr("a number of days from 1 to 7")}};
    if (rule.kind == max_gaps) return {{1, 0, minutes_in_day, tr("a number of gaps a week, like 0 or 2,")}};
    return {{1, 0, days_in_week * minutes_in_day, tr("a whole number, like 0 or 2,")}};
  }
  int days = 1;
  if (!is_gap && !bound_of(rule).each_day) days = days_in_week;
  if (!is_gap && bound_of(rule).quantity->has(Quantity::free_time)) days = 2;
  const int most = days * minutes_in_day;
  if (phrase.unit == RuleWords::Unit::minutes || (is_gap && phrase.unit == RuleWords::Unit::unsaid))
    return {{1, least, most, tr("a number of minutes from 1 to {}", most)}};
  return {{60, least, most,
           days == days_in_week ? tr("a number of hours up to 168, like 12 or 7.5,")
                                : tr("a number of hours up to {}, like 4 or 4.5,", 24 * days)}};
}

/// So that a message cites the number.
void fill_in_letter(std::string& name, double amount) {
  for (std::size_t at = 0; at < name.size(); ++at) {
    const bool is_alone = (at == 0 || name[at - 1] == ' ') && (at + 1 == name.size() || name[at + 1] == ' ');
    if (!is_alone || (name[at] != 'N' && name[at] != 'n')) continue;
    name.replace(at, 1, fmt::format("{:g}", amount));
    return;
  }
  if (!name.empty()) name += fmt::format(": {:g}", amount);
}

void read_amount(const Record& record, RulePhrase& phrase) {
  const std::optional<Amounts> amounts = amounts_of(phrase);
  const std::optional<double> in_cell = parse_amount(record.text(Field::amount));
  if (phrase.number && !amounts)
    return record.error(Field::rule, tr("has a number, and this rule takes none"),
                        tr("Leave the number out"));
  if (phrase.number && !record.text(Field::amount).empty() && in_cell != phrase.number)
    return record.error(Field::amount, tr("differs from the number in \"{}\"", record.text(Field::rule)),
                        tr("Leave it blank"));
  if (!phrase.number &&
      !rule_cell(record, Field::amount, amounts.has_value(), amounts ? amounts->what : Text()))
    return;
  if (!amounts) return;
  const double typed = phrase.number.value_or(in_cell.value_or(-1));
  const double amount = typed * amounts->unit;
  if (amount < amounts->least || amount > amounts->most ||
      (amounts->unit == 1 && amount != std::floor(amount)))
    return record.error(phrase.number ? Field::rule : Field::amount, tr("is no amount for this rule"),
                        tr("Write {} here", amounts->what));
  phrase.rule.amount = static_cast<int>(std::lround(amount));
  if (!phrase.number) fill_in_letter(phrase.rule.name, typed);
}

std::optional<Minute> read_time(const Record& record, Field field) {
  return record.value(field, parse_clear_time, [] {
    return CellFault{tr("is not a clear time of day"), tr("Write it like 14:00 or 2 pm")};
  });
}

/// Keeps what also lies within `times`.
void narrow_times(const Record& record, Field field, const Block& times, Block& during) {
  Block both;
  for (const Meeting& time : times)
    for_each_piece(time, during, true, [&](const Meeting& piece) { unite(both, piece); });
  if (both.empty())
    record.error(field, tr("leaves the rule no time to look at"),
                 tr("Give the times once, the earlier first"));
  during = both;
}

/// The hours of a lunch are where it must fall, and only its days narrow the rule.
void take_lunch_hours(const Record& record, Rule& rule) {
  const bool are_spoken = rule.during.size() == 1 && record.text(Field::from).empty() &&
                          record.text(Field::to).empty() &&
                          rule.during.front().end - rule.during.front().start < minutes_in_day;
  if (are_spoken) {
    rule.span = {every_day, rule.during.front().start, rule.during.front().end};
    rule.during = {{rule.during.front().days, 0, minutes_in_day}};
    if (rule.during.front().days == every_day) rule.during.clear();
  } else {
    const auto time = [&](Field field) {
      return rule_cell(record, field, true, tr("a time like 13:00")) ? read_time(record, field)
                                                                     : std::nullopt;
    };
    const auto from = time(Field::from);
    const auto to = time(Field::to);
    if (!from || !to) return;
    rule.span = {every_day, *from, *to};
  }
  if (!rule.name.empty()) rule.name += ", " + format_time(rule.span.start) + "–" + format_time(rule.span.end);
}

void read_times(const Record& record, bool reads_during, Rule& rule) {
  if (is_about_pairs(rule.kind) || rule.kind == Rule::Kind::in_rooms) {
    for (const Field field : {Field::from, Field::to, Field::during})
      if (field != Field::during || reads_during) rule_cell(record, field, false, {});
    if (!rule.during.empty())
      record.error(Field::rule, tr("names times, and this rule holds at all times"), tr("Leave them out"));
    return;
  }
  const auto fault = [] {
    return CellFault{tr("is not a clear list of times"),
                     tr("Write it like Fri, after 18:00 or Mon Wed 08:00-12:00")};
  };
  if (const auto times =
          reads_during ? record.value(Field::during, parse_spoken_times, +fault) : std::nullopt)
    narrow_times(record, Field::during, *times, rule.during);
  if (rule.kind == Rule::Kind::lunch) return take_lunch_hours(record, rule);

  const auto from = read_time(record, Field::from);
  const auto to = read_time(record, Field::to);
  if (from || to) {
    const Meeting hours{every_day, from.value_or(0), to.value_or(minutes_in_day)};
    narrow_times(record, to ? Field::to : Field::from, hours.start < hours.end ? Block{hours} : Block(),
                 rule.during);
  }
  const bool needs_times = is_about_each(rule.kind) || bound_of(rule).counts("late hours");
  if (needs_times && rule.during.empty())
    record.error(Field::rule, tr("names no times"),
                 tr(R"(Fill in "during" or "from", or add words like "after 8:00")"));
}

}  // namespace

void read_rule_cells(const Record& record, bool reads_during, RulePhrase& phrase) {
  Rule& rule = phrase.rule;
  rule.row = record.number();
  rule.cost = record.value(Field::cost, parse_amount, [] {
    return CellFault{tr("is not a number of 0 or more"),
                     tr("Write a cost like 100, or leave it blank for a hard rule")};
  });
  read_times(record, reads_during, rule);
  read_amount(record, phrase);
  if (rule.span.days != 0 && rule.span.end - rule.span.start < std::max(1, rule.amount))
    record.error(Field::to, tr("leaves no room for the break"), tr("Make it later, or the amount smaller"));
}

}  // namespace horario::detail
