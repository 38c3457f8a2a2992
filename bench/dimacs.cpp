#include "dimacs.hpp"

#include <algorithm>
#include <fstream>
#include <sstream>
#include <stdexcept>

#include "drafting.hpp"

namespace horario::bench {
namespace {

using Matrix = std::vector<std::vector<bool>>;
using Clique = std::vector<Id>;

constexpr long most_vertices = 20'000;

[[noreturn]] void reject(const std::string& path, int row, const std::string& line, const std::string& fix) {
  throw std::runtime_error(path + ", line " + std::to_string(row) + ": '" + line + "': expected " + fix);
}

Matrix read_edges(const std::string& path) {
  std::ifstream file(path);
  if (!file) throw std::runtime_error("cannot read " + path);
  Matrix edges;
  std::string line;
  for (int row = 1; std::getline(file, line); ++row) {
    std::istringstream words(line);
    std::string kind, format;
    long a = 0, b = 0;
    if (!(words >> kind) || kind[0] == 'c' || kind == "n") continue;
    if (edges.empty()) {
      if (kind != "p" || !(words >> format >> a) || a < 1 || a > most_vertices)
        reject(path, row, line,
               "'p edge VERTICES EDGES', with 1 to " + std::to_string(most_vertices) + " vertices");
      edges.assign(a, std::vector<bool>(a));
    } else {
      if (kind != "e" || !(words >> a >> b) || std::min(a, b) < 1 || std::max(a, b) > std::ssize(edges))
        reject(path, row, line, "'e A B', with vertices from 1 to " + std::to_string(edges.size()));
      edges[a - 1][b - 1] = edges[b - 1][a - 1] = a != b;
    }
  }
  if (edges.empty()) throw std::runtime_error(path + " has no line 'p edge VERTICES EDGES'");
  return edges;
}

/// Grows a maximal clique from `first`, each time by the candidate that scores most.
template <class Score>
Clique grow_clique(const Matrix& edges, Id first, Score score) {
  Clique clique{first};
  std::vector<Id> candidates;
  for (Id vertex = 0; vertex < edges.size(); ++vertex)
    if (edges[first][vertex]) candidates.push_back(vertex);
  while (!candidates.empty()) {
    std::pair<double, Id> best{-1, 0};
    for (const Id vertex : candidates) best = std::max(best, {score(vertex, clique, candidates), vertex});
    clique.push_back(best.second);
    std::erase_if(candidates, [&](Id vertex) { return !edges[best.second][vertex]; });
  }
  return clique;
}

double neighbours_among(const std::vector<bool>& row, const std::vector<Id>& vertices) {
  return static_cast<double>(std::count_if(vertices.begin(), vertices.end(), [&](Id id) { return row[id]; }));
}

/// The best of many noisy greedy cliques; among equals, the one with most edges to the rest.
Clique large_clique(const Matrix& edges) {
  Random random(1);
  const auto score = [&](Id vertex, const Clique&, const std::vector<Id>& candidates) {
    return neighbours_among(edges[vertex], candidates) * (2 + random.unit());
  };
  Clique best;
  std::pair<std::size_t, long> best_merit;
  for (int attempt = 0; attempt < 1000; ++attempt) {
    const Clique clique = grow_clique(edges, random.below(edges.size()), score);
    if (clique.size() < best.size()) continue;
    std::pair merit{clique.size(), 0L};
    for (const Id vertex : clique)
      merit.second += std::count(edges[vertex].begin(), edges[vertex].end(), true);
    if (merit <= best_merit) continue;
    best_merit = merit;
    best = clique;
  }
  return best;
}

}  // namespace

Graph read_graph(const std::string& path) {
  const Matrix edges = read_edges(path);
  Matrix uncovered = edges;
  Graph graph{static_cast<Id>(edges.size()), {}};
  const auto add = [&](Clique clique) {
    for (const Id a : clique)
      for (const Id b : clique) uncovered[a][b] = false;
    graph.cliques.push_back(std::move(clique));
  };
  const auto newly_covered = [&](Id vertex, const Clique& clique, const std::vector<Id>&) {
    return neighbours_among(uncovered[vertex], clique);
  };
  add(large_clique(edges));
  for (Id vertex = 0; vertex < graph.vertices; ++vertex)
    while (std::find(uncovered[vertex].begin(), uncovered[vertex].end(), true) != uncovered[vertex].end())
      add(grow_clique(edges, vertex, newly_covered));
  return graph;
}

void check_graph(const std::string& path) { read_edges(path); }

Semester colouring(const Graph& graph, Id colours) {
  if (colours < 1 || colours > most_disjoint_blocks)
    throw std::runtime_error("the number of colours must be 1 to " + std::to_string(most_disjoint_blocks));
  Semester semester = disjoint_blocks(colours);
  add_professors(semester, graph.cliques.size());
  for (Id vertex = 0; vertex < graph.vertices; ++vertex) add_course(semester, {}, 0);
  for (Id clique = 0; clique < graph.cliques.size(); ++clique)
    for (const Id vertex : graph.cliques[clique]) semester.sections[vertex].professors.push_back(clique);
  const Clique& pinned = graph.cliques.front();
  if (pinned.size() <= colours)
    for (Id colour = 0; colour < pinned.size(); ++colour)
      semester.sections[pinned[colour]].pin = semester.blocks[colour];
  return semester;
}

}  // namespace horario::bench
