// What `answers.csv`, beside an instance, knows of it. Both throw std::runtime_error, naming the line.
#pragma once

#include <filesystem>
#include <horario/engine/options.hpp>
#include <horario/model/semester.hpp>

namespace horario::bench {

struct Listed {
  engine::Status status = engine::Status::unknown;
  std::optional<std::uint64_t> solutions;
};

/// From a row such as `qwh-10-57-0,solvable,37`.
[[nodiscard]] Listed listed_answer(const std::filesystem::path& instance);

/// From a row such as `queen8_8,9`.
[[nodiscard]] std::optional<Id> listed_chromatic_number(const std::filesystem::path& graph);

}  // namespace horario::bench
