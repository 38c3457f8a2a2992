// Keeps two editors from working on one file. It writes nothing, and ends with its process.
#pragma once

#include <filesystem>

namespace horario::detail {

class FileClaim {
 public:
  /// `file` need not exist, and is no link.
  explicit FileClaim(const std::filesystem::path& file);
  ~FileClaim();
  FileClaim(const FileClaim&) = delete;
  FileClaim& operator=(const FileClaim&) = delete;

  /// Whether another claim on the file came first. False where the folder cannot be locked.
  [[nodiscard]] bool is_contested() const { return contested_; }

 private:
  int folder_;
  bool contested_ = false;
};

}  // namespace horario::detail
