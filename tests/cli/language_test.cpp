// Which language each stream and file gets, and that Spanish leaves no English behind.
#include <doctest/doctest.h>
#include <fcntl.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <array>
#include <regex>
#include <sstream>

#include "cli/shell.hpp"

namespace horario::test {
namespace {

constexpr const char* in_mexico = "env -u LC_ALL -u LC_MESSAGES -u LANGUAGE LANG=es_MX.UTF-8";

/// 80 columns wide. It holds 4 KB, and a command that wrote more would wait.
class Terminal {
 public:
  Terminal() {
    REQUIRE((grantpt(master_) == 0 && unlockpt(master_) == 0));
    const winsize size{24, 80, 0, 0};
    ioctl(master_, TIOCSWINSZ, &size);
  }
  Terminal(const Terminal&) = delete;
  ~Terminal() { close(master_); }

  [[nodiscard]] std::string path() const { return ptsname(master_); }

  /// All that was written, by a command that has ended.
  std::string shown() {
    std::string text;
    std::array<char, 4096> buffer{};
    for (ssize_t size = 0; (size = ::read(master_, buffer.data(), buffer.size())) > 0;)
      text.append(buffer.data(), static_cast<std::size_t>(size));
    std::erase(text, '\r');
    return text;
  }

 private:
  int master_ = posix_openpt(O_RDWR | O_NOCTTY);
};

std::string without_times(const std::string& text) {
  return std::regex_replace(text, std::regex(R"([0-9.]+ m?s\b|"seconds": [-0-9.e]+)"), "");
}

/// The first common English word, outside quotes and options; empty if there is none.
std::string english_in(const std::string& text) {
  const std::string prose = std::regex_replace(text, std::regex(R"("[^"\n]*"|--[-a-z]+|Room\S*)"), "");
  std::smatch found;
  std::regex_search(
      prose, found,
      std::regex(R"(\b([Tt]he|is|are|and|of|or|not|but|on|at|for|its|has|have|row|term \d|Mon|Wed)\b)"));
  return found.empty() ? "" : found.str() + found.suffix().str().substr(0, 60);
}

TEST_CASE_FIXTURE(Shell, "a Spanish locale changes nothing that a script reads") {
  write("clash.csv", "course,professor,days,start,end\nA,Ana,Mon,09:00,10:00\nB,Ana,Mon,09:00,10:00\n");
  write("bad.csv", "course,days,start,end\nA,Someday,09:00,10:00\n");
  REQUIRE(run("solve cases/first-try.csv -o t.csv").code == 0);
  for (const char* line :
       {"solve cases/first-try.csv --alternatives 2", "solve cases/first-try.csv --alternatives 2 --json",
        "solve clash.csv --partial --json", "check clash.csv", "check clash.csv --json",
        "check bad.csv --json", "compare cases/first-try.csv t.csv t.csv", "solve --help", "--generate man",
        "nothing"}) {
    CAPTURE(line);
    const Outcome english = run(line);
    const Outcome spanish = run(line, in_mexico);
    CHECK(without_times(spanish.out + spanish.err) == without_times(english.out + english.err));
    CHECK(spanish.code == english.code);
  }
  const auto files = [&](const std::string& launcher) {
    std::filesystem::remove(path("o.ics"));
    REQUIRE(run("export cases/first-try.csv t.csv -o o.csv -o o.json -o o.ics --term-start 2027-01-11 "
                "--term-end 2027-05-07 --time-zone UTC",
                launcher)
                .code == 0);
    REQUIRE(run("compare cases/first-try.csv t.csv t.csv -o c.csv -o c.json", launcher).code == 0);
    return read("o.csv") + read("o.json") + read("o.ics") + read("c.csv") + read("c.json");
  };
  CHECK(files(in_mexico) == files(""));
}

TEST_CASE_FIXTURE(Shell, "the locale gives its language to terminals and pages, each on its own") {
  Terminal terminal;
  const Outcome outcome = run("solve cases/three-in-two --json 2>" + terminal.path(), in_mexico);
  CHECK(mentions(terminal.shown(), "Las reglas que lo impiden"));
  CHECK(mentions(outcome.json().at("explanation"), "The rules that bind"));

  const auto page = [&](const std::string& launcher, const std::string& option = "") {
    REQUIRE(run("solve cases/first-try.csv --first -o t.html" + option, launcher).code == 0);
    return read("t.html").substr(read("t.html").find("lang=") + 6, 2);
  };
  const std::string mexico = in_mexico;
  CHECK(page(mexico) == "es");
  CHECK(page(mexico, " --lang en") == "en");
  CHECK(page(mexico + " LC_ALL=C LANGUAGE=es") == "en");
  CHECK(page(mexico + " LC_MESSAGES=en_US.UTF-8") == "en");
  CHECK(page(mexico + " LANG=fr_FR.UTF-8") == "en");
  CHECK(page(mexico + " LANG=en_US.UTF-8 LANGUAGE=fr:es") == "es");
}

TEST_CASE_FIXTURE(Shell, "on a terminal of 80 columns, summaries and explanations fit in either language") {
  for (const char* language : {"en", "es"})
    for (const char* semester : {"cases/first-try.csv", "cases/three-in-two"}) {
      Terminal terminal;
      run(std::string("solve --first --lang ") + language + ' ' + semester + " 2>" + terminal.path());
      std::istringstream lines(terminal.shown());
      int count = 0;
      for (std::string line; std::getline(lines, line); ++count)
        CHECK_MESSAGE(std::ranges::count_if(line, [](char c) { return (c & 0xc0) != 0x80; }) <= 80, line);
      CHECK(count > 3);
    }
}

TEST_CASE_FIXTURE(Shell, "--lang changes the messages of JSON, and neither its keys nor its kinds") {
  const std::string line = "check datasets/spring-2020 datasets/published/spring-2020-catalog.csv --json";
  const Outcome outcome = run(line + " --lang=es");
  auto spanish = outcome.json();
  auto english = run(line).json();
  CHECK(outcome.code == 1);
  REQUIRE(!english.at("violations").empty());
  for (std::size_t i = 0; i < english["violations"].size(); ++i) {
    CHECK(english_in(spanish["violations"].at(i).at("message")).empty());
    spanish["violations"][i]["message"] = english["violations"][i]["message"];
  }
  CHECK(spanish == english);
}

TEST_CASE_FIXTURE(Shell, "--lang may stand anywhere, and an unknown one is refused") {
  CHECK(run("--lang es --help").out == run("--help --lang es").out);
  CHECK(mentions(run("--lang es --help").out, "modelo de lenguaje"));
  CHECK(mentions(run("solve --sed 1 --lang es").err, "no existe la opción '--sed'"));
  for (const char* line : {"--lang xx", "check x --lang", "check x --lang="}) CHECK(run(line).code == 2);
  CHECK(mentions(run("check x --lang xx").err, "en, es"));
}

TEST_CASE_FIXTURE(Shell, "no English is left in the Spanish of any command") {
  const std::string catalog = "datasets/spring-2020 datasets/published/spring-2020-catalog.csv ";
  std::vector<std::string> lines{"check " + catalog,
                                 "options " + catalog + "'Course 21-1'",
                                 "export " + catalog + "--cohort 'Career 1 4'",
                                 "compare " + catalog + "datasets/published/spring-2020-catalog.csv",
                                 "solve cases/first-try.csv --alternatives 2 -o t.csv",
                                 "solve cases/first-try.csv --from t-2.csv -o u.csv",
                                 "check cases/am-pm-slip.csv"};
  for (const char* name : {"three-in-two", "room-too-small"})
    lines.push_back(std::string("solve --partial -o t.csv cases/") + name);
  for (const char* command : {"init", "solve", "check", "compare", "options", "edit", "export"})
    lines.push_back(std::string(command) + " --help");
  for (const std::string& line : lines) {
    CAPTURE(line);
    const Outcome english = run(line);
    const Outcome spanish = run(line + " --lang es");
    CHECK(!english_in(english.out + english.err).empty());
    CHECK(english_in(spanish.out + spanish.err) == "");
    CHECK(spanish.code == english.code);
  }
}

}  // namespace
}  // namespace horario::test
