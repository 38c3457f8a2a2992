#include "write/files/staged_file.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <system_error>
#include <utility>

namespace horario::detail {
namespace {

[[noreturn]] void throw_errno() { throw std::system_error(errno, std::generic_category()); }

}  // namespace

StagedFile::StagedFile(std::string target) : target_(std::move(target)) {
  const auto folder = target_.substr(0, target_.rfind('/') + 1);
  // Not mkstemp, whose files ignore the umask.
  for (int attempt = 0; descriptor_ < 0; ++attempt) {
    staged_ = fmt::format("{}.horario-{}-{}.tmp", folder, getpid(), attempt);
    descriptor_ = open(staged_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (descriptor_ < 0 && errno != EEXIST) throw_errno();
  }
  if (struct stat old = {}; stat(target_.c_str(), &old) == 0) fchmod(descriptor_, old.st_mode & 0777);
}

StagedFile::~StagedFile() {
  if (descriptor_ >= 0) close(descriptor_);
  if (!staged_.empty()) unlink(staged_.c_str());
}

void StagedFile::write(std::string_view content) {
  while (!content.empty()) {
    const auto written = ::write(descriptor_, content.data(), content.size());
    if (written < 0 && errno != EINTR) throw_errno();
    if (written > 0) content.remove_prefix(static_cast<std::size_t>(written));
  }
  if (close(std::exchange(descriptor_, -1)) != 0) throw_errno();
}

void StagedFile::commit() {
  if (std::rename(staged_.c_str(), target_.c_str()) != 0) throw_errno();
  staged_.clear();
}

}  // namespace horario::detail
