// Output files: their formats, and where they may go.
#include <algorithm>
#include <filesystem>
#include <horario/model/paths.hpp>
#include <horario/model/publish.hpp>

#include "api/formats.hpp"
#include "read/files/folder.hpp"
#include "read/sheets/source.hpp"
#include "write/fet/locked_file.hpp"
#include "write/files/output_files.hpp"
#include "write/weeks/icalendar.hpp"
#include "write/weeks/revisions.hpp"
#include "write/workbook/spreadsheets.hpp"

namespace horario {
namespace {

using detail::tr;

enum class Content : std::uint8_t { timetable, comparison, model, proof };

bool is_workbook_path(std::string_view path) { return detail::lower_case(path).ends_with(".xlsx"); }

bool is_lp_path(std::string_view path) { return detail::lower_case(path).ends_with(".lp"); }

bool would_be_table(const Semester& semester, const std::string& path) {
  const std::filesystem::path target = detail::link_target(path);
  return semester.source && detail::is_same_file(target.parent_path(), semester.source->folder) &&
         !detail::table_named_like(target.filename()).empty();
}

void check_output(const Semester& semester, const std::string& path, const std::vector<std::string>& inputs,
                  Content content, detail::Problems& problems) {
  if (!detail::spares_inputs(path, inputs, problems)) return;
  const bool of_timetables = content == Content::timetable || content == Content::comparison;
  if (would_be_table(semester, path)) {
    problems.refuse(path, tr("would be taken for a table of the semester"),
                    tr("Choose another name or folder"));
  } else if (content == Content::model && !is_model_path(path)) {
    problems.refuse(path, tr("cannot hold the model"),
                    tr("End the name with .lp or .fzn, and write timetables in a separate run"));
  } else if (content == Content::proof && !is_lp_path(path)) {
    problems.refuse(path, tr("cannot hold the model"), tr("End the name with {}", ".lp"));
  } else if (of_timetables && is_model_path(path)) {
    problems.refuse(path, tr("would hold the model, and not a timetable"),
                    is_lp_path(path) ? tr("Run horario export SEMESTER -o FILE.lp, with no timetable")
                                     : tr("Run horario export SEMESTER -o FILE.fzn, with no timetable"));
  } else if (of_timetables && detail::format_of(path) == nullptr) {
    problems.refuse(path, tr("has no known format"), tr("End the name with {}", detail::known_extensions()));
  } else if (detail::fet::is_fet_path(path) && !detail::is_from_fet(semester)) {
    problems.refuse(
        path, tr("can be written only for a semester that is a FET file"),
        tr("Write the timetable as .csv, and then run horario export FILE.fet TIMETABLE.csv -o OUT.fet"));
  } else {
    detail::check_writable(path, problems);
  }
}

void check_paths(const Semester& semester, const std::vector<std::string>& paths,
                 std::vector<std::string> inputs, Content content) {
  if (semester.source)
    inputs.insert(inputs.end(), semester.source->files.begin(), semester.source->files.end());
  detail::Problems problems;
  for (const auto& path : paths) check_output(semester, path, inputs, content, problems);
  if (content == Content::timetable && std::ranges::any_of(paths, is_workbook_path))
    detail::check_fits_workbook(semester, problems);
  problems.throw_errors();
}

}  // namespace

void check_outputs(const Semester& semester, const std::vector<std::string>& paths,
                   const std::vector<std::string>& other_inputs) {
  check_paths(semester, paths, other_inputs, Content::timetable);
}

void write_timetable(const Semester& semester, const Timetable& timetable,
                     const std::vector<std::string>& paths, const std::vector<std::string>& other_inputs) {
  publish(semester, timetable, {}, paths, other_inputs);
}

void publish(const Semester& semester, const Timetable& timetable, const PublishOptions& options,
             const std::vector<std::string>& paths, const std::vector<std::string>& other_inputs) {
  check_outputs(semester, paths, other_inputs);
  detail::write_files(paths, [&](const std::string& path) {
    PublishOptions own = options;
    if (own.replaces.empty() && is_calendar_path(path) && detail::holds_calendar(path)) own.replaces = path;
    return detail::format_of(path)->one(semester, timetable, own);
  });
}

std::vector<InputProblem> calendar_warnings(const Semester& semester, const Timetable& timetable,
                                            const PublishOptions& options) {
  return detail::dateless_sections(semester, timetable, options);
}

void publish(const Semester& semester, std::span<const NamedTimetable> timetables,
             const std::vector<std::string>& paths, const std::vector<std::string>& other_inputs) {
  publish(semester, timetables, paths, other_inputs, {});
}

void publish(const Semester& semester, std::span<const NamedTimetable> timetables,
             const std::vector<std::string>& paths, const std::vector<std::string>& other_inputs,
             const Language& language) {
  check_paths(semester, paths, other_inputs, Content::comparison);
  detail::write_files(paths, [&](const std::string& path) {
    return detail::format_of(path)->several(semester, timetables, language);
  });
}

bool is_model_path(std::string_view path) {
  return is_lp_path(path) || detail::lower_case(path).ends_with(".fzn");
}

void write_model(const Semester& semester, const std::vector<std::string>& paths) {
  check_paths(semester, paths, {}, Content::model);
  detail::write_files(paths, [&](const std::string& path) {
    return is_lp_path(path) ? to_lp(semester) : to_flatzinc(semester);
  });
}

void check_proof_path(const Semester& semester, const std::string& path) {
  check_paths(semester, {path}, {}, Content::proof);
}

bool write_proof(const Semester& semester, const SolveOptions& options, const Answer& answer,
                 const std::string& path) {
  check_proof_path(semester, path);
  const std::optional<std::string> proof = proof_to_lp(semester, options, answer);
  if (proof) detail::write_files({path}, [&](const std::string& /*path*/) { return *proof; });
  return proof.has_value();
}

}  // namespace horario
