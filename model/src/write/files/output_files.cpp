#include "write/files/output_files.hpp"

#include <unistd.h>

#include <algorithm>
#include <deque>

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
  std::error_code ignored;
  const auto status = fs::symlink_status(target, ignored);
  if (!fs::is_directory(target.parent_path(), ignored)) {
    problems.refuse(path, tr("is in a folder that does not exist"), tr("Make the folder first"));
  } else if (fs::exists(status) && !fs::is_regular_file(status)) {
    problems.refuse(path, tr("is not an ordinary file"), tr("Choose another name"));
  } else if (access(target.parent_path().c_str(), W_OK) != 0 ||
             (fs::exists(status) && access(target.c_str(), W_OK) != 0)) {
    problems.refuse(path, tr("may not be written"), tr("Check the permissions of the file and its folder"));
  }
}

void refuse_unwritten(const std::string& path, std::error_code cause) {
  refuse(path, tr("could not be written ({})", system_reason(cause)),
         tr("Check the name, the free space and the permissions"));
}

void write_files(const std::vector<std::string>& paths,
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
    refuse_unwritten(paths[i], error.code());
  }
}

}  // namespace horario::detail
