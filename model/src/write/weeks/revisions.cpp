#include "write/weeks/revisions.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <horario/model/detail/problem.hpp>
#include <limits>

#include "read/cells/cells.hpp"
#include "write/weeks/ics_lines.hpp"

namespace horario::detail {
namespace {

using Instant = std::chrono::sys_seconds;

/// A first edition takes no time from the clock, so that the same timetable gives the same bytes.
constexpr Instant first_edition = std::chrono::sys_days(std::chrono::year(2000) / 1 / 1);

std::optional<Instant> source_date() {
  const char* variable = std::getenv("SOURCE_DATE_EPOCH");
  if (variable == nullptr || *variable == '\0') return std::nullopt;
  const std::string_view text = variable;
  constexpr std::uint64_t year_9000 = 221'845'392'000;
  std::uint64_t seconds = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), seconds);
  if (error != std::errc{} || end != text.data() + text.size() || seconds >= year_9000) {
    refuse("", tr("SOURCE_DATE_EPOCH \"{}\" is not a time", text),
           tr("Set it to the seconds since 1970, or unset it"));
  }
  return Instant(std::chrono::seconds(seconds));
}

/// The next line, joined to those that continue it.
bool read_unfolded(std::istream& file, std::string& line) {
  line.clear();
  for (std::string part; std::getline(file, part); file.ignore()) {
    if (part.ends_with('\r')) part.pop_back();
    line += part;
    if (file.peek() != ' ' && file.peek() != '\t') return true;
  }
  return false;
}

/// Empty if there is none.
std::string_view line_starting(const std::vector<std::string>& lines, std::string_view start) {
  const auto found = std::find_if(lines.begin(), lines.end(),
                                  [&](const std::string& line) { return line.starts_with(start); });
  return found == lines.end() ? std::string_view() : std::string_view(*found);
}

}  // namespace

bool holds_calendar(const std::string& path) {
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(path, ignored)) return false;
  std::string start(18, ' ');  // With room for a byte-order mark.
  std::ifstream(path, std::ios::binary).read(start.data(), 18);
  return start.find("BEGIN:VCALENDAR") != std::string::npos;
}

Revisions::Revisions(const std::string& earlier) {
  if (!earlier.empty()) read(earlier);
  const Instant clock = std::chrono::floor<std::chrono::seconds>(std::chrono::system_clock::now());
  now_ = source_date().value_or(earlier.empty() ? first_edition : clock);
}

void Revisions::read(const std::string& path) {
  if (!holds_calendar(path))
    refuse(path, tr("is no calendar, or cannot be read"),
           tr("Give --replaces the .ics file that was published last"));
  std::ifstream file(path, std::ios::binary);
  Published event;
  for (std::string line; read_unfolded(file, line);) {
    const std::string value = line.substr(line.find(':') + 1);
    if (line == "BEGIN:VEVENT") {
      event = {};
    } else if (line == "END:VEVENT") {
      published_.emplace(event.uid, event);
      event = {};
    } else if (line.starts_with("UID:")) {
      event.uid = value;
    } else if (line.starts_with("SEQUENCE:")) {
      event.sequence = std::min(parse_count(value).value_or(0), std::numeric_limits<int>::max() - 1);
    } else if (line.starts_with("DTSTAMP:")) {
      event.stamp = parse_ics_time(value).value_or(first_edition);
    } else if (!line.starts_with("LAST-MODIFIED:")) {
      event.lines.push_back(line);
    }
  }
}

/// The owner is part of a UID and may change, so an event that keeps its professors or its time is the same.
const Revisions::Published* Revisions::earlier_copy(const CalendarEvent& event,
                                                    const std::string& uid) const {
  if (const auto same = published_.find(uid); same != published_.end()) return &same->second;
  for (auto at = published_.lower_bound(event.stem);
       at != published_.end() && at->first.starts_with(event.stem); ++at) {
    const auto keeps = [&old = at->second, &event](std::string_view name) {
      return line_starting(old.lines, name) == line_starting(event.lines, name);
    };
    // The UIDs of release 0.1.0 have no owner.
    const char next = at->first[event.stem.size()];
    if ((next == '-' || next == '@') && (keeps("DESCRIPTION:") || keeps("DTSTART;"))) return &at->second;
  }
  return nullptr;
}

void Revisions::add_event(std::string& text, const CalendarEvent& event) const {
  std::string uid = fmt::format("{}-{}@horario", event.stem, event.owner);
  int sequence = 0;
  Instant stamp = now_;
  if (const Published* old = earlier_copy(event, uid)) {
    const bool changed = old->lines != event.lines;
    uid = old->uid;
    sequence = old->sequence + (changed ? 1 : 0);
    // Later than the old copy even within one second, or under a clock that is behind.
    stamp = changed ? std::max(now_, old->stamp + std::chrono::seconds(1)) : old->stamp;
  }
  text += "BEGIN:VEVENT\r\n";
  add_content_line(text, "UID:" + uid);
  text += fmt::format("DTSTAMP:{0}Z\r\nLAST-MODIFIED:{0}Z\r\nSEQUENCE:{1}\r\n", ics_time(stamp), sequence);
  for (const std::string& line : event.lines) add_content_line(text, line);
  text += "END:VEVENT\r\n";
}

}  // namespace horario::detail
