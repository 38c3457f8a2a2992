// Replaces a file whole, or not at all.
#pragma once

#include <string_view>

#include "write/files/temporary_file.hpp"

namespace horario::detail {

/// A file written beside its target and then renamed, so that the target is never half written, even after a
/// crash. It is removed unless it was committed. Failures throw std::system_error.
class StagedFile {
 public:
  /// It takes the access of the file `model`, if there is one. `target` has a folder, and is no link.
  StagedFile(std::filesystem::path target, const std::filesystem::path& model, std::string_view content);

  void commit();

 private:
  std::filesystem::path target_;
  bool has_model_;
  TemporaryFile file_;
};

}  // namespace horario::detail
