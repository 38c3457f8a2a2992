#include "command.hpp"

#include <cstdio>

namespace horario::cli {
namespace {

std::optional<Style> style_option(const Arguments& arguments) {
  if (!arguments.has("style")) return std::nullopt;
  const std::string& name = arguments.text("style");
  if (name == "balanced") return Style::balanced;
  if (name == "compact") return Style::compact;
  throw UsageError("--style takes balanced or compact, not \"" + name + '"');
}

}  // namespace

std::vector<std::string> Arguments::outputs() const {
  return has("output") ? options["output"].as<std::vector<std::string>>() : std::vector<std::string>{};
}

void add_json_option(po::options_description& options) {
  options.add_options()("json", "print the result as one JSON object");
}

void add_style_option(po::options_description& options) {
  options.add_options()("style", po::value<std::string>()->value_name("balanced|compact"),
                        "balanced (the default) goes by cost plus strain, and compact by cost alone; "
                        "overrides the setting; not for competition problems");
}

po::options_description option_table(const Command& command) {
  po::options_description options("Options");
  command.add_options(options);
  options.add_options()("column", po::value<std::vector<std::string>>()->value_name("NAME=HEADING"),
                        "take the column HEADING for NAME, as in professor=Titular; may be repeated");
  options.add_options()("help,h", "show this help");
  return options;
}

ReadOptions read_options(const Arguments& arguments) {
  ReadOptions options;
  if (!arguments.has("column")) return options;
  for (const std::string& choice : arguments.options["column"].as<std::vector<std::string>>()) {
    const auto equals = choice.find('=');
    if (equals == std::string::npos)
      throw UsageError("write --column like professor=Titular, not \"" + choice + '"');
    options.columns.push_back({choice.substr(0, equals), choice.substr(equals + 1)});
  }
  return options;
}

Timetable load_timetable(const Semester& semester, const std::string& path) {
  std::vector<InputProblem> found;
  Timetable timetable = read_timetable(semester, path, &found);
  tell_warnings(found);
  return timetable;
}

Semester load_semester(const Arguments& arguments, Purpose purpose) {
  if (competition::is_problem_path(arguments.operands.front()))
    throw UsageError("a competition problem (.xml, .ctt or .ectt) is taken only by solve, check and export");
  const std::optional<Style> style = style_option(arguments);
  ReadOptions options = read_options(arguments);
  options.timetable_follows =
      arguments.operands.size() > 1 || (purpose == Purpose::solve && arguments.has("from"));
  Semester semester = read_semester(arguments.operands.front(), purpose, options);
  semester.style = style.value_or(semester.style.value_or(Style::balanced));
  tell_warnings(warnings(semester));
  return semester;
}

void print(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) == text.size() && std::fflush(stdout) == 0) return;
  throw InputError(
      {{"standard output", 0, "", "", "could not be written", "Check where it leads, and the free space"}});
}

void tell(std::string_view line) { std::fputs((printable(line) + '\n').c_str(), stderr); }

void tell_warnings(const std::vector<InputProblem>& warnings) {
  constexpr std::size_t most_of_a_kind = 8;
  for (const auto& warning : by_kind(warnings, most_of_a_kind)) tell("warning: " + warning.message());
}

void tell_not_valid() {
  tell("warning: this timetable is not valid; horario check lists the rules that it breaks.");
}

}  // namespace horario::cli
