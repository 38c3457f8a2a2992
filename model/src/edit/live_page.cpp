// The first and last line of each file included here make it a raw string.
#include "edit/live_page.hpp"

#include "write/json/common_members.hpp"
#include "write/page/page.hpp"
#include "write/page/page_members.hpp"
#include "write/reports/place_text.hpp"

namespace horario::detail {
namespace {

constexpr const char* editor_style =
#include "edit/editor.css"
    ;
constexpr const char* editor_script =
// As it loads, each script may use those before it.
// clang-format off
#include "edit/server.js"
#include "edit/places.js"
#include "edit/editor.js"
    // clang-format on
    ;

void write_live_change(JsonWriter& json, const Semester& semester, const Timetable& before,
                       const Timetable& after) {
  const Report was = check(semester, before);
  const Report now = check(semester, after);
  if (was.valid() && now.valid())
    json.member("change", now.score(semester.style) - was.score(semester.style));
}

}  // namespace

std::string live_page(std::string_view data, std::uint64_t reading, const Language& language) {
  const std::string script = "const pageReading = " + std::to_string(reading) + ";" + editor_script;
  return render_page(data, language, {editor_style, script});
}

void write_live_options(JsonWriter& json, const Semester& semester, const Timetable& present,
                        std::span<const PlaceOption> options) {
  json.key("options").array(options, [&](const PlaceOption& option) {
    const Placement& place = option.move.placement;
    const Placement& now = present.placements[option.move.section];
    json.object([&] {
      json.key("meetings").array(place.block, [&](const Meeting& meeting) {
        write_meeting(json, meeting.days, meeting.start, meeting.end, "");
      });
      json.member("place", place_text(semester, option.move));
      json.member("here", place.block == now.block);
      json.member("stays", place == now);
      json.member("fixed", is_out_of_reach(option));
      write_violations(json, option.violations, [&](Id other) { json.value(other); });
      json.member("change", option.change);
      json.member("cost", option.cost_change);
      json.member("strain", option.strain_change);
    });
  });
}

void write_live_clearing(JsonWriter& json, const Semester& semester, const Timetable& present,
                         const Clearing& clearing) {
  json.key("clearing").object([&] {
    json.member("status", status_name(clearing.status));
    if (clearing.status != Status::solved) return;
    json.member("fewest", clearing.fewest);
    Timetable after = present;
    const auto write_move = [&](const Move& move) {
      make_move(semester, move, after);
      json.object([&] {
        json.member("section", move.section);
        json.member("from", place_text(semester, present_place(present, move.section)));
        json.member("to", place_text(semester, move));
      });
    };
    json.key("own");
    write_move(clearing.own);
    json.key("others").array(clearing.others, write_move);
    write_live_change(json, semester, present, after);
  });
}

}  // namespace horario::detail
