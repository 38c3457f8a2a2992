#include "edit/history.hpp"

#include <filesystem>
#include <horario/model/read.hpp>

#include "base/problems.hpp"
#include "base/wording.hpp"

namespace horario::detail {
namespace {

bool is_there(const std::string& path) {
  std::error_code ignored;
  return std::filesystem::exists(path, ignored);
}

/// The editor goes by the semester's professors. Returns a notice if the timetable named others.
Text drop_typed_professors(const Semester& semester, Timetable& timetable) {
  Ids sections;
  for (const TypedProfessors& typed : timetable.typed_professors) sections.push_back(typed.section);
  timetable.typed_professors.clear();
  if (sections.empty()) return {};
  return tr("The timetable names other professors than the semester for {}. Saving writes the semester's.",
            and_list(section_texts(semester, sections)));
}

}  // namespace

History::History(const Semester& semester, std::vector<std::string> outputs, std::vector<std::string> inputs,
                 Language language)
    : semester_(&semester), files_(semester, std::move(outputs), std::move(inputs), std::move(language)) {}

Timetable History::read(const std::string& path) const {
  Timetable timetable = read_timetable(*semester_, path);
  refuse_extras(timetable, path);
  return timetable;
}

Text History::open(std::optional<Timetable> start) {
  const std::string& reopened = files_.reopened();
  Text notice;
  if (start && is_there(reopened)) {
    notice = tr("Saving will replace {}. To go on with that file, name no other timetable.", reopened);
  } else if (!start && is_there(reopened)) {
    start = read(reopened);
    saved_ = 0;
    notice = tr("Opened {}.", reopened);
  }
  if (start) notice = joined({notice, drop_typed_professors(*semester_, *start)}, " ");
  has_unsaved_file_ = is_there(files_.recovery_file());
  blank_ = !start && !has_unsaved_file_;
  steps_.push_back({start ? std::move(*start) : pinned_timetable(*semester_), 0});
  if (!has_unsaved_file_) return notice;
  steps_.push_back({read(files_.recovery_file()), ++revision_});
  at_ = 1;
  steps_.back().timetable.typed_professors.clear();
  return tr("Recovered unsaved work from {}. Undo drops it.", files_.recovery_file());
}

void History::keep(const Step& step) {
  std::error_code ignored;
  if (step.number == safe_)
    std::filesystem::remove(files_.recovery_file(), ignored);
  else
    files_.write_recovery_file(*semester_, step.timetable);
  has_unsaved_file_ = step.number != safe_;
}

void History::add(Timetable next) {
  Step step{std::move(next), revision_ + 1};
  keep(step);
  steps_.resize(at_ + 1);
  steps_.push_back(std::move(step));
  if (steps_.size() > most_undos + 1) steps_.pop_front();
  at_ = steps_.size() - 1;
  ++revision_;
}

void History::go_to(std::size_t at) {
  keep(steps_.at(at));
  at_ = at;
  ++revision_;
}

std::vector<std::string> History::save() {
  std::vector<std::string> copies = files_.save(*semester_, present());
  saved_ = safe_ = steps_[at_].number;
  keep(steps_[at_]);
  return copies;
}

void History::start_over(Semester semester, Timetable timetable) {
  files_.write_recovery_file(semester, timetable);
  has_unsaved_file_ = true;
  read_again_ = std::make_unique<const Semester>(std::move(semester));
  semester_ = read_again_.get();
  steps_.clear();
  steps_.push_back({std::move(timetable), ++revision_});
  at_ = 0;
}

}  // namespace horario::detail
