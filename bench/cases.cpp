#include "cases.hpp"

#include <algorithm>
#include <array>
#include <filesystem>
#include <horario/model/read.hpp>
#include <set>
#include <stdexcept>

#include "classic_subject.hpp"
#include "families.hpp"
#include "paths.hpp"
#include "semester_subject.hpp"

namespace horario::bench {
namespace {

namespace fs = std::filesystem;
using engine::Status;
using Cases = std::vector<Case>;
using Generator = Semester (*)(Id, std::uint64_t);

Case generated(const std::string& family, Kind kind, Generator generate, Id size) {
  const bool impossible = kind == Kind::overfull;
  return {impossible ? "overfull" : family, family + "-" + std::to_string(size), kind,
          impossible ? Status::impossible : Status::solved,
          lazily([=] { return semester_subject(generate(size, 1), impossible); })};
}

void add_quasigroups(Cases& cases, Id order, Id count) {
  for (Id seed = 1; seed <= count; ++seed)
    cases.push_back({"quasigroup", "quasigroup-" + std::to_string(order) + "-" + std::to_string(seed),
                     Kind::latin_square, Status::solved,
                     lazily([=] { return semester_subject(quasigroup(order, seed), false); }), seed == 1});
}

Case thesis_case(const fs::path& path) {
  return {"thesis", path.filename().string(), Kind::loose, Status::solved,
          lazily([path] { return semester_subject(read_semester(path.string(), Purpose::solve), false); })};
}

void add_families(Cases& cases, Mode mode) {
  const bool smoke = mode == Mode::smoke, full = mode == Mode::full;
  cases.push_back(generated("campus", Kind::loose, campus, smoke ? 1 : 10));
  if (full) cases.push_back(generated("campus", Kind::loose, campus, 100));
  cases.push_back(generated("tight", Kind::tight, tight, smoke ? 30 : 100));
  if (full) {
    for (const Id sections : {400, 1000}) cases.push_back(generated("tight", Kind::tight, tight, sections));
    for (const Id order : {30, 35}) add_quasigroups(cases, order, 5);
  } else {
    add_quasigroups(cases, smoke ? 10 : 30, smoke ? 1 : 2);
  }
  const Generator pigeons = [](Id blocks, std::uint64_t) { return pigeon(blocks); };
  cases.push_back(generated("pigeon", Kind::overfull, pigeons, smoke ? 5 : 20));
  cases.push_back(generated("hidden", Kind::overfull, hidden, full ? 10 : 1));
  cases.push_back(generated("mixed", Kind::overfull, mixed, full ? 10 : 1));
}

void keep_wanted(Cases& cases, const Settings& settings) {
  std::erase_if(cases,
                [&](const Case& one) { return !settings.wants(one.family) && !settings.wants(one.alias); });
}

void require_families(const Cases& cases, const std::vector<std::string>& asked) {
  std::set<std::string> known;
  for (const Case& one : cases) known.insert({one.family, one.alias});
  known.erase("");
  for (const std::string& family : asked) {
    if (known.contains(family)) continue;
    std::string message = "--families has no '" + family + "'; choose from ";
    for (const std::string& name : known) message += name + (name == *known.rbegin() ? "" : ", ");
    throw std::runtime_error(message);
  }
}

/// Results are looked up by name, and two paths may end alike.
void make_names_unique(Cases& cases) {
  for (auto next = cases.begin(); next != cases.end(); ++next)
    while (std::any_of(cases.begin(), next, [&](const Case& other) {
      return other.family == next->family && other.name == next->name;
    }))
      next->name += "'";
}

}  // namespace

std::vector<Case> comparison_cases(const Settings& settings) {
  const fs::path source = HORARIO_SOURCE_DIR;
  Cases cases;
  for (const char* name : {"spring-2020", "fall-2020"})
    cases.push_back(thesis_case(source / "datasets" / name));
  add_families(cases, settings.mode);
  const auto add = [&](Cases more) { std::ranges::move(more, std::back_inserter(cases)); };
  add(classic_cases(settings.mode));
  if (settings.mode == Mode::smoke) add(cases_at(source / "bench/smoke", {}));
  for (const std::string& path : settings.paths) add(cases_at(path, settings.colours));
  make_names_unique(cases);
  require_families(cases, settings.families);
  keep_wanted(cases, settings);
  return cases;
}

std::vector<Case> scaling_cases(const Settings& settings) {
  const Mode mode = settings.mode;
  const std::size_t steps = mode == Mode::full ? 7 : mode == Mode::quick ? 5 : 2;
  constexpr auto scales = std::to_array<Id>({1, 3, 10, 30, 100, 300, 1000});
  Cases cases;
  for (const Id scale : std::span(scales).first(steps))
    cases.push_back(generated("campus", Kind::loose, campus, scale));
  for (const Id scale : std::span(scales).first(std::min<std::size_t>(steps, 5)))
    cases.push_back(generated("tight", Kind::tight, tight, 100 * scale));
  keep_wanted(cases, settings);
  return cases;
}

}  // namespace horario::bench
