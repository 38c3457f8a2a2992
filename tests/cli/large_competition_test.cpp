#include <doctest/doctest.h>

#include "cli/shell.hpp"

namespace horario::test {
namespace {

// One room and one subpart hold them all, which is the worst for a checker that compares pairs.
TEST_CASE("more classes than sixteen bits can count are read, checked and shown") {
  constexpr int classes = 70'000;
  std::ostringstream problem, students, solution;
  problem << R"(<problem name="large" nrDays="7" nrWeeks="1">
<optimization time="1" room="1" distribution="1" student="1"/><rooms><room id="r"/></rooms>
<courses><course id="c"><config id="1"><subpart id="1">)";
  for (int id = 0; id < classes; ++id) {
    const std::string time = " days='" + std::string(7, '0').replace(id % 7, 1, "1") + "' weeks='1' start='" +
                             std::to_string(id / 7) + "'";
    problem << "<class id='" << id << "' limit='1'><room id='r' penalty='0'/><time" << time
            << " length='1' penalty='1'/></class>\n";
    students << "<student id='" << id << "'><course id='c'/></student>\n";
    solution << "<class id='" << id << "' room='r'" << time << "><student id='" << id << "'/></class>\n";
  }
  Shell shell;
  shell.write("p.xml", problem.str() + "</subpart></config></course></courses><students>" + students.str() +
                           "</students></problem>");
  shell.write("s.xml", "<solution>" + solution.str() + "</solution>");
  CHECK(shell.run("check p.xml s.xml --json").json()["cost"] == classes);
  CHECK(shell.run("export p.xml s.xml -o s.html").code == 0);
  CHECK(mentions(shell.read("s.html"), "class 69999"));
}

}  // namespace
}  // namespace horario::test
