#include <filesystem>
#include <horario/model/read.hpp>

#include "io/builder.hpp"
#include "io/folder.hpp"

namespace horario {

Semester read_semester(const std::string& path, Purpose purpose) {
  namespace schemas = detail::schemas;
  detail::Problems problems;
  const auto source = std::make_shared<detail::Source>();
  if (std::error_code ignored; std::filesystem::is_directory(path, ignored)) source->folder = path;
  const auto paths = source->folder.empty() ? detail::TablePaths{{schemas::sections.name, path}}
                                            : detail::find_tables(path, problems);
  const auto load = [&](const detail::Schema& schema) -> std::optional<detail::Sheet> {
    const auto found = paths.find(schema.name);
    if (found == paths.end()) return std::nullopt;
    source->files.push_back(std::filesystem::absolute(found->second.empty() ? "." : found->second));
    return detail::load_sheet(found->second, schema, problems);
  };
  source->sections = load(schemas::sections);
  const auto blocks = load(schemas::blocks);
  const auto windows = load(schemas::windows);
  const auto cohorts = load(schemas::cohorts);
  const auto unavailable = load(schemas::unavailable);
  const auto settings = load(schemas::settings);

  Semester semester;
  detail::SemesterBuilder builder(semester, *source, problems, purpose);
  if (paths.contains(schemas::blocks.name)) builder.add_blocks(blocks);
  if (windows) builder.add_windows(*windows);
  if (source->sections) {
    builder.add_sections(*source->sections);
    if (cohorts) builder.add_cohorts(*cohorts);
    if (unavailable) builder.add_unavailable(*unavailable);
  }
  if (settings) builder.add_settings(*settings);
  problems.throw_errors();
  source->warnings = std::move(problems.warnings);
  semester.source = source;
  return semester;
}

std::vector<InputProblem> warnings(const Semester& semester) {
  return semester.source ? semester.source->warnings : std::vector<InputProblem>{};
}

}  // namespace horario
