#include <doctest/doctest.h>

#include "cli/shell.hpp"

namespace horario::test {
namespace {

constexpr const char* on_monday = "Optics,Ana Ruiz,,Mon,09:00,09:50,\n";
constexpr const char* on_thursday = "Optics,Ana Ruiz,,Thu,16:00,16:50,\n";

class Calendars : public Shell {
 public:
  std::string start = "2027-01-11";
  std::string launcher = "env -u SOURCE_DATE_EPOCH";

  Outcome try_put(const std::string& rows, const std::string& options = "-o t.ics") {
    write("a.csv", "course,professor,program,days,start,end,weeks\n" + rows);
    return run(
        "export a.csv --term-end 2027-05-07 --time-zone Europe/Madrid --term-start " + start + ' ' + options,
        launcher);
  }

  /// It must succeed, or the checks after it would read the calendar of the call before.
  Outcome put(const std::string& rows, const std::string& options = "-o t.ics") {
    Outcome outcome = try_put(rows, options);
    REQUIRE_MESSAGE(outcome.code == 0, outcome.err);
    return outcome;
  }

  /// Of the last event.
  [[nodiscard]] std::string property(const std::string& name, const std::string& file = "t.ics") const {
    const std::string text = read(file);
    const auto line = text.rfind('\n' + name);
    REQUIRE(line != std::string::npos);
    const auto value = text.find(':', line) + 1;
    return text.substr(value, text.find('\r', value) - value);
  }
};

TEST_CASE_FIXTURE(Calendars, "a moved class keeps its UID and is newer, and the others are as they were") {
  const std::string other = "Waves " + std::string(200, 'w') + ",Eva Sol,,Tue,09:00,09:50,\n";
  put(other + on_monday);
  const std::string first = read("t.ics");
  const std::string uid = property("UID");
  std::string stamp = property("DTSTAMP");
  put(other + on_monday);
  CHECK(read("t.ics") == first);
  int sequence = 0;
  for (const char* row : {on_thursday, on_monday, on_thursday}) {
    put(other + row);
    CHECK(property("UID") == uid);
    CHECK(property("SEQUENCE") == std::to_string(++sequence));
    CHECK(property("DTSTAMP") > stamp);
    stamp = property("DTSTAMP");
    CHECK(property("LAST-MODIFIED") == stamp);
    CHECK(read("t.ics").starts_with(first.substr(0, first.find("END:VEVENT"))));
  }
}

TEST_CASE_FIXTURE(Calendars, "a revision may take another name, and its time from SOURCE_DATE_EPOCH") {
  put(on_monday);
  CHECK(property("DTSTAMP") == "20000101T000000Z");
  launcher = "SOURCE_DATE_EPOCH=1800000000";
  put(on_thursday, "-o u.ics --replaces t.ics");
  CHECK(property("SEQUENCE", "u.ics") == "1");
  CHECK(property("DTSTAMP", "u.ics") == "20270115T080000Z");
  CHECK(try_put(on_monday, "-o v.ics --replaces a.csv").code == 2);
  CHECK(try_put(on_monday, "-o v.ics --replaces absent.ics").code == 2);
  launcher = "SOURCE_DATE_EPOCH=soon";
  CHECK(try_put(on_monday).code == 2);
  CHECK(run("export a.csv -o v.csv --replaces t.ics").code == 2);
}

TEST_CASE_FIXTURE(Calendars, "another department's course has another UID") {
  put(on_monday);
  const std::string uid = property("UID");
  put(on_thursday, "-o moved.ics");
  CHECK(property("UID", "moved.ics") == uid);
  put("Optics,Luis Vega,,Fri,11:00,12:50,\n");
  CHECK(property("UID") != uid);
  put("Optics,,Art,Mon,09:00,09:50,\n", "-o art.ics");
  put("Optics,,Law,Mon,09:00,09:50,\n", "-o law.ics");
  CHECK(property("UID", "art.ics") != property("UID", "law.ics"));
}

TEST_CASE_FIXTURE(Calendars, "a revision keeps a UID of 0.1.0, and one whose professor changes") {
  put(on_monday);
  std::string text = read("t.ics");
  write("t.ics", text.erase(text.find("@horario") - 17, 17));
  const std::string uid = property("UID");
  for (const char* row :
       {on_thursday, "Optics,Luis Vega,,Thu,16:00,16:50,\n", "Optics,Luis Vega,,Fri,16:00,16:50,\n"}) {
    put(row);
    CHECK(property("UID") == uid);
  }
  CHECK(property("SEQUENCE") == "3");
}

TEST_CASE_FIXTURE(Calendars, "a section with no date in the term is warned of") {
  const auto outcome = put(std::string(on_monday) + "Waves,Ana Ruiz,,Tue,09:00,09:50,18-20\nThesis,,,,,,\n");
  CHECK(mentions(outcome.err, "warning: Waves-1 has no date in the term"));
  CHECK_FALSE(mentions(outcome.err, "Optics"));
  CHECK_FALSE(mentions(outcome.err, "Thesis-1 has no date"));
}

TEST_CASE_FIXTURE(Calendars, "a term that starts on a weekend has a whole first week") {
  for (const char* day : {"2027-01-09", "2027-01-10", "2027-01-11"}) {
    start = day;
    put("Optics,,,Sun Tue,09:00,09:50,1-8\n");
    CHECK(property("RRULE") == "FREQ=WEEKLY;BYDAY=TU,SU;COUNT=16");
  }
  start = "2027-01-13";
  put("Optics,,,Sun Tue,09:00,09:50,1-8\n");
  CHECK(property("RRULE") == "FREQ=WEEKLY;BYDAY=TU,SU;COUNT=15");
}

}  // namespace
}  // namespace horario::test
