#include "edit/semester_watch.hpp"

#include <algorithm>
#include <horario/model/read.hpp>

#include "read/sheets/source.hpp"

namespace horario::detail {
namespace {

FolderListing list_folder(const std::string& folder) {
  FolderListing listing;
  std::error_code error;
  std::error_code ignored;
  for (std::filesystem::directory_iterator entry(folder, error), end; !error && entry != end;
       entry.increment(error))
    listing[entry->path().filename()] = entry->last_write_time(ignored);
  return listing;
}

}  // namespace

SemesterWatch::SemesterWatch(const Semester& semester, std::function<Semester()> read)
    : read_(std::move(read)) {
  if (!semester.source) return;
  // A workbook is listed once for each of its sheets.
  for (const std::string& file : semester.source->files)
    if (!tables_.contains(file)) tables_[file] = FileVersion::of_file(file);
  folder_ = semester.source->folder;
  listing_ = list_folder(folder_);
}

bool SemesterWatch::has_changed() {
  for (const auto& [file, version] : tables_)
    if (FileVersion::of_file(file) != version) return true;
  // Only the reader knows which files are tables, so it is asked when any other has changed.
  FolderListing listing = list_folder(folder_);
  if (listing == listing_) return false;
  if (has_new_table()) return true;
  listing_ = std::move(listing);
  return false;
}

bool SemesterWatch::has_new_table() const {
  try {
    const Semester now = read_();
    const auto is_new = [&](const std::string& file) { return !tables_.contains(file); };
    return now.source && std::ranges::any_of(now.source->files, is_new);
  } catch (const InputError&) {
    return true;
  }
}

std::pair<Semester, SemesterWatch> SemesterWatch::read_again() const {
  // The versions are taken first, so that a change during the reading is noticed later.
  std::map<std::string, FileVersion> earlier;
  for (const auto& table : tables_) earlier[table.first] = FileVersion::of_file(table.first);
  Semester semester = read_();
  SemesterWatch watch(semester, read_);
  for (auto& [file, version] : watch.tables_)
    if (earlier.contains(file)) version = earlier[file];
  return {std::move(semester), std::move(watch)};
}

}  // namespace horario::detail
