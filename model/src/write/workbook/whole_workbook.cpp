#include "write/workbook/whole_workbook.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "base/limits.hpp"
#include "read/decode/xml.hpp"

namespace horario::detail {
namespace {

/// A disk that is full only for a moment loses a piece from the middle of a part, and what is left may be
/// well-formed. But then the cells and the strings no longer add up to what the workbook says.
class WorkbookTally {
 public:
  void add(const Tag& tag) {
    is_in_string_ = tag.name == "t";
    if (tag.name == "c") {
      add_cell(tag);
    } else if (tag.name == "row") {
      row_ = tag["r"];
    } else if (tag.name == "sst") {
      text_cells_.stated += number_in(tag["count"]);
      items_.stated += number_in(tag["uniqueCount"]);
    } else if (is_among(tag.name, lists)) {
      items_.stated += number_in(tag["count"]);
    } else if (is_among(tag.name, items)) {
      ++items_.found;
    }
  }

  void add_text(std::string_view text) {
    if (is_in_string_) text_bytes_ += text.size();
  }

  [[nodiscard]] std::size_t text_bytes() const { return text_bytes_; }
  [[nodiscard]] bool adds_up() const {
    return !has_stray_cell_ && text_cells_.found == text_cells_.stated && items_.found == items_.stated;
  }

 private:
  struct Count {
    std::size_t stated = 0;
    std::size_t found = 0;
  };
  using Names = std::array<std::string_view, 7>;
  /// The lists that state their length, and what they list.
  static constexpr Names lists{"mergeCells", "rowBreaks", "cellXfs", "cellStyleXfs",
                               "fonts",      "fills",     "borders"};
  static constexpr Names items{"si", "mergeCell", "brk", "xf", "font", "fill", "border"};

  static bool is_among(std::string_view name, const Names& names) {
    return std::ranges::find(names, name) != names.end();
  }
  static std::size_t number_in(std::string_view digits) { return parse_index(digits).value_or(0); }

  void add_cell(const Tag& cell) {
    if (cell["t"] == "s") ++text_cells_.found;
    const std::string_view address = cell["r"];
    const std::size_t first_digit = std::min(address.find_first_of("0123456789"), address.size());
    if (address.substr(first_digit) != row_) has_stray_cell_ = true;
  }

  Count text_cells_;
  Count items_;
  std::string row_;
  bool has_stray_cell_ = false;
  bool is_in_string_ = false;
  std::size_t text_bytes_ = 0;
};

/// Each part gets an archive of its own, so that the reader's limit on size is not one on their sum.
void walk_part(std::string_view bytes, const std::string& name, const XmlVisitor& visitor) {
  Archive archive(bytes);
  walk_xml(archive.open(name), visitor);
}

}  // namespace

bool is_whole_workbook(std::string_view bytes, std::size_t text_bytes) {
  std::vector<std::string> parts{"_rels/.rels", "xl/_rels/workbook.xml.rels"};
  const auto note_part = [&](const Tag& tag) {
    if (tag.name == "Override") parts.emplace_back(tag["PartName"]);
  };
  WorkbookTally tally;
  const XmlVisitor counter{.open = [&](const Tag& tag) { tally.add(tag); },
                           .text = [&](std::string_view text) { tally.add_text(text); }};
  try {
    walk_part(bytes, "[Content_Types].xml", {.open = note_part});
    for (const std::string& part : parts) {
      // The theme has fonts too, but does not say how many.
      const bool is_theme = part.starts_with("/xl/theme/");
      walk_part(bytes, part, is_theme ? XmlVisitor{.open = [](const Tag&) {}} : counter);
    }
  } catch (const Unreadable&) {
    return false;
  }
  return tally.adds_up() && tally.text_bytes() >= text_bytes;
}

}  // namespace horario::detail
