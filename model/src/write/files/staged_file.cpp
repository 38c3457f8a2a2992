#include "write/files/staged_file.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <utility>

#include "write/files/file_access.hpp"
#include "write/files/system_calls.hpp"

namespace horario::detail {
namespace {

/// A file that will take another's access starts closed to all but its owner.
std::filesystem::perms first_permissions(bool has_model) {
  return static_cast<std::filesystem::perms>(has_model ? 0600 : 0666);
}

/// Some file systems cannot sync, which is no reason not to write to them.
bool sync_to_disk(int descriptor) {
  while (fsync(descriptor) != 0) {
    if (errno != EINTR) return errno == EINVAL || errno == ENOTSUP || errno == ENOSYS;
  }
  return true;
}

void write_whole(int descriptor, std::string_view content) {
  while (!content.empty()) {
    const auto written = write(descriptor, content.data(), content.size());
    if (written < 0 && errno != EINTR) throw_errno();
    if (written > 0) content.remove_prefix(static_cast<std::size_t>(written));
  }
  // Or a crash could leave the new name on a file whose content never reached the disk.
  if (!sync_to_disk(descriptor)) throw_errno();
  // A network file system may report a failure only on closing. Closing a copy keeps the file's lock.
  const int copy = fcntl(descriptor, F_DUPFD_CLOEXEC, 0);
  if (copy < 0 || close(copy) != 0) throw_errno();
}

}  // namespace

StagedFile::StagedFile(std::filesystem::path target, const std::filesystem::path& model,
                       std::string_view content)
    : target_(std::move(target)),
      has_model_(std::filesystem::exists(model)),
      file_(target_.parent_path(), first_permissions(has_model_)) {
  if (has_model_) copy_access(model, file_.descriptor());
  write_whole(file_.descriptor(), content);
}

void StagedFile::commit() {
  file_.rename_to(target_);
  // The file is in place by now, so a folder that cannot be read or synced is no failure.
  const int folder = open(target_.parent_path().c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (folder < 0) return;
  sync_to_disk(folder);
  close(folder);
}

}  // namespace horario::detail
