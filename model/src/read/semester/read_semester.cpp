#include <filesystem>
#include <horario/model/read.hpp>

#include "base/limits.hpp"
#include "read/files/folder.hpp"
#include "read/semester/builder.hpp"
#include "read/semester/from_fet.hpp"

namespace horario {
namespace {

/// A `--column` whose heading no table has is an error. It only goes to `unused` if the heading may be a
/// timetable's, or if a table has the field under its proper name, as a file that Horario wrote does.
void check_choice(const ColumnChoice& choice,
                  std::initializer_list<const std::optional<detail::Sheet>*> sheets, const std::string& path,
                  std::vector<InputProblem>& unused, detail::Problems& problems) {
  using detail::Field;
  using detail::tr;
  const auto field = detail::field_called(choice.field);
  if (!field) {
    problems.errors.push_back(detail::problem_at(
        "--column", 0, "", choice.field, tr("is nothing that a column can be taken for"),
        tr("Write one such as course, section, professor, days, time or room before the =")));
    return;
  }
  bool harmless = detail::schemas::timetable.takes(*field) && *field != Field::professor &&
                  *field != Field::structure && *field != Field::weeks;
  for (const auto* sheet : sheets) {
    if (*sheet && (choice.heading.empty() || (*sheet)->has_heading(choice.heading))) return;
    harmless = harmless || (*sheet && (*sheet)->has_heading(detail::name_of(*field)));
  }
  (harmless ? unused : problems.errors)
      .push_back(detail::problem_at(path, 0, "", choice.heading,
                                    tr("is given with --column, but heads no column here"),
                                    tr("Check its spelling")));
}

detail::LoadedTables load_semester_tables(const std::string& path, detail::Source& source,
                                          detail::Problems& problems) {
  if (!source.folder.empty()) return detail::load_folder(path, problems);
  if (detail::fet::is_fet_path(path)) return detail::load_fet_tables(path, source, problems);
  return detail::load_tables(path, problems);
}

}  // namespace

Semester read_semester(const std::string& path, Purpose purpose, const ReadOptions& options) {
  namespace schemas = detail::schemas;
  detail::Problems problems;
  const auto source = std::make_shared<detail::Source>();
  if (std::error_code ignored; std::filesystem::is_directory(path, ignored)) source->folder = path;
  const bool one_file = source->folder.empty();
  auto tables = load_semester_tables(path, *source, problems);
  const std::size_t warnings_of_files = problems.warnings.size();
  const auto load = [&](const detail::Schema& schema) -> std::optional<detail::Sheet> {
    const auto found = tables.find(schema.name);
    if (found == tables.end() || !found->second.table) return std::nullopt;
    auto& [file, table] = found->second;
    detail::Problems own;
    auto sheet = detail::Sheet::find_header(std::move(*table), file, schema,
                                            detail::is_added_table(schema.name) ? own : problems,
                                            {options.columns, {}});
    if (!own.errors.empty() && schema.name == schemas::breaks.name) sheet.reset();
    problems.take_leniently(std::move(own), schema.name);
    if (sheet) source->files.push_back(std::filesystem::absolute(one_file ? path : file.english()));
    return sheet;
  };
  source->sections = load(schemas::sections);
  const auto rooms = load(schemas::rooms);
  const auto blocks = load(schemas::blocks);
  const auto windows = load(schemas::windows);
  const auto cohorts = load(schemas::cohorts);
  const auto unavailable = load(schemas::unavailable);
  const auto rules = load(schemas::rules);
  const auto settings = load(schemas::settings);
  const auto students = load(schemas::students);
  const auto travel = load(schemas::travel);
  const auto holidays = load(schemas::holidays);
  const auto breaks = load(schemas::breaks);
  if (problems.errors.empty()) {
    for (const ColumnChoice& choice : options.columns)
      check_choice(choice,
                   {&source->sections, &rooms, &blocks, &windows, &cohorts, &unavailable, &rules, &settings,
                    &students, &travel, &holidays, &breaks},
                   path, options.timetable_follows ? source->unused_choices : problems.warnings, problems);
  }

  Semester semester;
  detail::SemesterBuilder builder(semester, *source, problems, purpose);
  if (settings) builder.add_settings(*settings);
  if (tables.contains(schemas::blocks.name)) builder.add_blocks(blocks);
  if (rooms) builder.add_rooms(*rooms);
  if (windows) builder.add_windows(*windows);
  if (source->sections) {
    builder.add_sections(*source->sections, students.has_value());
    if (cohorts) builder.add_cohorts(*cohorts);
    if (cohorts && windows) builder.warn_of_termless_sections(*source->sections);
    if (unavailable) builder.add_unavailable(*unavailable);
    if (breaks) builder.add_breaks(*breaks);
    if (travel) builder.add_travel(*travel);
    if (rules) builder.add_rules(*rules);
    builder.hold_listed_rooms();
    if (students) builder.add_students(*students);
    builder.warn_of_idle_links();
  }
  if (holidays) builder.add_holidays(*holidays);
  if (source->fet) {
    // What looks like a slip in a table that somebody typed is none in these.
    problems.warnings.resize(warnings_of_files);
    detail::cite_fet_file(path, *source, semester, problems);
  }
  detail::check_size(semester, path, purpose, problems);
  problems.throw_errors();
  source->warnings = std::move(problems.warnings);
  semester.source = source;
  return semester;
}

std::vector<InputProblem> warnings(const Semester& semester) {
  return semester.source ? semester.source->warnings : std::vector<InputProblem>{};
}

}  // namespace horario
