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

std::string folder_of(const std::string& path) { return path.substr(0, path.rfind('/') + 1); }

/// Only root may keep the owner, and only a member the group. Another group gets no more than everyone had.
void keep_access(int descriptor, const struct stat& old) {
  const bool group_kept = fchown(descriptor, old.st_uid, old.st_gid) == 0 ||
                          fchown(descriptor, static_cast<uid_t>(-1), old.st_gid) == 0;
  const mode_t allowed = group_kept ? 0777 : 0707 | (old.st_mode & 07) << 3;
  fchmod(descriptor, old.st_mode & allowed);
}

/// Some file systems cannot sync, which is no reason not to write to them.
bool sync_to_disk(int descriptor) {
  while (fsync(descriptor) != 0) {
    if (errno != EINTR) return errno == EINVAL || errno == ENOTSUP || errno == ENOSYS;
  }
  return true;
}

}  // namespace

StagedFile::StagedFile(std::string target) : target_(std::move(target)) {
  struct stat old = {};
  const bool replaces = stat(target_.c_str(), &old) == 0;
  // Not mkstemp, whose files ignore the umask.
  for (int attempt = 0; descriptor_ < 0; ++attempt) {
    staged_ = fmt::format("{}.horario-{}-{}.tmp", folder_of(target_), getpid(), attempt);
    descriptor_ = open(staged_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, replaces ? 0600 : 0666);
    if (descriptor_ < 0 && errno != EEXIST) throw_errno();
  }
  if (replaces) keep_access(descriptor_, old);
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
  // Or a crash could leave the new name on a file whose content never reached the disk.
  if (!sync_to_disk(descriptor_)) throw_errno();
  if (close(std::exchange(descriptor_, -1)) != 0) throw_errno();
}

void StagedFile::commit() {
  if (std::rename(staged_.c_str(), target_.c_str()) != 0) throw_errno();
  staged_.clear();
  // The file is in place by now, so a folder that cannot be read or synced is no failure.
  const int folder = open((folder_of(target_) + '.').c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (folder < 0) return;
  sync_to_disk(folder);
  close(folder);
}

}  // namespace horario::detail
