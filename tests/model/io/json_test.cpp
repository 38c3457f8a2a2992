#include <doctest/doctest.h>

#include <limits>
#include <nlohmann/json.hpp>

#include "read/decode/json.hpp"
#include "write/json/json_writer.hpp"

namespace horario::test {
namespace {

using detail::JsonWriter;

TEST_CASE("JSON keeps the order of its keys and the types of its values, in both layouts") {
  const auto members = [](JsonWriter& json) {
    json.member("q\"\\", std::string("ñ\t\n\x01\0", 6));
    json.member("bad", "a\xff\xe9z\xe2\x82");
    json.member("empty", std::string_view());
    json.member("least", std::numeric_limits<std::int64_t>::min());
    json.key("fixed").fixed(2.675001, 2);
    json.key("numbers").values(std::array{2.0, 0.1, -3.25, std::numeric_limits<double>::infinity()});
    json.member("none", std::optional<int>());
    json.key("nested").array([&] {
      json.array([] {});
      json.object([] {});
      json.object([&] { json.member("yes", true); });
      json.value(~std::uint64_t{0});
    });
  };
  const auto expected = nlohmann::ordered_json::parse(
      R"({"q\"\\": "ñ\t\n\u0001\u0000", "bad": "a\ufffd\ufffdz\ufffd\ufffd", "empty": "",
          "least": -9223372036854775808, "fixed": 2.68, "numbers": [2.0, 0.1, -3.25, null], "none": null,
          "nested": [[], {}, {"yes": true}, 18446744073709551615]})");
  CHECK(json_document(JsonWriter::Layout::indented, {}, members) == expected.dump(2) + '\n');
  CHECK(json_document(JsonWriter::Layout::compact, {}, members) == expected.dump() + '\n');
}

/// The cells row by row, or "refused".
std::string json_cells(std::string_view text) {
  detail::Problems problems;
  const auto table = detail::split_json(text, "t.json", problems);
  if (!table) return problems.errors.empty() ? "" : "refused";
  std::string cells;
  for (std::size_t row = 0; row < table->rows(); ++row, cells += '/')
    for (std::size_t column = 0; column < table->width(row); ++column)
      cells.append(table->at(row, column)) += ',';
  return cells;
}

TEST_CASE("only the flat rows of the top object's timetable are read from JSON") {
  CHECK(json_cells(R"({"x": {"timetable": 1}, "timetable": [{"a": 1, "b": null}, {"c": 2.50, "a": true}],
                       "alternatives": [{"timetable": [{"d": 1}]}]})") == "a,b,c,/1,,,/true,,2.5,/");
  for (const char* text :
       {"", "[]", "{}", R"({"timetable": null})", R"({"timetable": {}})", R"({"timetable": [1]})",
        R"({"timetable": [[]]})", R"({"timetable": [{"a": []}]})", R"({"timetable": [{"a": {}}]})",
        R"({"timetable": []} 1)", R"([{"timetable": []}])"})
    CHECK(json_cells(text) == "refused");
}

}  // namespace
}  // namespace horario::test
