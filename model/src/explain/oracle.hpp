// Answers "can this be solved?" within a budget of nodes, so that explanations do not depend on the clock.
#pragma once

#include "compile/semester.hpp"
#include "search/run.hpp"

namespace horario::detail {

class Oracle {
 public:
  /// A question may take `nodes_each`, and all of them together `nodes_in_all`.
  Oracle(Run& run, std::string_view phase, std::uint64_t nodes_each, std::uint64_t nodes_in_all)
      : run_(run), phase_(phase), nodes_each_(nodes_each), nodes_left_(nodes_in_all) {}

  /// Whether every further answer would be `unknown`.
  [[nodiscard]] bool spent() const { return nodes_left_ == 0 || run_.stopped(); }

  [[nodiscard]] Found ask(const Instance& instance);
  [[nodiscard]] Status status(const Semester& semester) {
    return ask(CompiledSemester(semester).instance).status;
  }
  [[nodiscard]] bool refutes(const Semester& semester) { return status(semester) == Status::impossible; }

 private:
  Run& run_;
  std::string_view phase_;
  std::uint64_t nodes_each_;
  std::uint64_t nodes_left_;
};

}  // namespace horario::detail
