// The commands, flags, exit codes and JSON keys that release 1ab6801 added. More may be added.
#include "release/1ab6801/script.hpp"
#include "release/released.hpp"

namespace release_1ab6801::commands {
namespace {

/// The object at each JSON pointer must have the keys that are listed for it, parted by spaces.
void check_keys(const nlohmann::json& whole,
                const std::vector<std::pair<std::string, std::string>>& promised) {
  for (const auto& [pointer, keys] : promised) {
    std::istringstream words(keys);
    for (std::string key; words >> key;) {
      const nlohmann::json::json_pointer place = nlohmann::json::json_pointer(pointer) / key;
      CHECK_MESSAGE(whole.contains(place), place.to_string());
    }
  }
}

TEST_CASE_FIXTURE(Script, "1ab6801: flags and exit codes") {
  const std::string term =
      " --professor 'Ana Ruiz' --term-start 2031-08-25 --term-end 2031-12-12 --time-zone UTC";
  const std::vector<std::pair<std::string, int>> cases{
      {"--generate man", 0},
      {"--generate bash", 0},
      {"--generate zsh", 0},
      {"--generate fish", 0},
      {"--lang es --help", 0},
      {"edit --help", 0},
      {"options --help", 0},
      {"init new --lang es", 0},
      {"solve dated --first --style compact --partial --lang en -o a.csv", 0},
      {"solve dated --first -o a.ics --replaces written/dated.ics" + term, 0},
      {"check dated a.csv --style balanced --lang es", 0},
      {"compare dated a.csv written/dated.csv --style compact", 0},
      {"export dated a.csv --style compact -o b.ics --replaces a.ics" + term, 0},
      {"options crowded written/crowded.csv Optics", 0},
      {"options dated written/dated.csv Optics-01 --part 2 --style compact", 0},
      {"check export.csv --column 'part of term=Part of Term' --column 'section id=CRN'", 0},
      {"check export.csv --column dates= --column duration= --column status= --column 'cross list='", 0},
      {"check export.csv --column 'first name=' --column 'calendar term=' --column 'first date='", 0},
      {"solve lectures.ctt --from written/lectures.sol -o a.sol -o a.html", 0},
      {"solve lectures.ctt --alternatives 2 -o b.sol", 0},
      {"check lectures.ctt b-2.sol", 0},
      {"export lectures.ctt a.sol -o b.html", 0},
      {"solve crowded --partial -o part.csv", 1},
      {"check crowded part.csv", 1},
      {"check export.csv --column 'meets with='", 1},
      {"--generate csh", 2},
      {"check dated --lang xx", 2},
      {"check dated --style cosy", 2},
      {"options dated a.csv Latin", 2},
      {"edit dated a.csv --no-open", 2},
      {"solve lectures.ctt --partial", 2},
      {"solve lectures.ctt --style compact", 2}};
  for (const auto& one : cases) {
    CAPTURE(one.first);
    CHECK(run(one.first).code == one.second);
  }
}

TEST_CASE_FIXTURE(Script, "1ab6801: edit prints its address first, serves it, and ends with 0") {
  write("visit.sh", R"(
    mkfifo printed
    "$@" >printed &
    exec 3<printed
    IFS=/ read -r scheme _ host key <&3
    echo "$scheme//$host"
    if [[ $host == 127.0.0.1:* ]] && exec 4<>"/dev/tcp/${host/://}"; then
      printf 'GET /%s/ HTTP/1.0\r\nHost: %s\r\n\r\n' "${key%/}" "$host" >&4
      cat <&4
    fi
    kill $!
    wait $!
  )");
  const auto outcome =
      run("edit dated written/dated.csv -o a.csv --port 0 --no-open --style compact", "bash visit.sh");
  CHECK(outcome.code == 0);
  CHECK(outcome.out.starts_with("http://127.0.0.1:"));
  CHECK(holds(outcome.out, "Optics"));
}

TEST_CASE_FIXTURE(Script, "1ab6801: the JSON of solve") {
  const auto enrolled = json("solve students --first", 0);
  CHECK(enrolled["style"] == "balanced");
  check_keys(enrolled, {{"", "strain students students_with_conflict student_conflicts"},
                        {"/enrolments/0", "student count course section batch"}});

  const auto partial = json("solve crowded --partial --alternatives 2", 1);
  CHECK((partial["status"] == "impossible" && partial["most_placed"] == true &&
         partial["timetable"].is_array()));
  check_keys(partial, {{"/unplaced/0", "course section reason"}, {"/alternatives/0", "strain"}});

  write("one.csv", "course,section,candidates,structure\nOptics,1,Ana; Luis,1x60\n");
  write("old.csv", "course,section,professor,days,start,end\nOptics,1,Ana,Sun,08:00,09:00\n");
  check_keys(json("solve one.csv --from old.csv", 0),
             {{"/moved/0/old", "professor"}, {"/moved/0/new", "professor"}});
  check_keys(json("solve dated --first --from written/dated.csv", 0), {{"/timetable/0", "locked"}});
}

TEST_CASE_FIXTURE(Script, "1ab6801: the JSON of check, compare and errors") {
  const std::string students = " students students_with_conflict student_conflicts";
  check_keys(json("check students written/students.json", 0),
             {{"", "strain style counts warnings" + students},
              {"/read", "sections timed professors rooms cohorts calendar_terms combined columns"},
              {"/quality", "strain" + students},
              {"/quality/spread", "most_at_once evening_minutes long_meetings overlapping_sections"},
              {"/quality/spread/class_minutes", "Mon Tue Wed Thu Fri Sat Sun"},
              {"/quality/all_cohorts/worst_off", "program term"},
              {"/quality/all_professors/worst_off", "professor"},
              {"/quality/cohorts/0", "strain electives_apart"},
              {"/quality/professors/0", "hours strain"},
              {"/quality/professors/0/week", "longest_run_minutes days_without_lunch"}});
  check_keys(json("check export.csv", 0), {{"/read/combined/0/0", "course section"},
                                           {"/read/columns", "course section professor room time"},
                                           {"/warnings/0", "file row column value fix message"}});
  CHECK(json("check dated written/dated.csv", 0)["read"]["calendar_terms"].size() == 2);
  CHECK(json("check crowded written/crowded.csv --lang es", 1)["counts"]["missing"] == 1);
  check_keys(json("compare dated written/dated.csv written/dated.json", 0),
             {{"", "style"}, {"/timetables/0", "strain"}});
  check_keys(json("check absent", 2), {{"", "warnings"}});
}

TEST_CASE_FIXTURE(Script, "1ab6801: the kinds of violation") {
  write("sections.csv",
        "course,section,professor,candidates,structure,size,room\n"
        "Optics,1,Ana,,1x60,1,North 1\nWaves,1,Ana,,1x60,9,Hill 1\nClay,1,,Eva; Luis,1x60,9,\n");
  write("travel.csv", "building,other building,minutes\nNorth,Hill,20\n");
  write("students.csv", "student,course,count\nTwins,Optics,2\n");
  write("t.json", R"({"timetable": [
      {"course": "Optics", "section": "1", "days": "Mon", "start": "08:00", "end": "09:00"},
      {"course": "Waves", "section": "1", "days": "Mon", "start": "09:00", "end": "10:00"},
      {"course": "Clay", "section": "1", "days": "Tue", "start": "09:00", "end": "10:00"}],
    "enrolments": [{"student": "Twins", "count": 2, "course": "Optics", "section": "1", "batch": 1},
                   {"student": "Twins", "count": 2, "course": "Clay", "section": "1", "batch": 1}]})");
  check_keys(json("check . t.json", 1), {{"/counts", "candidate travel seats enrolment"}});
}

