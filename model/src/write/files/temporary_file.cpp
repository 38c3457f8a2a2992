#include "write/files/temporary_file.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <charconv>
#include <csignal>
#include <random>

#include "write/files/system_calls.hpp"

namespace horario::detail {
namespace {

constexpr std::string_view temporary_prefix = ".horario-";
constexpr std::string_view temporary_suffix = ".tmp";

/// A name is never used twice, so one that was found abandoned cannot become a live run's.
std::string random_temporary_name() {
  std::random_device random;
  return fmt::format("{}{:08x}{:08x}{}", temporary_prefix, random(), random(), temporary_suffix);
}

/// Earlier releases take no lock, but name the file `.horario-PROCESS-N.tmp`.
bool names_live_process(std::string_view middle) {
  const std::size_t dash = middle.find('-');
  pid_t process = 0;
  if (dash == std::string_view::npos) return false;
  std::from_chars(middle.data(), middle.data() + dash, process);
  return process > 0 && (kill(process, 0) == 0 || errno == EPERM);
}

bool may_be_leftover(std::string_view name) {
  if (!name.starts_with(temporary_prefix) || !name.ends_with(temporary_suffix)) return false;
  name.remove_prefix(temporary_prefix.size());
  name.remove_suffix(temporary_suffix.size());
  const bool is_ours = !name.empty() && name.find_first_not_of("0123456789abcdef-") == std::string_view::npos;
  return is_ours && !names_live_process(name);
}

/// Where the file system has no locks, nothing is known to be abandoned, and nothing is removed.
void remove_if_abandoned(const std::filesystem::path& file) {
  const int descriptor = open(file.c_str(), O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC);
  if (descriptor < 0) return;
  if (flock(descriptor, LOCK_SH | LOCK_NB) == 0) unlink(file.c_str());
  close(descriptor);
}

/// False if another run took the new file for a leftover before we could lock it.
bool hold_new_file(int descriptor) {
  if (flock(descriptor, LOCK_EX | LOCK_NB) != 0) return errno != EWOULDBLOCK;
  struct stat status = {};
  return fstat(descriptor, &status) != 0 || status.st_nlink != 0;
}

}  // namespace

void clear_leftovers(const std::filesystem::path& folder) {
  std::error_code error;
  for (std::filesystem::directory_iterator entry(folder, error), end; !error && entry != end;
       entry.increment(error)) {
    std::error_code ignored;
    if (may_be_leftover(entry->path().filename().native()) && entry->is_regular_file(ignored))
      remove_if_abandoned(entry->path());
  }
}

TemporaryFile::TemporaryFile(const std::filesystem::path& folder, std::filesystem::perms permissions) {
  clear_leftovers(folder);
  while (true) {
    path_ = folder / random_temporary_name();
    // Not mkstemp, whose files ignore the umask.
    descriptor_ =
        open(path_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, static_cast<mode_t>(permissions));
    if (descriptor_ < 0) throw_errno();
    if (hold_new_file(descriptor_)) return;
    close(descriptor_);
  }
}

TemporaryFile::~TemporaryFile() {
  if (!path_.empty()) unlink(path_.c_str());
  close(descriptor_);
}

void TemporaryFile::rename_to(const std::filesystem::path& target) {
  std::filesystem::rename(path_, target);
  path_.clear();
}

}  // namespace horario::detail
