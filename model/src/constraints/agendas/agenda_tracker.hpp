// Who blocks a seat on an agenda, and what its weeks cost.
#pragma once

#include <memory>

#include "constraints/agendas/agendas.hpp"
#include "instance/assignment.hpp"

namespace horario::detail {

[[nodiscard]] std::unique_ptr<Tracker> track_agendas(const Batch<Agenda>& agendas, const Weights& weights,
                                                     const StrainWeights* strain, Assignment& assignment,
                                                     const Solution& start);

}  // namespace horario::detail