TEST_CASE_FIXTURE(Script, "1ab6801: the JSON of options") {
  write("two.csv", "course,section,candidates,structure\nOptics,1,Ana,1x60\nWaves,1,Ana,1x60\n");
  write(
      "t.csv",
      "course,section,professor,days,start,end\nOptics,1,Ana,Mon,08:00,09:00\nWaves,1,Ana,Mon,09:00,10:00\n");
  const auto listed = json("options two.csv t.csv Optics", 0);
  check_keys(listed, {{"", "course section"},
                      {"/options/0", "room professor valid violations change cost_change strain_change"},
                      {"/options/0/meetings/0", "days start end"}});
  const auto& blocked = listed["options"].back();
  CHECK((blocked["valid"] == false && blocked["change"].is_null() &&
         blocked["clearing"]["status"] == "solved"));
  check_keys(blocked, {{"/violations/0", "kind message sections"},
                       {"/clearing", "fewest"},
                       {"/clearing/own", "course section meetings room"},
                       {"/clearing/moves/0", "course section meetings room"}});
}

TEST_CASE_FIXTURE(Script, "1ab6801: the JSON of the competitions") {
  write("old.sol", "Optics Hall 0 1\nWaves Lab 0 1\n");
  check_keys(json("solve lectures.ctt --from old.sol --alternatives 2", 0),
             {{"", "fewest_moves no_more_alternatives"},
              {"/timetable/0", "course section day period room"},
              {"/quality", "violations cost extra_students missing_days isolated_lectures extra_rooms"},
              {"/alternatives/0", "cost difference timetable"},
              {"/moved/0", "course section old"},
              {"/moved/0/new", "day period room"}});

  write("old.xml", R"(<solution name="small"><class id="talk" days="10" start="100" weeks="10" room="1"/>
      <class id="lab" days="01" start="113" weeks="11" room="2"/></solution>)");
  check_keys(
      json("solve '" + horario::test::released("problem.xml") + "' --from old.xml --alternatives 2", 0),
      {{"", "fewest_moves no_more_alternatives"},
       {"/alternatives/0", "cost difference timetable"},
       {"/moved/0/old", "days start length weeks room"},
       {"/moved/0/new", "days start length weeks room"}});
}

}  // namespace
}  // namespace release_1ab6801::commands
