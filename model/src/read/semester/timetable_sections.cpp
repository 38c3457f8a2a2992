#include "read/semester/timetable_sections.hpp"

#include <algorithm>

#include "base/describe.hpp"
#include "base/parts.hpp"
#include "read/semester/leading_zeros.hpp"
#include "read/sheets/record.hpp"

namespace horario::detail {
namespace {

/// Finds the section of each name that a timetable has.
class SectionFinder {
 public:
  /// Unless rows are `named`, those of a course are its sections in order.
  SectionFinder(const Semester& semester, bool named) : named_(named) {
    for (Id id = next_id(semester.sections); id-- > 0;) {
      const Section& section = semester.sections[id];
      if (first_part(semester, id) != id) continue;
      by_name_[{section.course, named ? Name(section.name) : Name()}] = id;
      if (!named) waiting_[section.course].push_back(id);
      if (named && !section.calendar_term.empty())
        with_terms_[{section.course,
                     labels_.emplace_back(section.name + " (" + section.calendar_term + ')')}] = id;
    }
  }

  /// Of sections, or unless rows are named of courses.
  [[nodiscard]] const IdByNames& names() const { return by_name_; }

  std::optional<Id> find(const NamePair& names) {
    if (named_) {
      for (const IdByNames* known : {&by_name_, &with_terms_})
        if (const auto found = known->find(names); found != known->end()) return found->second;
      return std::nullopt;
    }
    Ids& waiting = waiting_[names.first];
    if (waiting.empty()) return std::nullopt;
    const Id id = waiting.back();
    waiting.pop_back();
    return id;
  }

 private:
  bool named_;
  IdByNames by_name_;
  IdsByName waiting_;
  /// `1 (Fall 2031)`, as a section is called while it has a namesake in another term.
  IdByNames with_terms_;
  std::deque<std::string> labels_;
};

/// `init` numbers the rows of each course, and then sets aside those with no time.
bool was_numbered_by_init(const Semester& semester, const Sheet& sheet) {
  const auto is_numbered = [](const Section& section) { return parse_count(section.name).has_value(); };
  return !sheet.has(Field::section) && sheet.is_export() && semester.sections.size() < sheet.rows().size() &&
         std::all_of(semester.sections.begin(), semester.sections.end(), is_numbered);
}

}  // namespace

std::vector<TableRows> rows_of_sections(const Semester& semester, const Sheet& sheet, const LockColumn& locks,
                                        std::vector<Extra>& extras, Problems& problems) {
  const bool numbered = was_numbered_by_init(semester, sheet);
  std::vector<TypedName> typed;
  IdByName counts;
  std::deque<std::string> numbers;
  for (const std::size_t row : sheet.rows()) {
    NamePair names{Record(sheet, row, problems).required(Field::course), sheet.text(row, Field::section)};
    if (numbered && !sheet.continues(row))
      names.second = numbers.emplace_back(std::to_string(++counts[names.first]));
    typed.push_back({sheet.continues(row) && !typed.empty() ? typed.back().name : names, row});
  }

  SectionFinder finder(semester, sheet.has(Field::section) || numbered);
  const Field naming = sheet.has(Field::section) ? Field::section : Field::course;
  const Respellings respellings = match_leading_zeros(finder.names(), typed, sheet, naming, problems);
  std::vector<TableRows> groups(semester.sections.size());
  IdByNames unknown;
  std::optional<Id> id;
  for (const auto& [names, row] : typed) {
    const auto respelt = respellings.find(names);
    if (!sheet.continues(row)) id = finder.find(respelt == respellings.end() ? names : respelt->second);
    if (id) {
      groups[*id].push_back(row);
      continue;
    }
    // An export lists sections with no time, which a semester that was made from it sets aside.
    const bool places_it = sheet.time(row).written || !sheet.is_export();
    const Record record(sheet, row, problems);
    const std::string label = section_label(names.first, names.second);
    if (locks.locks(row))
      record.warn(naming, tr("is locked, but the semester has no {}, so the lock holds nothing", label),
                  tr("Spell it as the semester does, or delete the row"));
    if (places_it && !sheet.continues(row) && unknown.try_emplace(names).second)
      extras.push_back({std::string(names.first), std::string(names.second), record.number()});
  }
  return groups;
}

}  // namespace horario::detail
