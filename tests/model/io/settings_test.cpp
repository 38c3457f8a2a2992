#include <doctest/doctest.h>

#include <fstream>

#include "model/io/scratch.hpp"

namespace horario::test {
namespace {

std::vector<double> strain_fields(const StrainWeights& s) {
  std::vector<double> fields{s.run,      s.missed_lunch, s.off_hours, s.night,        s.worst_off,
                             s.day,      s.idle,         s.professor, s.long_meeting, s.overlong,
                             s.lopsided, s.crowd,        s.overlap};
  for (const int whole : {s.long_run, s.lunch, s.lunch_from, s.lunch_to, s.day_from, s.day_to, s.night_from,
                          s.night_to, s.meeting, s.longest_meeting, s.day_percent, s.hours_for_one_at_once})
    fields.push_back(whole);
  return fields;
}

TEST_CASE_FIXTURE(Scratch, "settings reach every weight") {
  write("sections.csv", "course\nOptics\n");
  write("settings.csv",
        "setting,value\ncost per idle minute,1.5\ncost per day on campus,2\ncost per excess minute,3\n"
        "weekend day counts as,4\nProfessor weight,5\npassing time in minutes,6\nlong day in minutes,7\n");
  const Weights w = read_semester(folder()).weights;
  CHECK(std::vector{w.idle, w.day, w.excess, w.weekend, w.professor} == std::vector{1.5, 2.0, 3.0, 4.0, 5.0});
  CHECK(std::vector{w.passing, w.long_day} == std::vector{6, 7});
}

TEST_CASE_FIXTURE(Scratch, "settings reach the style and every field of the strain") {
  write("sections.csv", "course\nOptics\n");
  CHECK(!read_semester(folder()).style);
  write("settings.csv",
        "setting,value\nStyle,Compact\nstrain per long run minute,1\nstrain per missed lunch,2\n"
        "strain per early or late minute,3\nstrain per night minute,4\nworst-off weight,5\n"
        "strain per day on campus,6\nstrain per gap minute,6.25\nprofessor share of strain,6.5\n"
        "strain per long meeting,7\nstrain per overlong minute,8\n"
        "strain per lopsided minute,9\nstrain per crowded minute,10\nstrain per section overlap,11.5\n"
        "long run in minutes,12\nlunch in minutes,13\nlunch from,2 pm\nlunch to,0.6875\ndaytime from,6:30\n"
        "daytime to,19:00\nnight from,12 am\nnight to,5\nlong meeting in minutes,14\n"
        "overlong meeting in minutes,15\nbusiest day in percent,16%\nweekly hours per class at once,17\n");
  const Semester semester = read_semester(folder());
  CHECK(semester.style == Style::compact);
  CHECK(strain_fields(semester.strain) == std::vector<double>{1,    2,    3,   4,    5,  6,  6.25, 6.5, 7,
                                                              8,    9,    10,  11.5, 12, 13, 840,  990, 390,
                                                              1140, 1440, 300, 14,   15, 16, 17});
}

TEST_CASE_FIXTURE(Scratch, "the manual's settings are read, and its values are the defaults") {
  std::ifstream manual(HORARIO_SOURCE_DIR "/docs/tables.md");
  std::string line;
  while (std::getline(manual, line) && line != "## settings") continue;
  std::string rows = "setting,value\n";
  while (std::getline(manual, line) && !line.starts_with("## ")) {
    if (!line.starts_with("| `")) continue;
    const std::size_t value = line.find("` | ") + 4;
    rows += line.substr(3, value - 7) + ',' + line.substr(value, line.find(" |", value) - value) + '\n';
  }
  write("sections.csv", "course\nOptics\n");
  write("settings.csv", rows);
  const Semester semester = read_semester(folder());
  CHECK(semester.style == Style::balanced);
  CHECK(strain_fields(semester.strain) == strain_fields({}));
}

TEST_CASE_FIXTURE(Scratch, "hours that do not fit together are one error, at the last of their rows") {
  write("sections.csv", "course\nOptics\n");
  const auto errors = [&](const std::string& rows) {
    write("settings.csv", "setting,value\n" + rows);
    return places_of_errors([&] { static_cast<void>(read_semester(folder())); });
  };
  CHECK(errors("lunch to,14:30\nlunch in minutes,31\nlunch from,14:00\nstyle,compact\n") ==
        "settings.csv:4:value:14:00\n");
  CHECK(errors("lunch from,23:00\nlunch to,soon\n") == "settings.csv:3:value:soon\n");
}

TEST_CASE_FIXTURE(Scratch, "a bad setting is refused with its reason") {
  write("sections.csv", "course\nOptics\n");
  const std::vector<std::pair<std::string, std::string>> cases{
      {"profesor wieght,1", "Write \"professor weight\""},
      {"idle,1", "Write \"cost per idle minute\""},
      {"style,tight", "Write balanced or compact"},
      {"lunch,1", "\"lunch from\", \"lunch to\""},
      {"lunch to,3:00", "is not a clear time of day"},
      {"daytime to,8", "is not a clear time of day"},
      {"lunch in minutes,1000", "leaves no room for a lunch of 1000 minutes"},
      {"daytime from,23:00", "leaves no daytime"},
      {"night from,1 am", "does not span midnight"},
      {"weekly hours per class at once,0", "is too small"},
      {"busiest day in percent,101", "a whole percent from 0 to 100"},
      {"colour,1", "Write one of"},
      {"professor weight,-1", "is negative"},
      {"professor weight,nan", "is not a number"},
      {"professor weight,1e300", "is too large"},
      {"professor weight,", "is blank"},
      {"long day in minutes,1.5", "is not a whole number"},
      {"professor weight,1\nprofessor weight,1", "is already set in row 2"}};
  for (const auto& [rows, reason] : cases) {
    write("settings.csv", "setting,value\n" + rows + '\n');
    std::string message;
    try {
      static_cast<void>(read_semester(folder()));
    } catch (const InputError& error) {
      message = error.what();
    }
    CAPTURE(message);
    CHECK(message.find(reason) != std::string::npos);
  }
}

}  // namespace
}  // namespace horario::test
