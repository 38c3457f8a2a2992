// Output files: their formats, and where they may go.
#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <deque>
#include <filesystem>
#include <horario/model/paths.hpp>
#include <horario/model/publish.hpp>

#include "io/csv.hpp"
#include "io/folder.hpp"
#include "io/output_files.hpp"
#include "io/source.hpp"
#include "io/staged_file.hpp"
#include "io/timetable_table.hpp"
#include "publish/formats.hpp"

namespace horario {
namespace {

namespace fs = std::filesystem;

enum class Content : std::uint8_t { timetable, model };

/// Where writing to `path` lands. A link is followed even if its target does not exist yet.
fs::path link_target(const std::string& path) {
  constexpr int longest_chain = 40;
  fs::path target = fs::path(".") / path;
  std::error_code ignored;
  for (int links = 0; links < longest_chain && fs::is_symlink(target, ignored); ++links) {
    target = target.parent_path() / fs::read_symlink(target, ignored);
  }
  return target;
}

/// Compares files and not names, so links of both kinds are seen through.
bool is_same_file(const fs::path& a, const fs::path& b) {
  std::error_code ignored;
  return fs::equivalent(a, b, ignored);
}

bool would_be_table(const Semester& semester, const fs::path& target) {
  return semester.source && is_same_file(target.parent_path(), semester.source->folder) &&
         !detail::table_named_like(target.filename()).empty();
}

void check_output(const Semester& semester, const std::string& path, const std::vector<std::string>& inputs,
                  Content content, detail::Problems& problems) {
  const fs::path target = link_target(path);
  if (!detail::spares_inputs(path, inputs, problems)) return;
  if (would_be_table(semester, target)) {
    problems.refuse(path, "would be taken for a table of the semester", "Choose another name or folder");
  } else if (content == Content::model && !is_model_path(path)) {
    problems.refuse(path, "cannot hold the model",
                    "End the name with .lp, and write timetables in a separate run");
  } else if (content == Content::timetable && is_model_path(path)) {
    problems.refuse(path, "would hold the model, and not a timetable",
                    "Run horario export SEMESTER -o FILE.lp, with no timetable");
  } else if (content == Content::timetable && detail::format_of(path) == nullptr) {
    problems.refuse(path, "has no known format",
                    fmt::format("End the name with {}", detail::known_extensions()));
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
  problems.throw_errors();
}

}  // namespace

bool detail::spares_inputs(const std::string& path, const std::vector<std::string>& inputs,
                           Problems& problems) {
  const fs::path target = link_target(path);
  if (std::none_of(inputs.begin(), inputs.end(),
                   [&](const auto& input) { return is_same_file(input, target); }))
    return true;
  problems.refuse(path, "is an input, and inputs are never overwritten", "Choose another name");
  return false;
}

void detail::check_writable(const std::string& path, Problems& problems) {
  const fs::path target = link_target(path);
  std::error_code ignored;
  const auto status = fs::symlink_status(target, ignored);
  if (!fs::is_directory(target.parent_path(), ignored)) {
    problems.refuse(path, "is in a folder that does not exist", "Make the folder first");
  } else if (fs::exists(status) && !fs::is_regular_file(status)) {
    problems.refuse(path, "is not an ordinary file", "Choose another name");
  } else if (access(target.parent_path().c_str(), W_OK) != 0 ||
             (fs::exists(status) && access(target.c_str(), W_OK) != 0)) {
    problems.refuse(path, "may not be written", "Check the permissions of the file and its folder");
  }
}

void detail::write_files(const std::vector<std::string>& paths,
                         const std::function<std::string(const std::string&)>& render) {
  std::deque<StagedFile> files;
  std::size_t i = 0;
  try {
    for (i = 0; i < paths.size(); ++i) {
      const auto content = render(paths[i]);
      files.emplace_back(link_target(paths[i])).write(content);
    }
    for (i = 0; i < paths.size(); ++i) files[i].commit();
  } catch (const std::system_error& error) {
    throw InputError({{paths[i], 0, "", "", fmt::format("could not be written ({})", error.code().message()),
                       "Check the name, the free space and the permissions"}});
  }
}

std::string to_csv(const Semester& semester, const Timetable& timetable) {
  return detail::join_csv(detail::timetable_table(semester, timetable));
}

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
    return detail::format_of(path)->one(semester, timetable, options);
  });
}

void publish(const Semester& semester, std::span<const NamedTimetable> timetables,
             const std::vector<std::string>& paths, const std::vector<std::string>& other_inputs) {
  check_outputs(semester, paths, other_inputs);
  detail::write_files(
      paths, [&](const std::string& path) { return detail::format_of(path)->several(semester, timetables); });
}

bool is_model_path(std::string_view path) { return detail::lower_case(path).ends_with(".lp"); }

void write_model(const Semester& semester, const std::vector<std::string>& paths) {
  check_paths(semester, paths, {}, Content::model);
  detail::write_files(paths, [&](const std::string& /*path*/) { return to_lp(semester); });
}

}  // namespace horario
