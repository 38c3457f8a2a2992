// What --help prints.
#pragma once

#include "command.hpp"

namespace horario::cli {

// The man page says these too.
constexpr std::string_view about_horario = "Horario makes and checks university course timetables.";
constexpr std::string_view about_semesters =
    R"(A SEMESTER is a folder of CSV tables, or one sections file such as:
  course,professor,program,term,structure
  Calculus,Ana Ruiz,Mechanical,1,3x50
  Physics,Luis Vega,Mechanical,1,2x75
solve, check and export also take a problem of ITC 2019 (.xml) or ITC 2007 (.ctt, .ectt).)";
constexpr std::string_view about_exit_codes =
    "0 solved or valid, 1 impossible or not valid, 2 bad input, 3 no answer.";

[[nodiscard]] std::string general_help(Commands commands);
[[nodiscard]] std::string command_help(const Command& command);

}  // namespace horario::cli
