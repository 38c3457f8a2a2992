#include "solve/first.hpp"

#include <horario/engine/solve.hpp>

#include "solve/encoding.hpp"

namespace horario::detail {

First find_first(const Choices& choices, const engine::Options& options) {
  engine::Result result = engine::solve(encode_dealt(choices), options);
  if (result.status == engine::Status::impossible && !dealing_is_complete(choices.semester()))
    result.status = engine::Status::unknown;
  First first{result.status, std::move(result.values), {}, result.statistics};
  for (const Var var : result.culprits)
    for (const Id section : choices.members(var)) first.culprits.push_back(section);
  return first;
}

First find_first(const Semester& semester, const engine::Options& options) {
  return find_first(Choices(semester), options);
}

}  // namespace horario::detail
