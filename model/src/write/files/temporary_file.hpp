// Files that are needed for a moment, and the clearing of those that a killed run left behind.
#pragma once

#include <filesystem>

namespace horario::detail {

/// A new, empty `.horario-*.tmp`. It is locked while this lives, which tells other runs to leave it alone.
/// Failures throw std::system_error.
class TemporaryFile {
 public:
  /// Clears the folder's leftovers first. The umask narrows `permissions`.
  TemporaryFile(const std::filesystem::path& folder, std::filesystem::perms permissions);
  TemporaryFile(const TemporaryFile&) = delete;
  TemporaryFile& operator=(const TemporaryFile&) = delete;
  /// Removes the file unless it was renamed.
  ~TemporaryFile();

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }
  /// Open for writing.
  [[nodiscard]] int descriptor() const { return descriptor_; }
  void rename_to(const std::filesystem::path& target);

 private:
  std::filesystem::path path_;
  int descriptor_ = -1;
};

/// Removes the temporary files of `folder` that no live run holds, as far as we may.
void clear_leftovers(const std::filesystem::path& folder);

}  // namespace horario::detail
