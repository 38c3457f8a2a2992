#include "cases.hpp"

#include <algorithm>
#include <array>
#include <filesystem>
#include <horario/model/read.hpp>
#include <stdexcept>

#include "dimacs.hpp"
#include "families.hpp"

namespace horario::bench {
namespace {

namespace fs = std::filesystem;
using engine::Status;
using Cases = std::vector<Case>;
using Generator = Semester (*)(Id, std::uint64_t);

template <class Make>
auto lazily(Make make) {
  using Made = decltype(make());
  return [make, made = std::make_shared<std::optional<Made>>()]() -> const Made& {
    if (!*made) *made = make();
    return **made;
  };
}

Case generated(const std::string& family, Generator generate, Id size) {
  return {family, family + "-" + std::to_string(size), Status::solved,
          lazily([=] { return generate(size, 1); })};
}

Case overfull(const std::string& kind, Generator generate, Id size) {
  Case result = generated(kind, generate, size);
  result.family = "overfull";
  result.known = Status::impossible;
  return result;
}

void add_quasigroups(Cases& cases, Id order, Id count) {
  for (Id seed = 1; seed <= count; ++seed)
    cases.push_back({"quasigroup", "quasigroup-" + std::to_string(order) + "-" + std::to_string(seed),
                     Status::solved, lazily([=] { return quasigroup(order, seed); }), seed == 1});
}

void add_families(Cases& cases, Mode mode) {
  const bool smoke = mode == Mode::smoke, full = mode == Mode::full;
  cases.push_back(generated("campus", campus, smoke ? 1 : 10));
  if (full) cases.push_back(generated("campus", campus, 100));
  cases.push_back(generated("tight", tight, smoke ? 30 : 100));
  if (full) {
    for (const Id sections : {400, 1000}) cases.push_back(generated("tight", tight, sections));
    for (const Id order : {30, 35}) add_quasigroups(cases, order, 5);
  } else {
    add_quasigroups(cases, smoke ? 10 : 30, smoke ? 1 : 2);
  }
  const Generator pigeons = [](Id blocks, std::uint64_t) { return pigeon(blocks); };
  cases.push_back(overfull("pigeon", pigeons, smoke ? 5 : 20));
  cases.push_back(overfull("hidden", hidden, full ? 10 : 1));
  cases.push_back(overfull("mixed", mixed, full ? 10 : 1));
}

void add_graph(Cases& cases, const fs::path& path, std::optional<Id> colours, bool for_strategies) {
  if (!colours) colours = listed_chromatic_number(path.string());
  if (!colours)
    throw std::runtime_error("the chromatic number of " + path.string() +
                             " is not known: give --colours=N, or " + "put the row '" + path.stem().string() +
                             ",N' in answers.csv beside it");
  const auto graph = lazily([path] { return read_graph(path.string()); });
  for (const Id count : {*colours, *colours - 1}) {
    if (count == 0) continue;
    cases.push_back({"dimacs", path.stem().string() + "-k" + std::to_string(count),
                     count == *colours ? Status::solved : Status::impossible,
                     lazily([=] { return colouring(graph(), count); }), for_strategies});
  }
}

std::vector<fs::path> graphs_at(const fs::path& path) {
  if (!fs::exists(path)) throw std::runtime_error("no such file or folder: " + path.string());
  if (!fs::is_directory(path))
    return path.extension() == ".col" ? std::vector{path} : std::vector<fs::path>{};
  std::vector<fs::path> graphs;
  for (const fs::directory_entry& entry : fs::directory_iterator(path))
    if (entry.path().extension() == ".col") graphs.push_back(entry.path());
  std::sort(graphs.begin(), graphs.end());
  return graphs;
}

Case read_case(const std::string& family, const fs::path& path, Status known) {
  Case result{family, fs::canonical(path).filename().string(), known,
              lazily([path] { return read_semester(path.string(), Purpose::solve); })};
  result.semester();  // Bad input is reported now, not minutes into the run.
  return result;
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
    cases.push_back(read_case("thesis", source / "datasets" / name, Status::solved));
  add_families(cases, settings.mode);
  if (settings.mode == Mode::smoke) add_graph(cases, source / "bench/groetzsch.col", 4, true);
  for (const std::string& path : settings.paths) {
    const std::vector<fs::path> graphs = graphs_at(path);
    if (graphs.empty()) cases.push_back(read_case("user", path, Status::unknown));
    for (std::size_t index = 0; index < graphs.size(); ++index)
      add_graph(cases, graphs[index], settings.colours, index % 3 == 0);
  }
  make_names_unique(cases);
  return cases;
}

std::vector<Case> scaling_cases(Mode mode) {
  const std::size_t steps = mode == Mode::full ? 7 : mode == Mode::quick ? 5 : 2;
  constexpr auto scales = std::to_array<Id>({1, 3, 10, 30, 100, 300, 1000});
  Cases cases;
  for (const Id scale : std::span(scales).first(steps)) cases.push_back(generated("campus", campus, scale));
  for (const Id scale : std::span(scales).first(std::min<std::size_t>(steps, 5)))
    cases.push_back(generated("tight", tight, 100 * scale));
  return cases;
}

}  // namespace horario::bench
