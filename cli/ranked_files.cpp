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
    tell(fmt::format("{}, cost {}: {}", files.empty() ? fmt::format("Timetable {}", rank) : files.front(),
                     found[rank - 1].cost, found[rank - 1].difference));
  }
  if (found.size() >= wanted) return;
  tell(fmt::format("Only {} of the {} timetables asked for: {}.", found.size(), wanted,
                   no_more ? "there are no more that differ enough (proved)"
                           : "no others were found, but more may exist"));
  for (std::size_t rank = found.size() + 1; rank <= wanted; ++rank) {
    for (const std::string& file : files_of_rank(arguments, rank)) {
      if (access(file.c_str(), F_OK) == 0) tell(fmt::format("warning: {} is not from this run.", file));
    }
  }
}

}  // namespace horario::cli
