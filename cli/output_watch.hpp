// A search may take hours, and meanwhile another program may change a file that it is to write.
#pragma once

#include <horario/model/detail/file_version.hpp>
#include <map>

#include "command.hpp"

namespace horario::cli {

class OutputWatch {
 public:
  /// Notes what is now in every file that so many `alternatives` might be written to.
  OutputWatch(const Arguments& arguments, std::size_t alternatives);

  /// `paths`, but with a new name beside each file that has changed since. It says which.
  [[nodiscard]] std::vector<std::string> sparing_changes(std::vector<std::string> paths);
  /// `exit`, unless a file was spared: a script must not take that one for the answer.
  [[nodiscard]] Exit outcome(Exit exit) const { return spared_ ? Exit::bad_input : exit; }

 private:
  Console console_;
  std::map<std::string, detail::FileVersion> versions_;
  bool spared_ = false;
};

}  // namespace horario::cli
