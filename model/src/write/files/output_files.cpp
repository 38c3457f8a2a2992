#include "write/files/output_files.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <deque>
#include <fstream>

#include "write/files/file_access.hpp"
#include "write/files/staged_file.hpp"

namespace horario::detail {

namespace fs = std::filesystem;

fs::path link_target(const std::string& path) {
  constexpr int longest_chain = 40;
  fs::path target = fs::path(".") / path;
  std::error_code ignored;
  for (int links = 0; links < longest_chain && fs::is_symlink(target, ignored); ++links) {
    target = target.parent_path() / fs::read_symlink(target, ignored);
  }
  return target;
}

bool is_same_file(const fs::path& a, const fs::path& b) {
  std::error_code ignored;
  return fs::equivalent(a, b, ignored);
}

bool spares_inputs(const std::string& path, const std::vector<std::string>& inputs, Problems& problems) {
  const fs::path target = link_target(path);
  if (std::none_of(inputs.begin(), inputs.end(),
                   [&](const auto& input) { return is_same_file(input, target); }))
    return true;
  problems.refuse(path, tr("is an input, and inputs are never overwritten"), tr("Choose another name"));
  return false;
}

void check_writable(const std::string& path, Problems& problems) {
  const fs::path target = link_target(path);
  std::error_code error;
  const auto status = fs::symlink_status(target, error);
  const bool exists = fs::exists(status);
  if (error == std::errc::filename_too_long) {
    problems.refuse(path, tr("could not be written ({})", system_reason(error)), tr("Choose another name"));
  } else if (!fs::is_directory(target.parent_path(), error)) {
    problems.refuse(path, tr("is in a folder that does not exist"), tr("Make the folder first"));
  } else if (exists && !fs::is_regular_file(status)) {
    problems.refuse(path, tr("is not an ordinary file"), tr("Choose another name"));
  } else if (!may_add_files_to(target.parent_path()) || (exists && !may_write_to(target))) {
    problems.refuse(path, tr("may not be written"), tr("Check the permissions of the file and its folder"));
  } else if (is_kept_for_its_owner(target)) {
    problems.refuse(path, tr("is another user's, in a folder where only its owner may replace it"),
                    tr("Choose another name or folder"));
  } else if (is_fixed_in_place(target)) {
    problems.refuse(path, tr("cannot be replaced, since it is mounted on its own or may only be added to"),
                    tr("Choose another name"));
  }
}

void refuse_unwritten(const std::string& path, std::error_code cause) {
  refuse(path, tr("could not be written ({})", system_reason(cause)),
         tr("Check the name, the free space and the permissions"));
}

std::optional<std::string> file_content(const fs::path& path) {
  std::error_code error;
  const auto size = fs::file_size(path, error);
  if (error) return std::nullopt;
  std::string content(size, '\0');
  if (!std::ifstream(path, std::ios::binary).read(content.data(), std::ssize(content))) return std::nullopt;
  return content;
}

std::string free_name_beside(const std::string& path, std::string_view tag) {
  const std::string extension = fs::path(path).extension();
  const std::string stem = path.substr(0, path.size() - extension.size());
  for (int number = 1;; ++number) {
    std::string name = fmt::format("{}.{}-{}{}", stem, tag, number, extension);
    if (std::error_code ignored; !fs::exists(fs::symlink_status(name, ignored))) return name;
  }
}

void write_files(const std::vector<NewFile>& files) {
  std::deque<StagedFile> staged;
  std::size_t i = 0;
  try {
    for (i = 0; i < files.size(); ++i) {
      const fs::path target = link_target(files[i].path);
      const fs::path like = files[i].access_like;
      staged.emplace_back(target, fs::exists(like) ? like : target, files[i].content);
    }
    // This comes last, to leave another program as little time as can be.
    for (const NewFile& file : files) {
      if (file.replaces && file.replaces->is_overtaken_at(file.path))
        refuse(file.path, tr("was changed by another program just now, and is left as it is"),
               tr("Try again"));
    }
    for (i = 0; i < files.size(); ++i) staged[i].commit();
  } catch (const std::system_error& error) {
    refuse_unwritten(files[i].path, error.code());
  }
}

void write_files(const std::vector<std::string>& paths,
                 const std::function<std::string(const std::string&)>& render) {
  std::vector<NewFile> files;
  files.reserve(paths.size());
  for (const std::string& path : paths) files.push_back({path, render(path)});
  write_files(files);
}

}  // namespace horario::detail
