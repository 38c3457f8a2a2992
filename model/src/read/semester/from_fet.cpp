#include "read/semester/from_fet.hpp"

#include "read/files/load.hpp"

namespace horario::detail {
namespace {

/// Whether the semester has the file's activities in their order, each with all its people.
bool has_same_activities(const Semester& semester, const fet::File& file) {
  if (semester.sections.size() != file.activities.size() ||
      semester.cohorts.size() != file.set_of_cohort.size())
    return false;
  std::map<Id, Id> professor_of;
  for (Id id = 0; id < file.activities.size(); ++id) {
    const Ids& professors = semester.sections[id].professors;
    const std::vector<Id>& teachers = file.activities[id].teachers;
    if (professors.size() != teachers.size()) return false;
    for (std::size_t i = 0; i < teachers.size(); ++i)
      if (professor_of.try_emplace(teachers[i], professors[i]).first->second != professors[i]) return false;
  }
  return professor_of.size() == semester.professors.size();
}

}  // namespace

LoadedTables load_fet_tables(const std::string& path, Source& source, Problems& problems) {
  source.fet = load_fet(path, problems);
  problems.throw_errors();
  LoadedTables tables;
  for (const auto& [name, table] : source.fet->tables)
    tables[name] = {tr("{}, as the table {} that horario init writes for it", path, name), table};
  return tables;
}

void cite_fet_file(const std::string& path, const Source& source, Semester& semester, Problems& problems) {
  if (problems.errors.empty() && !has_same_activities(semester, source.fet->file))
    problems.refuse(path, tr("has names that a table cannot tell apart"),
                    tr("Give its teachers and students plainer names in FET"));
  const auto is_rules = [](const auto& entry) { return entry.first == "rules"; };
  const Table& rules = std::ranges::find_if(source.fet->tables, is_rules)->second;
  for (Rule& rule : semester.rules)
    if (rule.row != 0) rule.place = rules.at(rule.row - 1, rules.width(0) - 1);
  for (Unavailable& row : semester.unavailable) row.row = 0;
}

}  // namespace horario::detail
