#include "ranked_files.hpp"

#include <fmt/core.h>
#include <unistd.h>

namespace horario::cli {
namespace {

std::string numbered_path(std::string path, std::size_t number) {
  const std::size_t dot = path.find_last_of("./");
  return path.insert(dot != std::string::npos && path[dot] == '.' ? dot : path.size(),
                     fmt::format("-{}", number));
}

}  // namespace

std::vector<std::string> files_of_rank(const Arguments& arguments, std::size_t rank) {
  std::vector<std::string> files = arguments.outputs();
  if (!arguments.has("alternatives")) return files;
  std::erase_if(files, is_page_path);
  for (std::string& file : files) file = numbered_path(file, rank);
  return files;
}

std::vector<std::string> pages_of_all(const Arguments& arguments) {
  std::vector<std::string> pages;
  for (const std::string& file : arguments.outputs())
    if (arguments.has("alternatives") && is_page_path(file)) pages.push_back(file);
  return pages;
}

void tell_alternatives(const Arguments& arguments, const std::vector<RankedLine>& found, std::size_t wanted,
                       bool no_more) {
  for (std::size_t rank = 1; rank <= found.size(); ++rank) {
    const auto files = files_of_rank(arguments, rank);
    arguments.console.tell(tr("{}, cost {}: {}",
                              files.empty() ? tr("Timetable {}", rank) : Text(files.front()),
                              found[rank - 1].cost, found[rank - 1].difference));
  }
  if (found.size() >= wanted) return;
  arguments.console.tell_lines(
      no_more ? tr("Only {} of the {} timetables asked for: there are no more that differ enough (proved).",
                   found.size(), wanted)
              : tr("Only {} of the {} timetables asked for: no others were found, but more may exist.",
                   found.size(), wanted));
  for (std::size_t rank = found.size() + 1; rank <= wanted; ++rank) {
    for (const std::string& file : files_of_rank(arguments, rank)) {
      if (access(file.c_str(), F_OK) == 0) arguments.console.warn(tr("{} is not from this run.", file));
    }
  }
}

}  // namespace horario::cli
