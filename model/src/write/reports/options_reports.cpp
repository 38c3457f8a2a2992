// What `horario options` prints.
#include <fmt/core.h>

#include <horario/model/printable.hpp>
#include <horario/model/reports.hpp>

#include "base/describe.hpp"
#include "write/json/common_members.hpp"
#include "write/reports/place_text.hpp"

namespace horario {
namespace {

using detail::JsonWriter;

void write_clearing(JsonWriter& json, const Semester& semester, const Clearing& clearing) {
  const auto write_move = [&](const Move& move) {
    json.object([&] {
      const Section& section = semester.sections[move.section];
      write_section_names(json, section.course, section.name);
      write_move_place(json, semester, move);
    });
  };
  json.member("status", detail::status_name(clearing.status));
  if (clearing.status != Status::solved) return;
  json.member("fewest", clearing.fewest);
  json.key("own");
  write_move(clearing.own);
  json.key("moves").array(clearing.others, write_move);
}

std::string clearing_text(const Semester& semester, const Clearing& clearing) {
  if (clearing.status == Status::impossible) return "    No other moves can clear it.\n";
  if (clearing.status == Status::unknown) return "    A quick search found no moves that clear it.\n";
  if (clearing.others.empty())
    return fmt::format("    Cleared with no other move: {}.\n",
                       printable(detail::place_text(semester, clearing.own).english()));
  std::string text = fmt::format("    Cleared by {}{}:\n", detail::plural(clearing.others.size(), "move"),
                                 clearing.fewest ? "" : " (fewer may do)");
  for (const Move& move : clearing.others)
    text += fmt::format("      {} to {}\n", printable(detail::section_label(semester, move.section)),
                        printable(detail::place_text(semester, move).english()));
  return text;
}

}  // namespace

std::string options_to_json(const Semester& semester, Id section, std::span<const PlaceOption> options,
                            [[maybe_unused]] const Language& language) {
  return detail::json_document(JsonWriter::Layout::indented, {}, [&](JsonWriter& json) {
    write_section_names(json, semester.sections[section].course, semester.sections[section].name);
    json.key("options").array(options, [&](const PlaceOption& option) {
      json.object([&] {
        write_move_place(json, semester, option.move);
        json.member("valid", option.valid());
        write_violations(json, option.violations, by_names(json, semester));
        json.member("change", detail::to_hundredths(option.change));
        json.member("cost_change", detail::to_hundredths(option.cost_change));
        json.member("strain_change", detail::to_hundredths(option.strain_change));
        if (option.clearing)
          json.key("clearing").object([&] { write_clearing(json, semester, *option.clearing); });
      });
    });
  });
}

std::string options_to_text(const Semester& semester, const Timetable& timetable, Id section,
                            std::span<const PlaceOption> options, [[maybe_unused]] const Language& language) {
  const Move present = detail::present_place(timetable, section);
  std::string free;
  std::string blocked;
  std::vector<const PlaceOption*> beyond;
  for (const PlaceOption& option : options) {
    const bool here = option.move.placement == present.placement;
    const std::string place =
        printable(detail::place_text(semester, option.move).english()) + (here ? " (now)" : "");
    if (option.valid()) {
      const auto points = [](std::optional<double> change) { return std::llround(change.value_or(0)); };
      free += fmt::format("  {:>+6} {:>+6} {:>+6}  {}\n", points(option.change), points(option.cost_change),
                          points(option.strain_change), place);
    } else if (detail::is_out_of_reach(option) && !here) {
      beyond.push_back(&option);
    } else {
      blocked += "  " + place + '\n';
      for (const Violation& violation : option.violations)
        blocked += "    " + printable(violation.message) + ".\n";
      if (option.clearing) blocked += clearing_text(semester, *option.clearing);
    }
  }
  std::string text = fmt::format("{} meets {}.\n\n", printable(detail::section_label(semester, section)),
                                 present.placement.block.empty()
                                     ? "at no time yet"
                                     : "on " + printable(detail::place_text(semester, present).english()));
  if (!blocked.empty()) text += "Blocked:\n" + blocked + '\n';
  if (!beyond.empty())
    text += fmt::format("Outside its windows or its pin: {}, which --json lists.\n\n",
                        detail::plural(beyond.size(), "block"));
  // Last, since that is what stays on the screen.
  return text + (free.empty() ? "No place is free.\n"
                              : "Free, best first (lower is better):\n  change   cost strain\n" + free);
}

}  // namespace horario
