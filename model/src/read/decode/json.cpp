#include "read/decode/json.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <set>

namespace horario::detail {
namespace {

using Json = nlohmann::ordered_json;

bool is_json_row(const Json& row) {
  return row.is_object() &&
         std::all_of(row.begin(), row.end(), [](const Json& cell) { return cell.is_primitive(); });
}

std::string json_cell_text(const Json& row, const std::string& key) {
  const auto cell = row.find(key);
  if (cell == row.end() || cell->is_null()) return {};
  return cell->is_string() ? cell->get<std::string>() : cell->dump();
}

}  // namespace

std::optional<Table> split_json(std::string_view text, const std::string& file, Problems& problems) {
  // Copying nested values recurses, so anything deeper than a cell is dropped as it is parsed.
  bool too_deep = false;
  const auto shallow = [&](int depth, Json::parse_event_t, Json&) {
    return !(too_deep = too_deep || depth > 8);
  };
  const Json json = Json::parse(text, shallow, false);
  const auto rows = json.find("timetable");
  if (too_deep || rows == json.end() || !rows->is_array() ||
      !std::all_of(rows->begin(), rows->end(), is_json_row)) {
    problems.refuse(file, "is not a timetable in JSON",
                    R"(Write it like {"timetable": [{"course": "Optics", "section": "1", ...}]})");
    return std::nullopt;
  }
  Table table;
  std::vector<std::string> keys;
  std::set<std::string> taken;
  for (const Json& row : *rows) {
    for (const auto& cell : row.items()) {
      if (taken.insert(cell.key()).second) table.add(keys.emplace_back(cell.key()));
    }
  }
  table.end_row(0);
  for (const Json& row : *rows) {
    for (const auto& key : keys) table.add(json_cell_text(row, key));
    table.end_row(static_cast<Row>(table.rows()));
  }
  return table;
}

}  // namespace horario::detail
