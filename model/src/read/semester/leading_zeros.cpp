#include "read/semester/leading_zeros.hpp"

#include <map>

#include "base/describe.hpp"
#include "base/wording.hpp"

namespace horario::detail {
namespace {

/// `MAT 007` is `MAT 7`, but `1.01` is not `1.1`.
std::string without_leading_zeros(std::string_view name) {
  std::string bare;
  for (std::size_t at = 0; at < name.size(); ++at) {
    const bool starts_number = bare.empty() || (!is_digit(bare.back()) && bare.back() != '.');
    const bool digit_follows = at + 1 < name.size() && is_digit(name[at + 1]);
    if (name[at] != '0' || !starts_number || !digit_follows) bare += name[at];
  }
  return bare;
}

using ZerolessKey = std::pair<std::string, std::string>;

ZerolessKey zeroless_key(const NamePair& name) {
  return {name_key(without_leading_zeros(name.first)), name_key(without_leading_zeros(name.second))};
}

Text quoted_label(const NamePair& name) { return combine("\"{}\"", section_label(name.first, name.second)); }

struct Typings {
  std::size_t first_row = 0;
  std::size_t count = 0;
};

}  // namespace

Respellings match_leading_zeros(const IdByNames& known, std::span<const TypedName> typed, const Sheet& sheet,
                                Field field, Problems& problems) {
  FlatMap<NamePair, Typings, NamePairHash> typings;
  for (const auto& [name, row] : typed) ++typings.try_emplace(name, {row, 0}).first->second.count;
  std::map<ZerolessKey, std::vector<NamePair>> untyped;
  for (const auto& entry : known)
    if (typings.find(entry.first) == typings.end()) untyped[zeroless_key(entry.first)].push_back(entry.first);
  if (untyped.empty()) return {};

  Respellings respellings;
  IdByNames taken;
  for (const auto& [name, rows] : typings) {
    const auto alike = untyped.find(zeroless_key(name));
    if (alike == untyped.end()) continue;
    // Where a course has both `1` and `01`, two rows of `1` may be one of each.
    const bool is_known = known.find(name) != known.end();
    if (is_known && (field != Field::section || rows.count == 1)) continue;

    const Row row = sheet.table().number(rows.first_row);
    const std::string_view cell = sheet.text(rows.first_row, field);
    const auto problem = [&](Text reason) {
      return problem_at(sheet.file(), row, sheet.heading(field), cell, std::move(reason),
                        tr("Spell it as the semester does, and keep the column as text in a spreadsheet"));
    };
    Texts meanings;
    if (is_known) meanings.push_back(quoted_label(name));
    for (const NamePair& meant : alike->second) meanings.push_back(quoted_label(meant));
    if (meanings.size() > 1) {
      problems.errors.push_back(
          problem(tr("could be {}, which differ only in leading zeros", or_list(meanings))));
    } else if (const auto [rival, is_new] = taken.try_emplace(alike->second.front(), row); !is_new) {
      problems.errors.push_back(
          problem(tr("could be {}, but so could row {}", meanings.front(), rival->second)));
    } else {
      if (respellings.begin() == respellings.end())
        problems.warnings.push_back(problem(tr(
            "is taken for {}, and so on for any name that differs only in leading zeros", meanings.front())));
      respellings.try_emplace(name, alike->second.front());
    }
  }
  return respellings;
}

}  // namespace horario::detail
