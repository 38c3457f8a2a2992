#include "browser.hpp"
#include "command.hpp"
#include "number_option.hpp"
#include "server.hpp"

namespace horario::cli {
namespace {

void add_edit_options(po::options_description& options) {
  auto add = options.add_options();
  add("output,o", po::value<std::vector<std::string>>()->value_name("FILE"),
      "where Save writes the timetable (.xlsx, .csv or .json, and .html too); may be repeated");
  add("port", po::value<std::string>()->value_name("N"), "listen on this port (default: any free one)");
  add("no-open", "print the address, but do not open a browser");
  add_style_option(options);
}

Exit run_edit(const Arguments& arguments) {
  if (!arguments.has("output")) throw UsageError("name the file to save to with -o FILE");
  const unsigned port =
      arguments.has("port") ? number_option(arguments, "port", 0U, 65535U, "a whole number") : 0;
  const std::vector<std::string> files(arguments.operands.begin() + 1, arguments.operands.end());
  const Semester semester = load_semester(arguments, Purpose::check);
  std::optional<Timetable> start;
  if (!files.empty()) refuse_extras(start.emplace(load_timetable(semester, files.front())), files.front());

  Server server(static_cast<std::uint16_t>(port));
  Editor editor(semester, std::move(start), arguments.outputs(), files);
  print(server.address() + '\n');
  const bool opened = !arguments.has("no-open") && open_in_browser(server.address());
  tell(opened ? "The editor is opening in your browser. Ctrl-C here ends it."
              : "Open that address in a browser on this computer. Ctrl-C here ends the editor.");
  server.run(editor);
  if (const std::string file = editor.unsaved_file(); !file.empty())
    tell("Unsaved work is kept in " + file + ". The same command opens it again.");
  return Exit::success;
}

}  // namespace

const Command edit_command{
    .name = "edit",
    .usage = "SEMESTER [TIMETABLE] -o FILE... [OPTIONS]",
    .summary = "Move and lock sections by hand, in a web browser.",
    .details =
        "Without a TIMETABLE it goes on with FILE, or solves the semester if there is no FILE yet.\n"
        "The first line of standard output is the editor's address, which works only on this computer.",
    .example = "horario edit datasets/spring-2020 -o timetable.xlsx",
    .most_operands = 2,
    .add_options = add_edit_options,
    .run = run_edit,
};

}  // namespace horario::cli
