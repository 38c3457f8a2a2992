// A semester's hard constraints as groups and rows on "class e takes time t", as a modeller would put them.
#pragma once

#include "instance/linear_model.hpp"

namespace horario::bench {

/// Where students choose among sections, the rows that are linear ask too much or too little.
enum class Strictness : std::uint8_t {
  sufficient,  ///< Every solution is a valid timetable.
  necessary,   ///< Every valid timetable is a solution.
};

struct HardRows {
  std::vector<std::vector<detail::Event>> groups;  ///< No two of one overlap. Each is sorted.
  std::vector<detail::LinearModel::Row> rows;      ///< The flags of one with no name are its own.
  bool exact = true;                               ///< They are both sufficient and necessary.
};

/// All but that a room holds one class at a time, which needs columns for the rooms.
[[nodiscard]] HardRows hard_rows(const detail::Instance& instance, Strictness strictness);

}  // namespace horario::bench
