// What `horario options` prints.
#include <fmt/core.h>

#include <array>
#include <cmath>
#include <horario/model/reports.hpp>

#include "base/describe.hpp"
#include "base/strings.hpp"
#include "write/json/common_members.hpp"
#include "write/reports/lines.hpp"
#include "write/reports/place_text.hpp"

namespace horario {
namespace detail {
namespace {

void write_clearing(JsonWriter& json, const Semester& semester, const Clearing& clearing) {
  const auto write_move = [&](const Move& move) {
    json.object([&] {
      const Section& section = semester.sections[move.section];
      write_section_names(json, section.course, section.name);
      write_move_place(json, semester, move);
    });
  };
  json.member("status", status_name(clearing.status));
  if (clearing.status != Status::solved) return;
  json.member("fewest", clearing.fewest);
  json.key("own");
  write_move(clearing.own);
  json.key("moves").array(clearing.others, write_move);
}

void add_clearing_lines(Texts& lines, const Semester& semester, const Clearing& clearing) {
  const std::size_t moves = clearing.others.size();
  lines.push_back(
      "    " +
      (clearing.status == Status::impossible ? tr("No other moves can clear it.")
       : clearing.status == Status::unknown  ? tr("A quick search found no moves that clear it.")
       : moves == 0 ? tr("Cleared with no other move: {}.", place_text(semester, clearing.own))
       : clearing.fewest
           ? tr_n("Cleared by {} move:", "Cleared by {} moves:", moves)
           : tr_n("Cleared by {} move (fewer may do):", "Cleared by {} moves (fewer may do):", moves)));
  if (clearing.status != Status::solved) return;
  for (const Move& move : clearing.others)
    lines.push_back("      " + tr_for("a section, and where it moves", "{} to {}",
                                      section_label(semester, move.section), place_text(semester, move)));
}

/// The headings of the changes in cost plus strain, in cost and in strain, and a row of them for each place.
class ChangeColumns {
 public:
  explicit ChangeColumns(const Language& language)
      : headings_{tr_for("heading", "change").in(language), tr_for("heading", "cost").in(language),
                  tr_for("heading", "strain").in(language)} {}

  [[nodiscard]] Text heading() const { return aligned(headings_); }
  [[nodiscard]] Text row(const PlaceOption& option, Text place) const {
    const auto points = [](std::optional<double> change) {
      return fmt::format("{:+}", std::llround(change.value_or(0)));
    };
    return aligned({points(option.change), points(option.cost_change), points(option.strain_change)}) + "  " +
           std::move(place);
  }

 private:
  using Three = std::array<std::string, 3>;

  [[nodiscard]] Text aligned(const Three& cells) const {
    std::string text = " ";
    for (std::size_t i = 0; i < cells.size(); ++i) {
      const std::size_t width = std::max({std::size_t{6}, shown_width(headings_[i]), shown_width(cells[i])});
      text.append(1 + width - shown_width(cells[i]), ' ').append(cells[i]);
    }
    return Text(text);
  }

  Three headings_;
};

std::string options_text(const Semester& semester, const Move& present, std::span<const PlaceOption> options,
                         const Language& language) {
  const ChangeColumns changes(language);
  Texts free;
  Texts blocked;
  std::size_t beyond = 0;
  for (const PlaceOption& option : options) {
    const bool here = option.move.placement == present.placement;
    Text place = place_text(semester, option.move);
    if (here) place = tr("{} (now)", std::move(place));
    if (option.valid()) {
      free.push_back(changes.row(option, std::move(place)));
    } else if (is_out_of_reach(option) && !here) {
      ++beyond;
    } else {
      blocked.push_back("  " + std::move(place));
      for (const Violation& violation : option.violations)
        blocked.push_back(combine("    {}.", as_text(violation.message, violation.wording)));
      if (option.clearing) add_clearing_lines(blocked, semester, *option.clearing);
    }
  }
  const auto line = [&](const Text& words) { return line_of(words, language); };
  const std::string label = section_label(semester, present.section);
  std::string text =
      line(present.placement.block.empty() ? tr("{} meets at no time yet.", label)
                                           : tr("{} meets on {}.", label, place_text(semester, present))) +
      '\n';
  if (!blocked.empty()) text += line(tr("Blocked:")) + lines_of(blocked, language) + '\n';
  if (beyond != 0)
    text += line(tr_n("Outside its windows or its pin: {} block, which --json lists.",
                      "Outside its windows or its pin: {} blocks, which --json lists.", beyond)) +
            '\n';
  if (free.empty()) return text + line(tr("No place is free."));
  // Last, since that is what stays on the screen.
  return text + line(tr("Free, best first (lower is better):")) + line(changes.heading()) +
         lines_of(free, language);
}

}  // namespace
}  // namespace detail

std::string options_to_json(const Semester& semester, Id section, std::span<const PlaceOption> options,
                            const Language& language) {
  using detail::JsonWriter;
  return detail::json_document(JsonWriter::Layout::indented, language, [&](JsonWriter& json) {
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
          json.key("clearing").object([&] { detail::write_clearing(json, semester, *option.clearing); });
      });
    });
  });
}

std::string options_to_text(const Semester& semester, const Timetable& timetable, Id section,
                            std::span<const PlaceOption> options, const Language& language) {
  return detail::options_text(semester, detail::present_place(timetable, section), options, language);
}

}  // namespace horario
