#include "browser.hpp"
#include "inputs.hpp"
#include "number_option.hpp"
#include "server.hpp"

namespace horario::cli {
namespace {

Flags edit_flags() {
  return {output_flag(
              tr("where Save writes the timetable (.xlsx, .csv or .json, and .html too); may be repeated")),
          {"port", tr("listen on this port (default: any free one)"), Text("N")},
          {"no-open", tr("print the address, but do not open a browser")},
          style_flag()};
}

void show_address(const std::string& address, const Arguments& arguments) {
  const Console& console = arguments.console;
  print(address + '\n');
  if (arguments.has("no-open") || !has_desktop()) {
    console.tell(tr("Open that address in a browser on this computer. Ctrl-C here ends the editor."));
    return;
  }
  console.tell(
      tr("Asking for a browser. If none shows the editor, open that address in one on this computer. "
         "Ctrl-C here ends the editor."));
  // It is spelt now, since the failure may come while the program ends.
  const Text failure(
      tr("No browser could be started. Open that address in one on this computer.").in(console.of_telling()));
  open_in_browser(address, [console, failure] { console.tell(failure); });
}

Exit run_edit(const Arguments& arguments) {
  if (!arguments.has("output")) throw UsageError(tr("name the file to save to with -o FILE"));
  const unsigned port = arguments.has("port") ? number_option(arguments, "port", 0U, 65535U) : 0;
  const std::vector<std::string> files(arguments.operands.begin() + 1, arguments.operands.end());
  const Semester semester = load_semester(arguments, Purpose::check);
  std::optional<Timetable> start;
  if (!files.empty())
    refuse_extras(start.emplace(load_timetable(arguments, semester, files.front())), files.front());

  Server server(static_cast<std::uint16_t>(port), arguments.console);
  Editor editor(semester, std::move(start), arguments.outputs(), files, arguments.console.of_files());
  editor.follow_semester([&] { return load_semester(arguments, Purpose::check); });
  show_address(server.address(), arguments);
  server.run(editor);
  if (const std::string file = editor.unsaved_file(); !file.empty())
    arguments.console.tell(tr("Unsaved work is kept in {}. The same command opens it again.", file));
  return Exit::success;
}

}  // namespace

Command edit_command() {
  return {
      .name = "edit",
      .usage = tr("SEMESTER [TIMETABLE] -o FILE... [OPTIONS]"),
      .summary = tr("Move and lock sections by hand, in a web browser."),
      .details =
          tr("Without a TIMETABLE it goes on with FILE, or solves the semester if there is no FILE yet.\n"
             "The first line of standard output is the editor's address, which works only on this computer."),
      .example = tr("horario edit datasets/spring-2020 -o timetable.xlsx"),
      .most_operands = 2,
      .own_flags = edit_flags,
      .run = run_edit,
  };
}

}  // namespace horario::cli
