// The hard rules as a 0/1 program. docs/integer-program.md describes it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "solve/choices.hpp"

namespace horario::detail {

/// The start of the name of the last column, which goes on with a hash of the program. A solution that lacks
/// this column is of another program, or was cut short.
inline constexpr std::string_view mark_prefix = "semester_";

struct IntegerProgram {
  /// A binary. With a `var`, it is 1 when that class takes the block `value`.
  struct Column {
    std::string name;
    Var var = engine::no_var;
    Value value = engine::no_value;
  };

  /// The sum of the `added` columns, less the `subtracted` one, is at most `bound`, or is just that if
  /// `exact`.
  struct Constraint {
    std::string name;
    std::vector<Id> added;
    std::uint32_t bound = 1;
    bool exact = false;
    std::optional<Id> subtracted = std::nullopt;
  };

  std::vector<Column> columns;
  std::vector<Constraint> constraints;
  std::vector<Var> unplaceable;  ///< Classes with no open block. Each has a row that cannot hold.
};

/// Every solution is a valid timetable. Throws std::invalid_argument as Choices::open_to does.
[[nodiscard]] IntegerProgram integer_program(const Choices& choices);

}  // namespace horario::detail
