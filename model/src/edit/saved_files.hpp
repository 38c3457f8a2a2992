// The files that Save writes, and what is known to be in them. Nothing that another program put there is
// lost.
#pragma once

#include <deque>
#include <horario/model/detail/file_version.hpp>
#include <horario/model/language.hpp>
#include <horario/model/timetable.hpp>

#include "write/files/file_claim.hpp"

namespace horario::detail {

class SavedFiles {
 public:
  /// Throws InputError unless it may write `paths`, can open one of them again, and no other editor has any.
  SavedFiles(const Semester& semester, std::vector<std::string> paths, std::vector<std::string> inputs,
             Language language);

  [[nodiscard]] const std::vector<std::string>& paths() const { return paths_; }
  /// The first that can be read back.
  [[nodiscard]] const std::string& reopened() const { return reopened_; }
  /// Where work is kept until it is saved.
  [[nodiscard]] std::string recovery_file() const { return reopened_ + ".unsaved.json"; }
  /// Those that another program has changed since they were opened or saved.
  [[nodiscard]] std::vector<std::string> changed_elsewhere() const;

  // Each of these throws InputError if a file cannot be written.
  void write_recovery_file(const Semester& semester, const Timetable& timetable) const;
  /// A file that holds another program's work is copied first. Gives the names of the copies.
  [[nodiscard]] std::vector<std::string> save(const Semester& semester, const Timetable& timetable);

 private:
  struct Output {
    std::string path;
    FileVersion seen;  ///< When it was opened or last saved.
    bool is_own;       ///< Whether that version holds nothing but what Horario writes.
  };

  void claim_and_inspect(const Semester& semester);
  [[nodiscard]] Output inspect(const Semester& semester, const std::string& path) const;
  [[nodiscard]] std::string render(const Semester& semester, const Timetable& timetable,
                                   const std::string& path) const;

  std::vector<std::string> paths_;
  std::vector<std::string> inputs_;
  Language language_;
  std::string reopened_;
  std::deque<FileClaim> claims_;
  std::vector<Output> outputs_;  ///< Each file once, however often it is named.
};

}  // namespace horario::detail
