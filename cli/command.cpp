#include "command.hpp"

#include <cstdio>

namespace horario::cli {

std::vector<std::string> Arguments::outputs() const {
  return has("output") ? options["output"].as<std::vector<std::string>>() : std::vector<std::string>{};
}

void add_output_option(po::options_description& options) {
  options.add_options()(
      "output,o", po::value<std::vector<std::string>>()->value_name("FILE"),
      "write the timetable to FILE, in the format of its extension (.csv, .json); may be repeated");
}

void add_json_option(po::options_description& options) {
  options.add_options()("json", "print the result as one JSON object");
}

Semester load_semester(const Arguments& arguments, Purpose purpose) {
  Semester semester = read_semester(arguments.operands.front(), purpose);
  for (const auto& warning : warnings(semester)) tell("warning: " + warning.message());
  return semester;
}

void print(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) == text.size() && std::fflush(stdout) == 0) return;
  throw InputError(
      {{"standard output", 0, "", "", "could not be written", "Check where it leads, and the free space"}});
}

void tell(std::string_view line) { std::fputs((printable(line) + '\n').c_str(), stderr); }

}  // namespace horario::cli
