#include <doctest/doctest.h>

#include "model/io/scratch.hpp"

namespace horario::test {
namespace {

TEST_CASE_FIXTURE(Scratch, "settings reach every weight") {
  write("sections.csv", "course\nOptics\n");
  write("settings.csv",
        "setting,value\ncost per idle minute,1.5\ncost per day on campus,2\ncost per excess minute,3\n"
        "weekend day counts as,4\nProfessor weight,5\npassing time in minutes,6\nlong day in minutes,7\n");
  const Weights w = read_semester(folder()).weights;
  CHECK(std::vector{w.idle, w.day, w.excess, w.weekend, w.professor} == std::vector{1.5, 2.0, 3.0, 4.0, 5.0});
  CHECK(std::vector{w.passing, w.long_day} == std::vector{6, 7});
}

TEST_CASE_FIXTURE(Scratch, "a bad setting is refused with its reason") {
  write("sections.csv", "course\nOptics\n");
  const std::vector<std::pair<std::string, std::string>> cases{
      {"profesor wieght,1", "Write \"professor weight\""},
      {"idle,1", "Write \"cost per idle minute\""},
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
