// No class goes without a room while one that it likes as well is free.
#pragma once

#include "instance/instance.hpp"

namespace horario::detail {

/// Gives such rooms out in a valid solution, each if that costs at most `allowance`.
void give_out_spare_rooms(const Instance& instance, Solution& solution, double allowance);

}  // namespace horario::detail
