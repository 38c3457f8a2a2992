// The timetables of one editing session, for undo and redo, and the files that keep the present one.
#pragma once

#include <deque>
#include <horario/model/timetable.hpp>
#include <memory>

#include "edit/saved_files.hpp"

namespace horario::detail {

class History {
 public:
  /// Throws InputError unless it may write `outputs`, can open one of them again, and no other editor has
  /// any.
  History(const Semester& semester, std::vector<std::string> outputs, std::vector<std::string> inputs,
          Language language);

  /// Starts from `start`, or else from what was last saved, and goes on to any unsaved work. Returns what a
  /// user should know of that. Throws InputError.
  Text open(std::optional<Timetable> start);

  [[nodiscard]] const Semester& semester() const { return *semester_; }
  [[nodiscard]] const Timetable& present() const { return steps_[at_].timetable; }
  /// It changes whenever the present timetable does.
  [[nodiscard]] std::uint64_t revision() const { return revision_; }
  [[nodiscard]] bool can_undo() const { return at_ != 0; }
  [[nodiscard]] bool can_redo() const { return at_ + 1 != steps_.size(); }
  [[nodiscard]] bool is_saved() const { return saved_ == steps_[at_].number; }
  /// Whether nothing was there to start from.
  [[nodiscard]] bool is_blank() const { return blank_; }
  [[nodiscard]] const SavedFiles& files() const { return files_; }
  /// Empty if no work would be lost without it.
  [[nodiscard]] std::string unsaved_file() const { return has_unsaved_file_ ? files_.recovery_file() : ""; }

  // Each of these throws InputError, and changes nothing, if a file cannot be written.
  void add(Timetable next);
  void undo() { go_to(at_ - 1); }
  void redo() { go_to(at_ + 1); }
  /// Gives the copies that it kept of other programs' work.
  [[nodiscard]] std::vector<std::string> save();
  /// Goes on with another reading of the semester. The earlier steps were of the old one, and are dropped.
  void start_over(Semester semester, Timetable timetable);

 private:
  struct Step {
    Timetable timetable;
    std::uint64_t number;
  };
  static constexpr std::size_t most_undos = 200;

  [[nodiscard]] Timetable read(const std::string& path) const;
  void go_to(std::size_t at);
  /// Makes the unsaved file hold `step`, or removes it if nothing would be lost.
  void keep(const Step& step);

  const Semester* semester_;
  std::unique_ptr<const Semester> read_again_;  ///< What `semester_` points to, once it is not the caller's.
  SavedFiles files_;
  bool has_unsaved_file_ = false;
  bool blank_ = false;
  std::deque<Step> steps_;
  std::size_t at_ = 0;
  std::uint64_t revision_ = 0;
  std::optional<std::uint64_t> saved_;  ///< The step that the outputs hold.
  std::uint64_t safe_ = 0;              ///< The step that was last opened or saved.
};

}  // namespace horario::detail
