#include <doctest/doctest.h>

#include <horario/model/quality.hpp>

#include "model/io/scratch.hpp"

namespace horario::test {
namespace {

Occupancy occupancy_of(const std::string& sections) {
  Scratch files;
  files.write("rooms.csv", "room,capacity\nHall,100\nLab,20\nSpare,10\n");
  files.write("sections.csv", "course,size,weeks,meets with,days,start,end,room\n" + sections);
  const Semester semester = read_semester(files.folder(), Purpose::check);
  return measure(semester, check(semester)).occupancy;
}

TEST_CASE("occupancy equals that worked out on paper") {
  const Occupancy occupancy = occupancy_of(
      "A,30,,x,Mon Tue,08:00,09:00,Hall\nB,20,,x,Mon Tue,08:00,09:00,Hall\n"
      "C,80,,,Mon,11:00,12:00,Hall\nD,,,,Tue,09:00,10:00,Lab\n");
  CHECK(occupancy.teaching_minutes == 6 * 60);
  CHECK(occupancy.rooms_in_use == 2);
  REQUIRE(occupancy.rooms.size() == 3);
  const RoomFigures& hall = occupancy.rooms[0];
  CHECK(hall.minutes == 180);
  CHECK(hall.share == 0.5);
  CHECK(hall.seats_filled.value_or(0) == doctest::Approx(0.6));
  CHECK(hall.overlaps.empty());
  CHECK(!occupancy.rooms[1].seats_filled);
  CHECK(occupancy.rooms[2].name == "Spare");
  CHECK(occupancy.rooms[2].minutes == 0);
  CHECK(occupancy.all_rooms.share == doctest::Approx(4.0 / 18));
}

TEST_CASE("a minute of a room counts once, and only a clash is an overlap") {
  const Occupancy occupancy = occupancy_of(
      "A,10,1-8,,Mon,08:00,10:00,Lab\nB,10,9-16,,Mon,08:00,10:00,Lab\nC,10,1-8,,Mon Wed,09:30,11:00,Lab\n");
  const RoomFigures& lab = occupancy.rooms.at(1);
  CHECK(lab.minutes == 180 + 90);
  CHECK(lab.share == 1);
  CHECK(lab.overlaps == std::vector<Overlap>{{0, {1, 570, 600}}, {2, {1, 570, 600}}});
}

}  // namespace
}  // namespace horario::test
