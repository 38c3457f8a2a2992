#include "solve/first.hpp"

#include <horario/engine/solve.hpp>

#include "solve/encoding.hpp"

namespace horario::detail {

First find_first(const Choices& choices, const engine::Options& options) {
  engine::Result result = engine::solve(encode_dealt(choices), options);
  if (result.status == engine::Status::impossible && !dealing_is_complete(choices.semester()))
    result.status = engine::Status::unknown;
  return {result.status, std::move(result.values), result.statistics};
}

First find_first(const Semester& semester, const engine::Options& options) {
  return find_first(Choices(semester), options);
}

}  // namespace horario::detail
