#include "write/page/page_violations.hpp"

#include <algorithm>
#include <set>

#include "write/json/common_members.hpp"
#include "write/reports/violation_order.hpp"

namespace horario::detail {
namespace {

/// Of a violation that names a section of the view, but may be about another view that shares that section.
bool belongs_to_view(const Violation& violation, std::string_view kind, const std::string& name,
                     const std::set<Id>& sections) {
  const bool within = std::ranges::all_of(violation.sections, [&](Id id) { return sections.contains(id); });
  if (violation.kind == "cohort" || violation.kind == "limit")
    return kind == "cohort" && violation.group == name;
  if (violation.kind == "travel") return kind == "professor" && within;
  return violation.kind != kind || within;
}

}  // namespace

PageViolations::PageViolations(std::vector<Violation> violations, std::size_t sections)
    : all_(in_reading_order(std::move(violations))), naming_(sections) {
  for (std::size_t i = 0; i < all_.size(); ++i)
    for (const Id id : all_[i].sections) naming_[id].push_back(i);
}

void PageViolations::write(JsonWriter& json) const {
  write_violations(json, all_, [&](Id id) { json.value(id); });
}

std::vector<std::size_t> PageViolations::of_view(std::string_view kind, const std::string& name,
                                                 std::span<const Id> sections) const {
  // A student's week shows conflicts, which are no violations.
  if (kind == "student") return {};
  std::set<std::size_t> named;
  for (const Id id : sections) named.insert(naming_[id].begin(), naming_[id].end());
  if (named.empty()) return {};
  const std::set<Id> held(sections.begin(), sections.end());
  std::vector<std::size_t> shown;
  for (const std::size_t i : named)
    if (belongs_to_view(all_[i], kind, name, held)) shown.push_back(i);
  return shown;
}

}  // namespace horario::detail
