// A zip archive held in memory.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

namespace horario::detail {

/// Gives the next piece of a file, which lasts until the next call. Empty at the end.
using Pieces = std::function<std::string_view()>;

/// The one spelling of a path in an archive: in lower case, with forward slashes, and with no `.` or `..`.
[[nodiscard]] std::string part_name(std::string_view path);

/// Throws Unreadable if the archive is damaged or unpacks to more than the limit.
class Archive {
 public:
  explicit Archive(std::string_view bytes);
  Archive(const Archive&) = delete;
  Archive& operator=(const Archive&) = delete;
  ~Archive();

  [[nodiscard]] bool has(const std::string& name);
  /// One file is open at a time.
  [[nodiscard]] Pieces open(const std::string& name);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace horario::detail
