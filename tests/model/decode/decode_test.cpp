// LibreOffice saved spring-2020.xlsx and formulas.xlsx; openpyxl saved the other two workbooks.
#include <doctest/doctest.h>

#include "fuzz/parsers.hpp"
#include "model/io/scratch.hpp"
#include "read/decode/rich_text.hpp"
#include "read/files/load.hpp"

namespace horario::test {
namespace {

std::string workbook_path(const std::string& name) {
  return HORARIO_SOURCE_DIR "/tests/model/decode/" + name;
}

std::string file_bytes(const std::string& path) {
  std::ostringstream bytes;
  bytes << std::ifstream(path, std::ios::binary).rdbuf();
  return bytes.str();
}

/// The table of a file as CSV, or the reason why there is none.
std::string decoded(const std::string& bytes, std::size_t warnings = 0) {
  Scratch scratch;
  detail::Problems problems;
  const auto table = detail::load_table(scratch.write("file", bytes), problems);
  CHECK(problems.warnings.size() == warnings);
  return table ? detail::join_csv(*table) : problems.errors.at(0).reason;
}

std::string widened(std::string_view latin1, bool big_endian) {
  std::string wide;
  for (const char c : latin1) wide += big_endian ? std::string{'\0', c} : std::string{c, '\0'};
  return wide;
}

TEST_CASE("every usual encoding gives the same text") {
  const std::string latin1 = "course\tterm\r\nF\xedsica\t1\r\n";
  const std::string meant = "course,term\nFísica,1\n";
  CHECK(decoded("\xef\xbb\xbf" + meant) == meant);
  CHECK(decoded(latin1, 1) == meant);
  CHECK(decoded("\xff\xfe" + widened(latin1, false)) == meant);
  CHECK(decoded("\xfe\xff" + widened(latin1, true)) == meant);
  CHECK(decoded(widened(latin1, false)) == meant);
  CHECK(decoded(widened(latin1, true)) == meant);
  CHECK(decoded("course\n\x80\n", 1) == "course\n€\n");
  CHECK(decoded(meant + latin1).starts_with("is not UTF-8"));
}

TEST_CASE("titles and lists do not mislead the choice of separator") {
  CHECK(decoded("course,professor\nA,x;y;z\nB,x;y;z\n") == "course,professor\nA,\"x;y;z\"\nB,\"x;y;z\"\n");
  CHECK(decoded("Spring, 2020\rcourse;professor\rA;x, y\r") ==
        "\"Spring, 2020\"\ncourse,professor\nA,\"x, y\"\n");
  CHECK(decoded("course\nA;B\n") == "course\n\"A;B\"\n");
  CHECK(decoded("a|b\n1,5|2\n") == "a,b\n\"1,5\",2\n");
  CHECK(decoded("sep=:\r\na:b\r\n") == "a,b\n");
}

TEST_CASE("a formula in CSV is read as its text only if it is nothing else") {
  const auto cell = [](const std::string& written) {
    detail::Problems problems;
    return std::string(detail::split_csv(written + ",next", "t.csv", problems).value().at(0, 0));
  };
  CHECK(cell(R"(="01")") == "01");
  CHECK(cell(R"( ="01" )") == "01");
  CHECK(cell(R"(="")").empty());
  CHECK(cell(R"("=""a, """"b""""""")") == R"(a, "b")");
  CHECK(cell(R"(="a"&"b")") == R"(="a"&"b")");
  CHECK(cell(R"(="01)") == R"(="01)");
  CHECK(cell(R"('="01")") == R"(="01")");
  // We write no guard before a space, so this must come back as it is.
  CHECK(cell(R"(" =""01""")") == R"( ="01")");
}

TEST_CASE("a sheet's escapes are UTF-16, and half of a pair is left as it is") {
  CHECK(detail::unescape_cell("_x00E9__xD83D__xDE00_") == "é\U0001F600");
  CHECK(detail::unescape_cell("_xD83D__x0041_") == "_xD83D_A");
  CHECK(detail::unescape_cell("_xDE00_ _x0000_ _xD83D_") == "_xDE00_ _x0000_ _xD83D_");
}

TEST_CASE("cells of a sheet read as they show") {
  detail::Problems problems;
  const auto table = sheet_of(R"(<w><row r="3">
      <c t="inlineStr"><is><r><t>a_x0042_</t></r><r><t>_x005F_x0042_</t></r><rPh><t>no</t></rPh></is></c>
      <c r="C3" s="1"><v>0.29166666666666669</v></c><c s="1"><v>1</v></c><c s="3"><v>1</v></c>
      <c s="2"><v>43843</v></c><c><f>0.1+0.2</f><v>0.30000000000000004</v></c></row></w>)",
                              problems);
  CHECK(detail::join_csv(table) == "aB_x0042_,,07:00,24:00,01,2020-01-13,0.3\n");
  CHECK(table.number(0) == 3);
  CHECK(problems.errors.empty());
}

TEST_CASE("weeks that became a date, and a formula's error, are refused") {
  detail::Problems problems;
  (void)sheet_of(R"(<w><row><c t="s"><v>0</v></c></row>
      <row><c s="2"><v>43838</v></c><c t="e"><v>#N/A</v></c></row></w>)",
                 problems);
  REQUIRE(problems.errors.size() == 2);
  CHECK(problems.errors[0].value == "2020-01-08");
  CHECK(problems.errors[1].column == "B");
}

TEST_CASE("a DTD, deep XML and a cell off the sheet are refused") {
  detail::Problems problems;
  std::string deep = "<a/>";
  for (std::size_t i = 0; i < detail::limits::xml_depth; ++i) deep.insert(0, "<a>").append("</a>");
  for (const std::string& xml : {deep, {"<!DOCTYPE w [<!ENTITY a 'b'>]><w>&a;</w>"}, {"<c r='XFE1'/>"}})
    CHECK_THROWS_AS((void)sheet_of(xml, problems), detail::Unreadable);
}

TEST_CASE("a workbook gives cached values, merged cells and padded numbers") {
  const auto bytes = file_bytes(workbook_path("formulas.xlsx"));
  CHECK(decoded(bytes) ==
        "course,section,professor,days,start,end\n"
        "Calculus,01,Ana,Mon,7:00,7:50 AM\nCalculus,02,Luis,Tue,13:30,2:20 PM\n");
  CHECK(decoded(bytes.substr(0, bytes.size() / 2)) == "is a damaged or incomplete workbook");
  CHECK(decoded("\xd0\xcf\x11\xe0").starts_with("is an old .xls"));
  Scratch scratch;
  scratch.write("Secciones.xlsx", bytes);
  CHECK(read_semester(scratch.folder()).sections.size() == 2);
}

TEST_CASE("a workbook's errors name the sheet") {
  CHECK(places_of_errors([] { (void)read_semester(workbook_path("never-calculated.xlsx")); }) ==
        "never-calculated.xlsx, sheet Hoja1:2:F:\nnever-calculated.xlsx, sheet Hoja1:3:F:\n");
  CHECK(places_of_errors([] { (void)read_semester(workbook_path("misspelt-sheet.xlsx")); }) ==
        "misspelt-sheet.xlsx, sheet windws:0::\n");
}

TEST_CASE("Spring as a workbook has the tables of its folder") {
  // A time cell is spelt as it shows.
  const auto meaning = [](std::string_view text) {
    const auto clock = text.find(':') != std::string_view::npos ? detail::parse_clock(text) : std::nullopt;
    return clock ? "minute " + std::to_string(clock->minute) : std::string(text);
  };
  detail::Problems problems;
  const auto tables = detail::load_tables(workbook_path("spring-2020.xlsx"), problems);
  REQUIRE(tables.size() == 4);
  for (const auto& [name, sheet] : tables) {
    const auto csv = detail::load_table(
        HORARIO_SOURCE_DIR "/datasets/spring-2020/" + std::string(name) + ".csv", problems);
    REQUIRE((csv && sheet.table));
    REQUIRE(sheet.table->rows() == csv->rows());
    for (std::size_t row = 0; row < csv->rows(); ++row) {
      for (std::size_t column = 0; column < csv->width(row); ++column)
        REQUIRE(meaning(sheet.table->at(row, column)) == meaning(csv->at(row, column)));
    }
  }
}

TEST_CASE("the fuzzer's corpus passes") {
  for (const auto& file : std::filesystem::directory_iterator(HORARIO_SOURCE_DIR "/tests/fuzz/corpus")) {
    CHECK_MESSAGE(survives_parsers(file_bytes(file.path())), file.path().string());
    CHECK_NOTHROW(read_whole(file.path(), file_bytes(file.path()).starts_with('<')));
  }
  CHECK(survives_as_fet(HORARIO_SOURCE_DIR "/tests/cases/small.fet"));
}

}  // namespace
}  // namespace horario::test
