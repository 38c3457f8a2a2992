// The blocks table, and the structures that sections name.
#include <bit>
#include <map>

#include "read/semester/builder.hpp"
#include "read/semester/standard_blocks.hpp"

namespace horario::detail {
namespace {

struct ListedBlock {
  Record first_row;
  Block block;
};

/// Joins the rows that share an id.
std::vector<ListedBlock> list_blocks(const Sheet& sheet, Problems& problems) {
  std::vector<ListedBlock> listed;
  IdByName by_id;
  for (const std::size_t row : sheet.rows()) {
    const Record record(sheet, row, problems);
    const auto structure = record.required(Field::structure);
    const auto id = record.text(Field::block);
    const Id index = id.empty() ? next_id(listed) : by_id.try_emplace(id, next_id(listed)).first->second;
    if (index == listed.size()) listed.push_back({record, {}});
    auto& [first_row, block] = listed[index];
    const Block& meetings = record.required_meetings();
    if (!same_name(structure, first_row.text(Field::structure))) {
      record.error(Field::block, tr("is a block of another structure on row {}", first_row.number()),
                   tr("Give each block an id of its own"));
    } else if (!add_meetings(block, meetings)) {
      record.error(Field::block,
                   tr("overlaps its own meeting; the block starts on row {}", first_row.number()),
                   tr("Give each block an id of its own, or delete the row"));
    }
  }
  return listed;
}

}  // namespace

Id SemesterBuilder::add_structure(std::string_view name) {
  const auto [entry, is_new] = structures_.try_emplace(name, next_id(semester_.structures));
  if (is_new) semester_.structures.push_back({std::string(name), {}});
  return entry->second;
}

void SemesterBuilder::add_blocks(const std::optional<Sheet>& sheet) {
  blocks_ = sheet ? Blocks::table : Blocks::unreadable;
  if (!sheet) return;
  std::map<std::pair<Id, Block>, Row> seen;
  for (const auto& [record, block] : list_blocks(*sheet, problems_)) {
    const Id id = next_id(semester_.blocks);
    for (const auto name : record.items(Field::structure)) {
      const Id structure = add_structure(name);
      const auto [earlier, is_new] = seen.try_emplace({structure, block}, record.number());
      if (is_new) {
        if (id == semester_.blocks.size()) semester_.blocks.push_back(block);
        semester_.structures[structure].blocks.push_back(id);
      } else {
        record.warn(Field::structure, tr("already has this block, on row {}", earlier->second),
                    tr("It counts once; delete one of the two"));
      }
    }
  }
}

std::optional<Id> SemesterBuilder::find_structure(std::string_view name) {
  if (const auto known = structures_.find(name); known != structures_.end()) return known->second;
  if (blocks_ != Blocks::standard) return std::nullopt;
  const auto blocks = standard_blocks(name);
  if (blocks.empty()) return std::nullopt;
  const Id structure = add_structure(name);
  for (const Block& block : blocks) {
    semester_.structures[structure].blocks.push_back(next_id(semester_.blocks));
    semester_.blocks.push_back(block);
  }
  return structure;
}

void SemesterBuilder::doubt_bare_number(const Record& record, std::string_view name, Id structure) {
  const auto hours = parse_count(name);
  // Whoever has windows knows the built-in ones.
  if (blocks_ != Blocks::standard || !hours || !semester_.windows.empty() ||
      !doubted_structures_.try_emplace(name).second)
    return;
  const Meeting meeting = semester_.blocks[semester_.structures[structure].blocks.front()].front();
  record.warn(Field::structure,
              tr("is the built-in structure of {} minutes a week, and not {} hours",
                 std::popcount(meeting.days) * (meeting.end - meeting.start), *hours),
              tr("For hours, write \"{} h\"", *hours));
}

Ids SemesterBuilder::read_sum(const Record& record) {
  const std::string_view cell = record.text(Field::structure);
  // A class has one block for all its sections, and a list of structures offers whole blocks.
  if (cell.find('+') == cell.npos || record.has_time() || record.items(Field::structure).size() != 1 ||
      !record.text(Field::meets_with).empty() ||
      (blocks_ != Blocks::standard && structures_.find(cell) != structures_.end()))
    return {};
  Ids terms;
  for (const auto name : split_list(cell, "+")) {
    // "2+1" is more likely hours than two built-in structures.
    const auto structure =
        blocks_ == Blocks::standard && parse_count(name) ? std::nullopt : find_structure(name);
    if (!structure) return {};
    terms.push_back(*structure);
  }
  return terms.size() > 1 && terms.size() <= days_in_week ? terms : Ids();
}

Ids SemesterBuilder::read_structures(const Record& record, bool needed) {
  const Items names = record.items(Field::structure);
  if (names.empty() && needed && purpose_ == Purpose::solve) {
    record.error(Field::structure, tr("the section has neither a structure nor a time"),
                 tr("Give it a structure, such as 3x50, or fill in days, start and end"));
  }
  Ids structures;
  for (const auto name : names) {
    if (const auto structure = find_structure(name)) {
      add_once(structures, *structure);
      if (needed) doubt_bare_number(record, name, *structure);
    } else if (needed && blocks_ == Blocks::table) {  // A pin holds whatever the structure.
      record.error(Field::structure, name, tr("is no structure of the blocks table"),
                   suggest(name, structures_, tr("Use one that is listed there, or add its blocks")));
    } else if (needed && blocks_ == Blocks::standard) {
      record.error(
          Field::structure, name, tr("is no known structure"),
          tr("Write 1 to 6 meetings of 15 to 900 minutes like 3x50, 2x1.5h or 2x50+1x120, hours a week "
             "like 4 h, use a built-in structure from 1 to 6, "
             "or add a blocks.csv and name the folder"));
    }
  }
  return structures;
}

}  // namespace horario::detail
