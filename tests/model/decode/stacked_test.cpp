// Sheets that share a header, read as one table.
#include <doctest/doctest.h>

#include "base/strings.hpp"
#include "read/decode/stacked_sheets.hpp"

namespace horario::test::stacked {
namespace {

detail::NamedSheet sheet_of(std::string_view name, std::initializer_list<std::string_view> rows) {
  detail::Table table;
  for (const auto row : rows) {
    for (const auto cell : detail::split_list(row, ",")) table.add(cell);
    table.end_row(static_cast<Row>(table.rows() + 1));
  }
  return {name, std::move(table)};
}

std::string text_of(const detail::Table& table) {
  std::string text;
  for (std::size_t row = 0; row < table.rows(); ++row) {
    text += std::to_string(table.number(row));
    for (std::size_t column = 0; column < table.width(row); ++column) (text += ',') += table.at(row, column);
    text += '\n';
  }
  return text;
}

TEST_CASE("sheets are stacked by their headings, not by titles or labels, and one may lack a column") {
  const std::array sheets{
      sheet_of("Arts",
               {"Fall,Fall,Fall", "What,When,When,Where", "Course,Days,Time,Room", "Kites,M,9:00-9:50,A"}),
      sheet_of("Law", {"Fall,Fall,Fall", "What,When,When,Where", "Course,Time,Room", "Torts,8:00-8:50,B"})};
  const auto stacked = detail::stack_sheets(sheets);
  CHECK((stacked ? text_of(stacked->table) : "") ==
        "3,Course,Days,Time,Room,Sheet\n4,Kites,M,9:00-9:50,A,Arts\n1004,Torts,,8:00-8:50,B,Law\n");
}

TEST_CASE("sheets with other headings are not stacked") {
  const std::array sheets{sheet_of("Arts", {"Course,Days,Time", "Kites,M,9:00-9:50"}),
                          sheet_of("Law", {"Course,Time,Days", "Torts,8:00-8:50,T"})};
  CHECK(!detail::stack_sheets(sheets));
}

}  // namespace
}  // namespace horario::test::stacked
