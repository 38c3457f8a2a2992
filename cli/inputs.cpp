#include "inputs.hpp"

namespace horario::cli {
namespace {

std::optional<Style> style_option(const Arguments& arguments) {
  if (!arguments.has("style")) return std::nullopt;
  const std::string& name = arguments.text("style");
  if (name == "balanced") return Style::balanced;
  if (name == "compact") return Style::compact;
  throw UsageError(tr("--style takes balanced or compact, not \"{}\"", name));
}

ReadOptions read_options(const Arguments& arguments) {
  ReadOptions options;
  for (const std::string& choice : arguments.all("column")) {
    const auto equals = choice.find('=');
    if (equals == std::string::npos)
      throw UsageError(tr("write --column like professor=Titular, not \"{}\"", choice));
    options.columns.push_back({choice.substr(0, equals), choice.substr(equals + 1)});
  }
  return options;
}

}  // namespace

Semester load_semester(const Arguments& arguments, Purpose purpose) {
  if (competition::is_problem_path(arguments.operands.front()))
    throw UsageError(
        tr("a competition problem (.xml, .ctt or .ectt) is taken only by solve, check and export"));
  const std::optional<Style> style = style_option(arguments);
  ReadOptions options = read_options(arguments);
  options.timetable_follows =
      arguments.operands.size() > 1 || (purpose == Purpose::solve && arguments.has("from"));
  Semester semester = read_semester(arguments.operands.front(), purpose, options);
  semester.style = style.value_or(semester.style.value_or(Style::balanced));
  arguments.console.warn(warnings(semester));
  return semester;
}

Timetable load_timetable_as_typed(const Arguments& arguments, const Semester& semester,
                                  const std::string& path, EnrollingLimit limit) {
  std::vector<InputProblem> found;
  Timetable timetable = read_timetable(semester, path, &found, limit);
  arguments.console.warn(found);
  return timetable;
}

Timetable load_timetable(const Arguments& arguments, const Semester& semester, const std::string& path,
                         EnrollingLimit limit) {
  Timetable timetable = load_timetable_as_typed(arguments, semester, path, limit);
  timetable.typed_professors.clear();
  return timetable;
}

}  // namespace horario::cli
