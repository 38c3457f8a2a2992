#include <doctest/doctest.h>

#include "cli/shell.hpp"

namespace horario::test {
namespace {

class ZonedCalendar : public Shell {
 public:
  /// Of January to May.
  Outcome export_in(const std::string& zone, const std::string& launcher = "",
                    const std::string& year = "2027") {
    write("a.csv", "course,days,start,end\nOptics,Mon,09:00,09:50\n");
    return run("export a.csv -o t.ics --term-start " + year + "-01-11 --term-end " + year +
                   "-05-07 --time-zone '" + zone + "'",
               launcher);
  }

  /// Whether the calendar has that change of the clocks.
  [[nodiscard]] bool changes(const std::string& to, const std::string& at, const std::string& old_offset,
                             const std::string& new_offset) const {
    return mentions(read("t.ics"), "BEGIN:" + to + "\r\nDTSTART:" + at + "\r\nTZOFFSETFROM:" + old_offset +
                                       "\r\nTZOFFSETTO:" + new_offset);
  }
};

TEST_CASE_FIXTURE(ZonedCalendar, "a calendar has the changes of its zone, forward and back") {
  REQUIRE(export_in("Europe/Madrid", "TZ=Asia/Tokyo").code == 0);
  CHECK(changes("DAYLIGHT", "20270328T020000", "+0100", "+0200"));
  REQUIRE(export_in("Australia/Lord_Howe").code == 0);
  CHECK(changes("STANDARD", "20270404T020000", "+1100", "+1030"));
  // From 2038 a zone's file has only a rule, and no list.
  REQUIRE(export_in("America/Chicago", "", "2389").code == 0);
  CHECK(changes("DAYLIGHT", "23890312T020000", "-0600", "-0500"));
  CHECK(mentions(export_in("America/Chicago", "", "2390").err, "too far ahead"));
}

TEST_CASE_FIXTURE(ZonedCalendar, "TZDIR may be relative") {
  std::filesystem::create_directories(path("zones/Campus"));
  std::filesystem::copy_file("/usr/share/zoneinfo/Europe/Madrid", path("zones/Campus/North"));
  REQUIRE(export_in("Campus/North", "TZDIR=zones").code == 0);
  CHECK(changes("DAYLIGHT", "20270328T020000", "+0100", "+0200"));
}

TEST_CASE_FIXTURE(ZonedCalendar, "an empty TZDIR is as none") {
  REQUIRE(export_in("Europe/Madrid", "TZDIR=").code == 0);
  CHECK(changes("DAYLIGHT", "20270328T020000", "+0100", "+0200"));
}

TEST_CASE_FIXTURE(ZonedCalendar, "what is no zone of the database is refused, and never taken for UTC") {
  for (const char* zone : {"Europe", "Europe/Madird", "/usr/share/zoneinfo/UTC", "../zoneinfo/UTC",
                           "leapseconds", "libc:localtime", "Fixed/UTC+01:00:00"}) {
    CAPTURE(zone);
    CHECK(mentions(export_in(zone).err, "is not in this system's tz database"));
  }
  std::filesystem::create_directory(path("zones"));
  write("zones/Cut", "TZif2");
  CHECK(export_in("Cut", "TZDIR=\"$PWD/zones\"").code == 2);
  CHECK(export_in("localtime", "TZDIR=zones").code == 2);
}

}  // namespace
}  // namespace horario::test
