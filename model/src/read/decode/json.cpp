// It parses as a stream, since nlohmann's tree is slow to compile and to build.
#include "read/decode/json.hpp"

#include <nlohmann/json.hpp>

#include "base/flat_map.hpp"
#include "base/strings.hpp"

namespace horario::detail {
namespace {

/// Gathers the rows of one member of the top object. Each method returns whether to go on.
class JsonRows {
 public:
  explicit JsonRows(std::string_view member) : member_(member) {}

  bool null() { return string({}); }
  bool boolean(bool value) { return string(value ? "true" : "false"); }
  bool number_integer(std::int64_t value) { return string(std::to_string(value)); }
  bool number_unsigned(std::uint64_t value) { return string(std::to_string(value)); }
  bool number_float(double value, const std::string& /*spelling*/) { return string(with_point(value)); }
  bool string(const std::string& text) {
    if (!inside_) return true;
    if (depth_ != cell_depth) return false;
    rows_.back().emplace_back(column_, text);
    return true;
  }

  bool binary(const nlohmann::json::binary_t& /*bytes*/) { return false; }

  bool key(const std::string& name) {
    if (depth_ == 1) {
      inside_ = name == member_;
      found_ = found_ || inside_;
      if (inside_) rows_.clear();
      if (inside_) columns_ = {};
    } else if (inside_) {
      column_ = columns_.try_emplace(name, static_cast<std::size_t>(columns_.end() - columns_.begin()))
                    .first->second;
    }
    return true;
  }

  bool start_array(std::size_t /*size*/) { return ++depth_ == cell_depth - 1 || !inside_; }
  bool start_object(std::size_t /*size*/) {
    if (inside_) rows_.emplace_back();
    return ++depth_ == cell_depth || !inside_;
  }
  bool end_array() { return end_object(); }
  bool end_object() {
    --depth_;
    return true;
  }
  bool parse_error(std::size_t /*position*/, const std::string& /*token*/, const std::exception& /*error*/) {
    return false;
  }

  [[nodiscard]] bool found() const { return found_; }

  [[nodiscard]] Table table() const {
    Table table;
    for (const auto& column : columns_) table.add(column.first);
    table.end_row(0);
    std::vector<std::string_view> cells;
    for (const auto& row : rows_) {
      cells.assign(table.width(0), {});
      for (const auto& [column, text] : row) cells[column] = text;
      for (const std::string_view cell : cells) table.add(cell);
      table.end_row(static_cast<Row>(table.rows()));
    }
    return table;
  }

 private:
  static constexpr std::size_t cell_depth = 3;  // In a row, in the list, in the top object.

  std::string_view member_;
  FlatMap<std::string, std::size_t> columns_;
  std::vector<std::vector<std::pair<std::size_t, std::string>>> rows_;
  std::size_t column_ = 0;
  std::size_t depth_ = 0;
  bool inside_ = false;
  bool found_ = false;
};

}  // namespace

std::optional<Table> json_member(std::string_view text, std::string_view member) {
  JsonRows rows(member);
  if (nlohmann::json::sax_parse(text, &rows) && rows.found()) return rows.table();
  return std::nullopt;
}

std::optional<Table> split_json(std::string_view text, const std::string& file, Problems& problems) {
  if (auto table = json_member(text, "timetable")) return table;
  problems.refuse(file, tr("is not a timetable in JSON"),
                  tr("Write it like {}", R"({"timetable": [{"course": "Optics", "section": "1", ...}]})"));
  return std::nullopt;
}

}  // namespace horario::detail
