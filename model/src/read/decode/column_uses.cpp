#include "read/decode/column_uses.hpp"

#include <cmath>

#include "read/cells/cells.hpp"
#include "read/cells/clock.hpp"
#include "read/cells/schema.hpp"
#include "read/cells/weekdays.hpp"
#include "read/decode/shown_number.hpp"

namespace horario::detail {
namespace {

ColumnUse use_of_field(std::string_view name) {
  using Kind = ColumnUse::Kind;
  const auto among = [&](std::string_view names) { return place_in(names, name).has_value(); };
  const bool refuses_dates = among("weeks; terms; term; section; room; course");
  if (among("course; section; professor; program; room; building; code; subject; block; meets with; needs; "
            "features"))
    return {Kind::name, refuses_dates};
  if (among(
          "size; capacity; limit; cost; amount; value; term; terms; weeks; structure; count; take; minutes"))
    return {Kind::quantity, refuses_dates};
  if (among("start; end; from; to; time")) return {Kind::clock, false, name == "from"};
  return {name == "days" ? Kind::days : Kind::unknown};
}

/// Whether `shown` can stand for `value` wherever a number or a time is read: `01`, `9.30`, `09:30` or `1-8`.
bool reads_as_value(std::string_view shown, double value) {
  if (!is_digit(shown[0]) || shown.find_first_not_of("0123456789.:-") != std::string_view::npos) return false;
  if (value != std::floor(value)) return parse_amount(shown) == parse_amount(plain_number(value));
  if (shown.find('.') != std::string_view::npos) return false;
  return shown.find_first_of(":-") != std::string_view::npos || parse_amount(shown) == value;
}

}  // namespace

void ColumnUses::go_to_row(Row row) {
  if (std::exchange(row_, row) == row || (current_.known == 0 && current_.uses.empty())) return;
  ++rows_heard_;
  if (current_.known > best_.known) best_ = std::move(current_);
  current_ = {};
}

void ColumnUses::hear(CellPlace place, std::string_view text) {
  constexpr std::size_t longest_heading = 100;
  go_to_row(place.row);
  if (text.empty() || rows_heard_ >= most_title_rows) return;
  ColumnUse& use = current_.uses[place.column];
  if (text.size() > longest_heading || is_digit(text[0])) return;
  const auto field = field_called(text);
  current_.known += field ? 1 : 0;
  use = use_of_field(field ? std::string(name_of(*field)) : plain_words(text));
  // A column named after a day holds ticks or times.
  if (!field && is_day_heading(text)) use.kind = ColumnUse::Kind::quantity;
}

ColumnUse ColumnUses::use_at(CellPlace place) {
  go_to_row(place.row);
  const auto found = best_.uses.find(place.column);
  return found == best_.uses.end() ? ColumnUse{} : found->second;
}

std::string number_in_column(double value, const NumberFormat& format, ColumnUse use) {
  using Kind = ColumnUse::Kind;
  std::string shown = shown_number(value, format);
  if (use.kind == Kind::name || format.section_for(value).section == nullptr) return shown;
  // Below 1, a number under a time's heading is a part of a day, and every digit counts.
  if (use.kind == Kind::clock) return value >= 1 && parse_clock(shown) ? shown : plain_number(value);
  // --column may give any heading to a quantity, so a number that is only dressed up stays one.
  const bool dressed = shown.find_first_not_of("0123456789.,$()- ") == std::string::npos;
  if (use.kind != Kind::quantity && !dressed) return shown;
  return reads_as_value(shown, value) ? shown : plain_number(value);
}

std::string time_in_column(std::string shown, ColumnUse use) {
  // From 8:00 to 10:00 PM is a whole day, but an unmarked start would take the PM of its end.
  const auto clock = use.opens_span ? parse_clock(shown) : std::nullopt;
  if (clock && clock->half == ClockReading::Half::open && clock->minute >= 7 * 60 && clock->minute < 12 * 60)
    shown += " AM";
  return shown;
}

std::string text_in_column(std::string text, const NumberFormat& format, ColumnUse use) {
  const FormatSection* section = format.text_section();
  // Headings have no use yet, and stay as they are though their whole column has the format.
  if (section == nullptr || use.kind != ColumnUse::Kind::name || text.empty()) return text;
  return shown_text(text, *section);
}

}  // namespace horario::detail
