// The solution files of CBC, and of HiGHS in its raw, sparse and pretty styles.
#pragma once

#include <horario/model/semester.hpp>
#include <string_view>

namespace horario::detail {

/// Views into the text of the file.
struct SolutionFile {
  struct Entry {
    std::string_view name;
    std::string_view value;
    Row row = 0;
  };

  std::string_view solver;
  std::string_view status;     ///< In the solver's words; empty if the file ends before it.
  std::vector<Entry> entries;  ///< Zeros may be left out, and rows may be among the columns.
};

/// Nothing if the text is in none of the formats.
[[nodiscard]] std::optional<SolutionFile> split_solution(std::string_view text);

}  // namespace horario::detail
