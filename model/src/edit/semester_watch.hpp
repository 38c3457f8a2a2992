// Notices that the files of a semester are no longer those that were read.
#pragma once

#include <filesystem>
#include <functional>
#include <horario/model/detail/file_version.hpp>
#include <horario/model/semester.hpp>
#include <map>

namespace horario::detail {

/// When each file of a folder was last written, whether it is a table or not.
using FolderListing = std::map<std::string, std::filesystem::file_time_type>;

class SemesterWatch {
 public:
  /// `semester` has just been read, and `read` reads it again or throws InputError.
  SemesterWatch(const Semester& semester, std::function<Semester()> read);

  /// Whether a table was changed, added or removed.
  [[nodiscard]] bool has_changed();
  /// The semester as it is now, and the watch on that. Throws InputError.
  [[nodiscard]] std::pair<Semester, SemesterWatch> read_again() const;

 private:
  [[nodiscard]] bool has_new_table() const;

  std::function<Semester()> read_;
  std::map<std::string, FileVersion> tables_;
  std::string folder_;  ///< Empty if the semester is one file.
  FolderListing listing_;
};

}  // namespace horario::detail
