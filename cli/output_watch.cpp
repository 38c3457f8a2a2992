#include "output_watch.hpp"

#include "ranked_files.hpp"

namespace horario::cli {

OutputWatch::OutputWatch(const Arguments& arguments, std::size_t alternatives) : console_(arguments.console) {
  const auto note = [&](const std::vector<std::string>& paths) {
    for (const std::string& path : paths) versions_[path] = detail::FileVersion::of_file(path);
  };
  note(pages_of_all(arguments));
  for (std::size_t rank = 1; rank <= alternatives; ++rank) note(files_of_rank(arguments, rank));
}

std::vector<std::string> OutputWatch::sparing_changes(std::vector<std::string> paths) {
  for (std::string& path : paths) {
    if (!versions_[path].is_overtaken_at(path)) continue;
    const std::string beside = detail::make_file_beside(path, "new");
    console_.tell_error(
        tr("another program changed {} during the search, so it is left as it is. The timetable goes to {}.",
           path, beside));
    path = beside;
    spared_ = true;
  }
  return paths;
}

}  // namespace horario::cli
