#include "edit/saved_files.hpp"

#include <horario/model/paths.hpp>
#include <set>

#include "api/formats.hpp"
#include "write/files/output_files.hpp"

namespace horario::detail {
namespace {

/// False unless both exist.
bool is_newer_file(const std::string& path, const std::string& other) {
  std::error_code error;
  std::error_code other_error;
  const auto time = std::filesystem::last_write_time(path, error);
  const auto other_time = std::filesystem::last_write_time(other, other_error);
  return !error && !other_error && time > other_time;
}

std::string content_to_keep(const std::string& path) {
  std::optional<std::string> content = file_content(path);
  if (!content) {
    refuse(path, tr("cannot be read, so no copy of it could be kept"),
           tr("Check its permissions, or move it away"));
  }
  return std::move(*content);
}

}  // namespace

SavedFiles::SavedFiles(const Semester& semester, std::vector<std::string> paths,
                       std::vector<std::string> inputs, Language language)
    : paths_(std::move(paths)), inputs_(std::move(inputs)), language_(std::move(language)) {
  check_outputs(semester, paths_, inputs_);
  Problems problems;
  for (const std::string& path : paths_) {
    if (is_calendar_path(path))
      problems.refuse(path, tr("is a calendar, which needs the dates of the term"),
                      tr("Save the timetable, and then write it with horario export"));
    else if (reopened_.empty() && !is_page_path(path))
      reopened_ = path;
  }
  if (reopened_.empty())
    problems.refuse(paths_.empty() ? "" : paths_.front(), tr("could not be opened again for more work"),
                    tr("Add -o FILE.xlsx, FILE.csv or FILE.json"));
  problems.throw_errors();
  check_outputs(semester, {recovery_file()}, inputs_);
  claim_and_inspect(semester);
}

void SavedFiles::claim_and_inspect(const Semester& semester) {
  // A file that is named twice must not contest itself.
  std::set<std::filesystem::path> files;
  for (const std::string& path : paths_) {
    std::error_code ignored;
    const auto [file, is_new] = files.insert(std::filesystem::weakly_canonical(link_target(path), ignored));
    if (!is_new) continue;
    if (claims_.emplace_back(*file).is_contested())
      refuse(path, tr("is open in another editor"),
             tr("Use that one, or end it with Ctrl-C, or choose another name"));
    outputs_.push_back(inspect(semester, path));
  }
}

SavedFiles::Output SavedFiles::inspect(const Semester& semester, const std::string& path) const {
  // Unsaved work knows nothing of what was written after it.
  if (is_newer_file(path, recovery_file())) return {.path = path, .seen = {}, .is_own = false};
  const FileVersion seen = FileVersion::of_file(path);
  if (!seen.exists() || seen == FileVersion::of_content("") || is_page_path(path))
    return {.path = path, .seen = seen, .is_own = true};
  // Reading takes only the timetable. An added column, sheet or colour shows when that is written again.
  try {
    const std::string again = render(semester, read_timetable(semester, path), path);
    return {.path = path, .seen = seen, .is_own = seen == FileVersion::of_content(again)};
  } catch (const InputError&) {
    return {.path = path, .seen = seen, .is_own = false};
  }
}

std::string SavedFiles::render(const Semester& semester, const Timetable& timetable,
                               const std::string& path) const {
  PublishOptions options;
  options.language = language_;
  return format_of(path)->one(semester, timetable, options);
}

std::vector<std::string> SavedFiles::changed_elsewhere() const {
  std::vector<std::string> changed;
  for (const Output& output : outputs_)
    if (output.seen.is_overtaken_at(output.path)) changed.push_back(output.path);
  return changed;
}

void SavedFiles::write_recovery_file(const Semester& semester, const Timetable& timetable) const {
  const std::string path = recovery_file();
  check_outputs(semester, {path}, inputs_);
  write_files({{.path = path, .content = render(semester, timetable, path), .access_like = reopened_}});
}

std::vector<std::string> SavedFiles::save(const Semester& semester, const Timetable& timetable) {
  check_outputs(semester, paths_, inputs_);
  std::vector<NewFile> files;
  std::vector<std::string> copies;
  std::vector<Output> saved;
  for (const auto& [path, seen, is_own] : outputs_) {
    std::string content = render(semester, timetable, path);
    FileVersion replaced = FileVersion::of_file(path);
    if (replaced.exists() && (replaced != seen || !is_own)) {
      std::string theirs = content_to_keep(path);
      replaced = FileVersion::of_content(theirs);
      copies.push_back(free_name_beside(path, "kept"));
      files.push_back({.path = copies.back(),
                       .content = std::move(theirs),
                       .access_like = path,
                       .replaces = FileVersion()});
    }
    saved.push_back({.path = path, .seen = FileVersion::of_content(content), .is_own = true});
    files.push_back({.path = path, .content = std::move(content), .replaces = replaced});
  }
  write_files(files);
  outputs_ = std::move(saved);
  return copies;
}

}  // namespace horario::detail
