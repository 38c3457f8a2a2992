#include "edit/history.hpp"

#include <filesystem>
#include <horario/model/paths.hpp>
#include <horario/model/publish.hpp>
#include <set>

#include "base/problems.hpp"
#include "base/wording.hpp"
#include "write/files/output_files.hpp"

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

History::History(const Semester& semester, std::vector<std::string> outputs, std::vector<std::string> inputs)
    : semester_(semester), outputs_(std::move(outputs)), inputs_(std::move(inputs)) {
  check_outputs(semester, outputs_, inputs_);
  Problems problems;
  for (const std::string& path : outputs_) {
    if (is_calendar_path(path))
      problems.refuse(path, tr("is a calendar, which needs the dates of the term"),
                      tr("Save the timetable, and then write it with horario export"));
    else if (reopened_.empty() && !is_page_path(path))
      reopened_ = path;
  }
  if (reopened_.empty())
    problems.refuse(outputs_.empty() ? "" : outputs_.front(), tr("could not be opened again for more work"),
                    tr("Add -o FILE.xlsx, FILE.csv or FILE.json"));
  problems.throw_errors();
  unsaved_file_ = reopened_ + ".unsaved.json";
  check_outputs(semester, {unsaved_file_}, inputs_);
  claim_outputs();
}

void History::claim_outputs() {
  // A file that is named twice must not contest itself.
  std::set<std::filesystem::path> files;
  for (const std::string& path : outputs_) {
    std::error_code ignored;
    const auto [file, is_new] = files.insert(std::filesystem::weakly_canonical(link_target(path), ignored));
    if (is_new && claims_.emplace_back(*file).is_contested())
      refuse(path, tr("is open in another editor"),
             tr("Use that one, or end it with Ctrl-C, or choose another name"));
  }
}

Timetable History::read(const std::string& path) const {
  Timetable timetable = read_timetable(semester_, path);
  refuse_extras(timetable, path);
  return timetable;
}

Text History::open(std::optional<Timetable> start) {
  Text notice;
  if (start && is_there(reopened_)) {
    notice = tr("Saving will replace {}. To go on with that file, name no other timetable.", reopened_);
  } else if (!start && is_there(reopened_)) {
    start = read(reopened_);
    saved_ = 0;
    notice = tr("Opened {}.", reopened_);
  }
  if (start) notice = joined({notice, drop_typed_professors(semester_, *start)}, " ");
  has_unsaved_file_ = is_there(unsaved_file_);
  blank_ = !start && !has_unsaved_file_;
  steps_.push_back({start ? std::move(*start) : pinned_timetable(semester_), 0});
  if (!has_unsaved_file_) return notice;
  steps_.push_back({read(unsaved_file_), ++revision_});
  at_ = 1;
  steps_.back().timetable.typed_professors.clear();
  return tr("Recovered unsaved work from {}. Undo drops it.", unsaved_file_);
}

void History::keep(const Step& step) {
  std::error_code ignored;
  if (step.number == safe_)
    std::filesystem::remove(unsaved_file_, ignored);
  else
    write_timetable(semester_, step.timetable, {unsaved_file_}, inputs_);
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

void History::save(const Language& language) {
  PublishOptions options;
  options.language = language;
  publish(semester_, present(), options, outputs_, inputs_);
  saved_ = safe_ = steps_[at_].number;
  keep(steps_[at_]);
}

}  // namespace horario::detail
