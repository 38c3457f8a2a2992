#include "read/decode/workbook.hpp"

#include <algorithm>
#include <map>

#include "base/limits.hpp"
#include "read/cells/schema.hpp"
#include "read/decode/rich_text.hpp"

namespace horario::detail {
namespace {

struct Relationship {
  std::string type;  ///< Its last word, which the strict and the transitional standard share.
  std::string part;
};

using Relationships = std::map<std::string, Relationship, std::less<>>;

/// What `part` refers to, by id. The empty part is the package itself.
Relationships read_relationships(Archive& archive, const std::string& part) {
  const std::string folder = part.substr(0, part.rfind('/') + 1);
  const std::string list = folder + "_rels/" + part.substr(folder.size()) + ".rels";
  Relationships found;
  if (!archive.has(list)) return found;
  walk_xml(archive.open(list), {[&](const Tag& tag) {
             if (tag.name != "Relationship") return;
             const std::string target(tag["Target"]);
             const bool absolute = target.starts_with('/') || target.starts_with('\\');
             found[std::string(tag["Id"])] = {std::string(tag["Type"].substr(tag["Type"].rfind('/') + 1)),
                                              part_name(absolute ? target : folder + target)};
           }});
  return found;
}

std::string part_of_type(const Relationships& relationships, std::string_view type) {
  const auto found = std::find_if(relationships.begin(), relationships.end(),
                                  [&](const auto& entry) { return entry.second.type == type; });
  return found == relationships.end() ? "" : found->second.part;
}

std::vector<NumberFormat> read_styles(const Pieces& xml) {
  std::map<std::size_t, NumberFormat> by_id;
  std::vector<NumberFormat> formats;
  bool in_formats = false;
  bool in_styles = false;
  const auto mark = [&](std::string_view tag, bool inside) {
    if (tag == "numFmts") in_formats = inside;
    if (tag == "cellXfs") in_styles = inside;
  };
  const auto open = [&](const Tag& tag) {
    mark(tag.name, true);
    const std::size_t id = parse_index(tag["numFmtId"]).value_or(0);
    if (in_formats && tag.name == "numFmt") by_id[id] = NumberFormat(tag["formatCode"]);
    if (in_styles && tag.name == "xf")
      formats.push_back(by_id.try_emplace(id, built_in_format(id)).first->second);
    require_at_most(formats.size() + by_id.size(), limits::rows, Counted::styles);
  };
  walk_xml(xml, {open, [&](std::string_view tag) { mark(tag, false); }});
  return formats;
}

}  // namespace

Workbook::Workbook(std::string_view bytes) : archive_(bytes) {
  const Text save_as = tr("Save it as an Excel workbook (.xlsx) or as CSV");
  if (archive_.has("content.xml"))
    throw Unreadable{tr("is an OpenDocument file, which is not read"), save_as};
  const std::string book = part_of_type(read_relationships(archive_, ""), "officeDocument");
  if (!book.ends_with(".xml")) throw Unreadable{tr("is a zip archive, but no .xlsx workbook"), save_as};
  const auto parts = read_relationships(archive_, book);
  walk_xml(archive_.open(book), {[&](const Tag& tag) {
             const auto is_set = [&](const char* flag) { return tag[flag] == "1" || tag[flag] == "true"; };
             if (tag.name == "workbookPr" && is_set("date1904")) shared_.dates_from_1904 = true;
             if (tag.name == "calcPr" && is_set("fullCalcOnLoad")) shared_.calculates_on_load = true;
             if (tag.name != "sheet") return;
             const auto part = parts.find(tag["id"]);
             const bool hidden = !tag["state"].empty() && tag["state"] != "visible";
             // Old macro modules are listed as hidden sheets, with nothing behind them.
             if (part == parts.end() && hidden && table_named(tag["name"]).empty()) return;
             if (part == parts.end()) throw Unreadable{tr("is a damaged workbook (a sheet is missing)")};
             if (part->second.type != "worksheet") return;
             tabs_.push_back({unescape_cell(tag["name"]), part->second.part, hidden});
             require_at_most(tabs_.size(), limits::sheets, Counted::sheets);
           }});
  if (tabs_.empty()) throw Unreadable{tr("has no worksheets"), save_as};
  if (const auto part = part_of_type(parts, "sharedStrings"); archive_.has(part))
    shared_.strings = read_shared_strings(archive_.open(part));
  if (const auto part = part_of_type(parts, "styles"); archive_.has(part))
    shared_.formats = read_styles(archive_.open(part));
}

}  // namespace horario::detail
