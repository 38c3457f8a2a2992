// Which event of an earlier calendar a new one revises, so that a client can tell which copy is newer.
#pragma once

#include <chrono>
#include <map>
#include <string>
#include <vector>

namespace horario::detail {

struct CalendarEvent {
  std::string stem;   ///< The start of its UID, which names the term, the section and the meeting.
  std::string owner;  ///< The rest, which tells it from another department's.
  std::vector<std::string> lines;  ///< Unfolded, and without UID, DTSTAMP, LAST-MODIFIED and SEQUENCE.
};

/// Whether `path` is an ordinary file that starts as a calendar does.
[[nodiscard]] bool holds_calendar(const std::string& path);

class Revisions {
 public:
  /// `earlier` is the path of the calendar that is replaced; empty for a first edition. Throws InputError.
  explicit Revisions(const std::string& earlier);

  /// Writes the VEVENT.
  void add_event(std::string& text, const CalendarEvent& event) const;

 private:
  struct Published {
    std::string uid;
    int sequence = 0;
    std::chrono::sys_seconds stamp;
    std::vector<std::string> lines;
  };

  void read(const std::string& path);
  [[nodiscard]] const Published* earlier_copy(const CalendarEvent& event, const std::string& uid) const;

  std::chrono::sys_seconds now_;
  std::multimap<std::string, Published> published_;  ///< By UID.
};

}  // namespace horario::detail
