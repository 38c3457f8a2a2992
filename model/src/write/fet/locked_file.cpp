#include "write/fet/locked_file.hpp"

#include <fmt/core.h>

#include <map>
#include <stdexcept>

#include "base/describe.hpp"
#include "base/wording.hpp"
#include "read/fet/tables.hpp"
#include "read/sheets/source.hpp"

namespace horario::detail {
namespace {

/// Beyond ASCII it has only references, so that it suits the file's encoding.
std::string xml_text(std::string_view text) {
  std::string escaped;
  while (!text.empty()) {
    const auto [code, size] = first_character(text);
    const bool is_plain = code >= ' ' && code <= '~' && code != '&' && code != '<' && code != '>';
    escaped += is_plain ? std::string(1, text.front()) : fmt::format("&#{};", static_cast<unsigned>(code));
    text.remove_prefix(size);
  }
  return escaped;
}

/// It is not locked for good, so that FET's own command to unlock a timetable frees it.
std::string lock_of(std::string_view kind, const fet::Activity& activity, const std::string& place) {
  return fmt::format(
      "<{0}>\n\t<Weight_Percentage>100</Weight_Percentage>\n\t<Activity_Id>{1}</Activity_Id>\n{2}"
      "\t<Permanently_Locked>false</Permanently_Locked>\n\t<Active>true</Active>\n\t<Comments></Comments>\n</"
      "{0}>\n",
      kind, activity.id, place);
}

std::string xml_line(std::string_view name, std::string_view text) {
  return fmt::format("\t<{0}>{1}</{0}>\n", name, xml_text(text));
}

/// At the end of the list, which is added if the file has none that is open.
void add_to_list(std::string_view list, const std::string& locks, std::string& bytes) {
  if (locks.empty()) return;
  if (const std::size_t end = bytes.rfind(fmt::format("</{}", list)); end != bytes.npos)
    return static_cast<void>(bytes.insert(end, locks));
  const std::size_t end = std::min(bytes.rfind("</fet"), bytes.rfind("</FET"));
  if (end == bytes.npos)
    refuse("", tr("the FET file is not in UTF-8"), tr("Open the file in FET, and save it again"));
  bytes.insert(end, fmt::format("<{0}>\n{1}</{0}>\n", list, locks));
}

}  // namespace

bool is_from_fet(const Semester& semester) { return semester.source && semester.source->fet; }

std::string to_fet(const Semester& semester, const Timetable& timetable) {
  const fet::File& file = semester.source->fet->file;
  if (timetable.placements.size() != file.activities.size())
    throw std::invalid_argument("the timetable does not have one placement for each activity");
  std::map<std::string_view, Id> rooms;
  for (Id room = 0; room < file.rooms.size(); ++room) rooms.emplace(file.rooms.shown(room), room);
  const Text fix = tr("Move it, or write the timetable in another format");

  std::string time_locks;
  std::string room_locks;
  for (Id id = 0; id < file.activities.size(); ++id) {
    const fet::Activity& activity = file.activities[id];
    const auto& [block, room_name] = timetable.placements[id];
    if (block.empty()) continue;
    const auto slot = block.size() == 1 ? file.grid.slot_of(block.front(), activity.duration) : std::nullopt;
    if (!slot)
      refuse("",
             tr("{} meets on {}, which the FET file has no hours for", section_label(semester, id),
                block_text(block)),
             fix);
    // Every version of FET reads these two names.
    if (activity.time_lock == nullptr || activity.slot != *slot)
      time_locks += lock_of("ConstraintActivityPreferredStartingTime", activity,
                            xml_line("Preferred_Day", file.grid.days.own(slot->day)) +
                                xml_line("Preferred_Hour", file.grid.hours.own(slot->hour)));
    if (room_name.empty()) continue;
    const auto room = rooms.find(room_name);
    if (room == rooms.end())
      refuse("",
             tr("{} meets in {}, which the FET file does not list", section_label(semester, id), room_name),
             fix);
    if (activity.room_lock == nullptr || activity.room != room->second)
      room_locks += lock_of("ConstraintActivityPreferredRoom", activity,
                            xml_line("Room", file.rooms.own(room->second)));
  }
  std::string bytes = file.bytes;
  add_to_list("Time_Constraints_List", time_locks, bytes);
  add_to_list("Space_Constraints_List", room_locks, bytes);
  return bytes;
}

}  // namespace horario::detail
