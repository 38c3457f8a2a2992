// Graph colouring as timetabling: a vertex is a section, a colour a block, and a clique a professor.
#pragma once

#include <horario/model/semester.hpp>

namespace horario::bench {

struct Graph {
  Id vertices = 0;
  std::vector<std::vector<Id>> cliques;  ///< Every edge is in at least one. The first is the largest found.
};

/// Reads a DIMACS `.col` file, ignoring loops and repeated edges. Throws std::runtime_error, naming the line.
[[nodiscard]] Graph read_graph(const std::string& path);

/// Throws as that does, but spends no time on cliques.
void check_graph(const std::string& path);

/// The first clique is pinned, which breaks the symmetry of the colours, unless it has too many vertices.
[[nodiscard]] Semester colouring(const Graph& graph, Id colours);

}  // namespace horario::bench
