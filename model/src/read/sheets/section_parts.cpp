#include "read/sheets/section_parts.hpp"

#include <tuple>

#include "base/candidates.hpp"
#include "base/parts.hpp"
#include "read/cells/placeholders.hpp"
#include "read/sheets/record.hpp"

namespace horario::detail {
namespace {

void add_professors(Ids& ids, const Ids& more) {
  for (const Id id : more)
    if (!lists(ids, id)) ids.push_back(id);
}

Weeks read_weeks(const Record& record) {
  return record
      .value(Field::weeks, parse_weeks,
             [] {
               return CellFault{
                   tr("is not a list of weeks from 1 to 64"),
                   tr("Write weeks like 1-8 or 1; 3; 5-7, odd or even, or leave it blank for all")};
             })
      .value_or(all_weeks);
}

/// Those of `weeks` that are `within` too, unless that leaves none.
Weeks narrowed(Weeks weeks, Weeks within) { return (weeks & within) != 0 ? weeks & within : weeks; }

bool same_people(const Ids& a, const Ids& b) {
  return std::is_permutation(a.begin(), a.end(), b.begin(), b.end());
}

/// Each of the two cells may have a line for each person.
std::string full_names(std::string_view given, std::string_view family) {
  if (given.empty() || family.find(given) != family.npos) return std::string(family);
  const Items firsts = split_list(given, ";\n");
  const Items lasts = split_list(family, ";\n");
  if (firsts.size() != lasts.size()) return std::string(given) + ' ' + std::string(family);
  std::string names;
  for (std::size_t i = 0; i < firsts.size(); ++i)
    names.append(i == 0 ? "" : "; ").append(firsts[i]).append(" ").append(lasts[i]);
  return names;
}

void take_rows(Part& part, const Part& other) {
  for (const std::size_t row : other.rows)
    if (part.rows.size() > 64 || std::find(part.rows.begin(), part.rows.end(), row) == part.rows.end())
      part.rows.push_back(row);
}

/// Of two pieces, which have one meeting each.
bool lies_within(const Part& inner, const Part& outer) {
  const Meeting a = inner.block.front();
  const Meeting b = outer.block.front();
  return (a.days & days_within(inner.dates) & ~b.days) == 0 && b.start <= a.start && a.end <= b.end &&
         (inner.weeks & ~outer.weeks) == 0 && covers(outer.dates, inner.dates);
}

bool meet_at_once(const Part& a, const Part& b) {
  const Meeting x = a.block.front();
  const Meeting y = b.block.front();
  return (x.days & y.days & days_within(shared_dates(a.dates, b.dates))) != 0 && x.start < y.end &&
         y.start < x.end && (a.weeks & b.weeks) != 0;
}

/// Joins pieces that differ only in their professors, or that follow each other with no date missed.
template <class Pieces>
void join_alike(Pieces& pieces, bool join_people, SectionParts& result) {
  const auto place = [](const Part& p) { return std::tuple(p.block.front(), p.room, p.weeks); };
  std::stable_sort(pieces.begin(), pieces.end(), [&](const Part& a, const Part& b) {
    return std::pair(place(a), a.dates) < std::pair(place(b), b.dates);
  });
  for (const bool by_dates : {false, true}) {
    std::size_t kept = 0;
    for (std::size_t i = 1; i < pieces.size(); ++i) {
      Part& last = pieces[kept];
      const Part& next = pieces[i];
      const bool same = place(last) == place(next) && same_people(last.professors, next.professors);
      if (!by_dates && place(last) == place(next) && last.dates == next.dates && (same || join_people)) {
        if (same && next.rows.front() != last.rows.front()) result.repeat = next.rows.front();
        add_professors(last.professors, next.professors);
        take_rows(last, next);
      } else if (by_dates && same && last.dates.last < next.dates.first &&
                 (days_within({last.dates.last + 1, next.dates.first - 1}) & next.block.front().days) == 0) {
        last.dates.last = next.dates.last;
        take_rows(last, next);
      } else if (++kept != i) {
        pieces[kept] = next;
      }
    }
    pieces.resize(kept + 1);
  }
  std::stable_sort(pieces.begin(), pieces.end(),
                   [](const Part& a, const Part& b) { return a.rows.front() < b.rows.front(); });
}

/// A piece within another, such as a test in the hour of the class or a second room, keeps only what it adds.
template <class Pieces>
void trim_within(Pieces& pieces, bool is_export, SectionParts& result) {
  constexpr std::size_t most_compared = 400;
  for (std::size_t i = pieces.size() <= most_compared ? pieces.size() : 0; i-- > 0;) {
    Part& inner = pieces[i];
    for (Part& outer : pieces) {
      if (&outer == &inner || outer.block.empty() || !meet_at_once(inner, outer)) continue;
      const bool other_room = !inner.room.empty() && !same_name(inner.room, outer.room);
      if (!lies_within(inner, outer) || (!is_export && (!other_room || inner.block != outer.block))) {
        if (!lies_within(outer, inner) || inner.block == outer.block)
          result.overlap = std::max(inner.rows.front(), outer.rows.front());
        continue;
      }
      inner.professors.erase(std::remove_if(inner.professors.begin(), inner.professors.end(),
                                            [&](Id id) { return lists(outer.professors, id); }),
                             inner.professors.end());
      if (other_room) break;
      inner.room = {};
      if (!inner.professors.empty()) break;
      take_rows(outer, inner);
      inner.block.clear();
      break;
    }
  }
  pieces.erase(
      std::remove_if(pieces.begin(), pieces.end(), [](const Part& piece) { return piece.block.empty(); }),
      pieces.end());
}

}  // namespace

PartReader::PartReader(const Sheet& sheet, Problems& problems)
    : sheet_(sheet), problems_(problems), people_(sheet.is_export() && sheet.has_schedule()) {
  const Layout& layout = sheet.layout();
  const Table& table = sheet.table();
  for (std::size_t row = 0; sheet.has(Field::first_name) && row < table.rows(); ++row) {
    for (const Columns& group : layout.groups)
      full_names_.add(full_names(trim(table.at(row, group[Field::first_name])),
                                 trim(table.at(row, group[Field::professor]))));
    full_names_.end_row(0);
  }
  std::size_t above = no_column;
  for (const std::size_t row : sheet.rows()) {
    for (std::size_t group = 0; group < layout.groups.size(); ++group)
      people_.hear(professor_cell(row, group));
    if (const auto kind = trim(table.at(row, layout.kind)); !kind.empty()) kinds_.try_emplace(kind);
    if (sheet.has(Field::candidates)) people_.hear(sheet.text(row, Field::candidates));
    for (const std::size_t column : layout.more_professors) people_.hear(trim(table.at(row, column)));
    if (!sheet.is_lenient() || sheet.time(row).sittings.empty()) continue;
    if (const std::size_t last = std::exchange(above, row);
        last == no_column || sheet.text(last, Field::course) != sheet.text(row, Field::course) ||
        sheet.text(last, Field::section) != sheet.text(row, Field::section)) {
      blank_is_nobody_ = blank_is_nobody_ || professor_cell(row, 0).empty();
      blank_is_no_room_ = blank_is_no_room_ || sheet.text(row, Field::room).empty();
    }
  }
}

std::string_view PartReader::professor_cell(std::size_t row, std::size_t group) const {
  return trim(full_names_.rows() != 0
                  ? full_names_.at(row, group)
                  : sheet_.table().at(row, sheet_.layout().groups[group][Field::professor]));
}

Ids PartReader::professors_of(std::size_t row, std::size_t group) {
  const auto cell = professor_cell(row, group);
  Ids ids = people_.read(cell);
  // `Ana Ruiz (LAB)` is only in the rows of that kind.
  for (auto at = cell.find('('); at != cell.npos; at = cell.find('(', at + 1)) {
    const auto role = cell.substr(at + 1, cell.find(')', at) - at - 1);
    if (kinds_.find(role) == kinds_.end() ||
        same_name(role, trim(sheet_.table().at(row, sheet_.layout().kind))))
      continue;
    if (const Ids before = people_.find(cell.substr(0, at)); !before.empty())
      ids.erase(std::remove(ids.begin(), ids.end(), before.back()), ids.end());
  }
  for (const std::size_t column : sheet_.layout().more_professors)
    add_professors(ids, people_.read(trim(sheet_.table().at(row, column))));
  return ids;
}

Items PartReader::rooms_of(std::size_t row, const Sitting& sitting, std::span<const Section> parts) const {
  const std::string_view cell = sheet_.text(row, Field::room);
  Items listed = split_list(sitting.rooms);
  if (sitting.group != 0 || cell.empty()) return listed;
  const auto is_pinned = [&](const Section& part) { return same_name(part.room, cell); };
  const bool is_known =
      whole_rooms_.find(cell) != whole_rooms_.end() || std::ranges::any_of(parts, is_pinned);
  const bool is_of_class =
      keeps_lists_of_classes_ && listed.size() > 1 && !sheet_.text(row, Field::meets_with).empty();
  if (is_known || is_of_class) return {cell};
  return listed;
}

/// In an export only the meetings go by the part of term, since a row with no time needs no weeks.
Weeks PartReader::weeks_of(std::size_t row) {
  const Weeks listed = read_weeks(Record(sheet_, row, problems_));
  return sheet_.is_export() ? listed : narrowed(listed, sheet_.time(row).weeks);
}

/// Whether a later row of a section says that it runs in weeks of its own.
bool PartReader::has_own_weeks(std::size_t row, std::size_t first) const {
  if (!sheet_.text(row, Field::weeks).empty()) return true;
  const std::string_view part = sheet_.text(row, Field::part_of_term);
  return !sheet_.is_export() && !part.empty() && part != sheet_.text(first, Field::part_of_term);
}

PartReader::Pieces PartReader::pieces_of(std::span<const std::size_t> rows, std::span<const Section> parts) {
  Pieces pieces;
  const std::size_t first = rows.front();
  const Weeks first_weeks = weeks_of(first);
  for (const std::size_t row : rows) {
    const RowTime& time = sheet_.time(row);
    const Weeks weeks = row != first && has_own_weeks(row, first) ? weeks_of(row) : first_weeks;
    const auto professors = [&](std::size_t group) {
      const bool repeats =
          professor_cell(row, group).empty() && group == 0 && (!blank_is_nobody_ || sheet_.continues(row));
      return professors_of(repeats ? first : row, group);
    };
    if (time.sittings.empty() && sheet_.continues(row) && !pieces.empty()) {
      // It names a further professor of the row above.
      for (auto above = pieces.rbegin(); above != pieces.rend() && above->rows == pieces.back().rows; ++above)
        add_professors(above->professors, professors_of(row, 0));
    } else if (time.sittings.empty()) {
      const auto room = sheet_.is_export() && means_no_room(sheet_.text(row, Field::room))
                            ? ""
                            : Record(sheet_, row, problems_).room();
      pieces.push_back({{}, professors(0), room, weeks, time.dates, {row}});
    }
    for (const Sitting& sitting : time.sittings) {
      const bool repeats = sitting.rooms.empty() && sitting.group == 0 &&
                           sheet_.text(row, Field::room).empty() && !blank_is_no_room_ && row != first &&
                           !sheet_.time(first).sittings.empty();
      const Items rooms = repeats ? rooms_of(first, sheet_.time(first).sittings.front(), parts)
                                  : rooms_of(row, sitting, parts);
      for (std::size_t i = 0; i == 0 || i < rooms.size(); ++i)
        pieces.push_back({{sitting.meeting},
                          professors(sitting.group),
                          first_spelling(rooms_, rooms.empty() ? "" : rooms[i]),
                          narrowed(weeks, sitting.weeks),
                          sitting.dates,
                          {row}});
    }
  }
  return pieces;
}

bool PartReader::is_same_part(const Part& a, const Part& b) const {
  const auto agree = [&](Field field) {
    const auto text = sheet_.text(b.rows.front(), field);
    return (text.empty() && !a.block.empty()) || same_name(text, sheet_.text(a.rows.front(), field));
  };
  return a.weeks == b.weeks && a.dates == b.dates && a.room == b.room &&
         same_people(a.professors, b.professors) && agree(Field::meets_with) && agree(Field::candidates) &&
         a.block.empty() == b.block.empty() && (!a.block.empty() || agree(Field::structure));
}

SectionParts PartReader::read(std::span<const std::size_t> rows, std::span<const Section> known) {
  SectionParts result;
  Pieces pieces = pieces_of(rows, known);
  if (pieces.size() == 1) return {{std::move(pieces.front())}};
  const auto first_untimed =
      std::stable_partition(pieces.begin(), pieces.end(), [](const Part& p) { return !p.block.empty(); });
  const Pieces untimed(first_untimed, pieces.end());
  pieces.erase(first_untimed, pieces.end());
  if (!pieces.empty()) join_alike(pieces, sheet_.is_export(), result);
  trim_within(pieces, sheet_.is_export(), result);
  auto& parts = result.parts;
  // Parts that come long before are of other dates.
  const auto find_part = [&](const Part& piece) {
    const auto from = parts.end() - std::min<std::ptrdiff_t>(std::ssize(parts), 200);
    return std::find_if(from, parts.end(), [&](const Part& part) { return is_same_part(part, piece); });
  };
  for (const Part& piece : pieces) {
    if (const auto part = find_part(piece);
        part != parts.end() && add_meeting(part->block, piece.block.front())) {
      take_rows(*part, piece);
    } else {
      parts.push_back(piece);
    }
  }
  for (const Part& piece : untimed) {
    if (sheet_.is_export() && !parts.empty()) {
      // Nothing says when it meets, so it can clash with nothing.
      if (parts.front().block.empty()) add_professors(parts.front().professors, piece.professors);
    } else if (find_part(piece) != parts.end() ||
               (!parts.empty() && sheet_.text(piece.rows.front(), Field::structure).empty())) {
      result.repeat = piece.rows.front();
    } else {
      parts.push_back(piece);
    }
  }
  return result;
}

}  // namespace horario::detail
