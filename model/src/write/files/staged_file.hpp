// Replaces a file whole, or not at all.
#pragma once

#include <string>
#include <string_view>

namespace horario::detail {

/// A file written beside its target and then renamed, so that the target is never half written, even after a
/// crash. It takes the mode, group and owner of the file that it replaces. Failures throw std::system_error.
class StagedFile {
 public:
  explicit StagedFile(std::string target);
  StagedFile(const StagedFile&) = delete;
  StagedFile& operator=(const StagedFile&) = delete;
  /// Removes the file unless it was committed.
  ~StagedFile();

  /// Writes the whole content; called once.
  void write(std::string_view content);
  void commit();

 private:
  std::string target_;
  std::string staged_;
  int descriptor_ = -1;
};

}  // namespace horario::detail
