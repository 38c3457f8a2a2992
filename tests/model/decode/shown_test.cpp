#include <doctest/doctest.h>

#include <horario/model.hpp>

#include "model/decode/small_book.hpp"
#include "model/io/scratch.hpp"
#include "read/files/load.hpp"

namespace horario::test {
namespace {

/// The second cell of the last row, or the reason why there is none.
std::string last_cell_of(const SmallBook& book) {
  Scratch scratch;
  detail::Problems problems;
  const auto table = detail::load_table(scratch.write("a.xlsx", book.bytes()), problems);
  return table ? std::string(table->at(table->rows() - 1, 1)) : problems.errors.at(0).reason;
}

SmallBook book_with(const std::string& heading, const BookCell& cell) {
  return {{{{"Term"}, {"Size"}}, {{"course"}, {heading}, {"program"}, {"rule"}}, {{"Optics"}, cell}}};
}

struct ShownCase {
  const char* value;
  const char* format;
  const char* wanted;
};

void check_under(const char* heading, std::initializer_list<ShownCase> cases, const char* type = "n") {
  for (const ShownCase& each : cases) {
    INFO(std::string(each.value), " as ", std::string(each.format), " under ", std::string(heading));
    CHECK(last_cell_of(book_with(heading, {each.value, each.format, type})) == each.wanted);
  }
}

TEST_CASE("a name is what its number shows") {
  check_under("Aula", {{"2.1", "id 2", "2.10"},
                       {"1.005", "0.00", "1.01"},
                       {"2.5", "0", "3"},
                       {"0.5", "#.0#", ".5"},
                       {"101", "0.##", "101"},
                       {"7", "000", "007"},
                       {"12345", "0-00", "123-45"},
                       {"101", R"("A-"000)", "A-101"},
                       {"101", R"(\B\-General)", "B-101"},
                       {"101", R"(0" d;y")", "101 d;y"},
                       {"1234567", "id 3", "1,234,567"},
                       {"1250", R"(0.0,"k")", "1.3k"},
                       {"0.255", "id 9", "26%"},
                       {"-2", "0.0", "-2.0"},
                       {"-2", R"(0;[Red]"B"0)", "B2"},
                       {"0", R"(0;-0;"Hall")", "Hall"},
                       {"99", R"([&lt;100]"G"0;[&lt;200]"F"0;0)", "G99"},
                       {"150", R"([&lt;100]"G"0;[&lt;200]"F"0;0)", "F150"},
                       {"250", R"([&lt;100]"G"0;[&lt;200]"F"0;0)", "250"},
                       {"5", "_-[$€-407]* 0_-", "€5"},
                       {"5", ";;;", "5"},
                       {"1500", "0.0E+00", "1500"},
                       {"1e300", "0.00", "1e+300"}});
  check_under("room", {{"1b", R"("A-"@)", "A-1b"}, {"1b", R"("A-"General)", "1b"}, {"1b", ";;;", "1b"}},
              "str");
}

TEST_CASE("a quantity stays a number, however it is dressed") {
  for (const char* heading : {"size", "cost", "Plazas"}) {
    check_under(heading, {{"1200", "id 3", "1200"},
                          {"30", "0.0", "30"},
                          {"30", "0.000", "30"},
                          {"2.5", "0", "2.5"},
                          {"1200", "#,##0,", "1200"},
                          {"5", R"("$"0.00)", "5"},
                          {"0", R"(0;-0;"-")", "0"}});
  }
  check_under("capacity", {{"30", R"(0" seats")", "30"}});
  check_under("value", {{"0.5", "id 9", "0.5"}, {"1430", R"(00\:00)", "14:30"}, {"14.3", "0.00", "14.30"}});
  check_under("notes", {{"101", R"("A-"000)", "A-101"}, {"0.5", "id 9", "50%"}});
}

TEST_CASE("a time is as clear as it shows") {
  check_under("start", {{"9.3", "id 2", "9.30"},
                        {"9", "0.0", "9"},
                        {"930", R"(00\:00)", "09:30"},
                        {"0.375", "0.00", "0.375"},
                        {"0.0625", "id 20", "1:30"},
                        {"0.0625", "hh:mm;@", "01:30"},
                        {"0.0625", R"(h:mm" p.m.")", "1:30 PM"},
                        {"0.5625", "id 18", "1:30 PM"},
                        {"0.5", "[$-409]h AM/PM", "12:00 PM"},
                        {"1", "id 18", "24:00"},
                        {"0.37535", "h:mm", "9:00"},
                        {"0.37535", "h:mm:ss", "9:00:30"},
                        {"43843.375", "hh:mm", "09:00"},
                        {"0.375", "id 14", "09:00"},
                        {"1.0625", "[h]:mm", "25:30"},
                        {"0.0625", "[mm]", "90"},
                        {"0.006597222", "id 45", "09:30"}});
  check_under("from",
              {{"0.375", "id 20", "9:00 AM"}, {"0.0625", "id 20", "1:30"}, {"0.875", "id 20", "21:00"}});
}

TEST_CASE("a date is written one way, with its time if that shows") {
  check_under("first date", {{"43843", "id 14", "2020-01-13"},
                             {"43843.75", "d mmm", "2020-01-13"},
                             {"43843", "dddd", "2020-01-13"},
                             {"43843", "id 22", "2020-01-13 00:00"},
                             {"43843.7501", "m/d/yy h:mm:ss AM/PM", "2020-01-13 18:00"}});
  check_under("days", {{"43843", "dddd", "Mon"}});
  for (const BookCell& cell : {BookCell{"42381", "id 14"}, BookCell{"2020-01-13", "id 14", "d"}}) {
    SmallBook book = book_with("date", cell);
    book.settings = "<workbookPr date1904='1'/>";
    CHECK(last_cell_of(book) == "2020-01-13");
  }
}

TEST_CASE("a strict workbook's dates and durations read as its numbers would") {
  check_under("end",
              {{"10:59:59.9999999999984025", "id 20", "11:00"},
               {"T07:30:00Z", "id 0", "07:30"},
               {"1899-12-30T13:30:00", "id 18", "1:30 PM"},
               {"PT10H0M0.000S", "[h]:mm:ss", "10:00"},
               {"PT9H59M59.9999S", "id 0", "10:00"},
               {"P1DT90M", "[h]:mm", "25:30"},
               {"2020-01-12T23:59:59.9999", "id 14", "2020-01-13"},
               {"2020-01-13T07:30:00.000", "id 22", "2020-01-13 07:30"},
               {"2020-01-13T07:30:00", "id 0", "2020-01-13 07:30"},
               {"2020-13-01", "id 14", "2020-13-01"},
               {"P1M", "id 20", "P1M"}},
              "d");
}

TEST_CASE("a formula stored as 0 is refused only if the workbook asks to be calculated") {
  SmallBook book = book_with("size", {"0", "id 0", "n", "A1"});
  CHECK(last_cell_of(book) == "0");
  book.settings = "<calcPr fullCalcOnLoad='1'/>";
  CHECK(last_cell_of(book) == "holds a formula that was never calculated");
  book.rows.back().back().value = "30";
  CHECK(last_cell_of(book) == "30");
  book.rows.back().back() = {"0", "id 0"};
  CHECK(last_cell_of(book) == "0");
}

TEST_CASE("a part is found however its name is spelt") {
  SmallBook book = book_with("room", {"A1"});
  for (const char* target :
       {"./sheets/a.xml", "../xl/sheets/a.xml", "/xl//Sheets/a.xml", "sheets\\%61.xml"}) {
    book.target = target;
    CHECK(last_cell_of(book) == "A1");
  }
  book.sheet_entry = R"(xl\sheets\a.xml)";
  book.book_entry = "/xl/book.xml";
  book.other_sheets = "<sheet name='Module1' state='veryHidden' id=''/>";
  CHECK(last_cell_of(book) == "A1");
  book.other_sheets = "<sheet name='rooms' state='hidden' id='9'/>";
  CHECK(last_cell_of(book) == "is a damaged workbook (a sheet is missing)");
}

TEST_CASE("a workbook clashes as the CSV of what it shows does") {
  Scratch scratch;
  const auto read = [&](const std::vector<BookCell>& first, const std::vector<BookCell>& second) {
    SmallBook book{{{{"professor"}, {"start"}, {"end"}, {"room"}}, first, second}};
    book.rows[0].insert(book.rows[0].begin(), {{"course"}, {"days"}});
    book.rows[1].insert(book.rows[1].begin(), {{"Optics"}, {"Mon"}});
    book.rows[2].insert(book.rows[2].begin(), {{"Waves"}, {"Mon"}});
    return read_semester(scratch.write("a.xlsx", book.bytes()));
  };
  const Semester afternoon = read({{"Ana"}, {"0.0416666667", "id 20"}, {"0.09375", "id 20"}},
                                  {{"Ana"}, {"0.5625", "id 18"}, {"0.625", "id 18"}});
  CHECK(warnings(afternoon).size() == 1);
  CHECK(check(afternoon).violations.size() == 1);
  const auto clashes = [&](const BookCell& room, const BookCell& other) {
    return check(read({{"Ana"}, {"9.3", "id 2"}, {"10.2", "id 2"}, room},
                      {{"Eva"}, {"10:15"}, {"11:00"}, other}))
        .violations.size();
  };
  CHECK(clashes({"2.1", "id 2"}, {"2.10"}) == 1);
  CHECK(clashes({"101", R"("A-"000)"}, {"101", R"("B-"000)"}) == 0);
}

}  // namespace
}  // namespace horario::test
