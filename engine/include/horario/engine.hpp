// Horario's finite-domain constraint engine. See docs/embedding.md.
#pragma once

#include <horario/engine/constraints.hpp>
#include <horario/engine/objective.hpp>
#include <horario/engine/options.hpp>
#include <horario/engine/problem.hpp>
#include <horario/engine/propagator.hpp>
#include <horario/engine/result.hpp>
#include <horario/engine/solve.hpp>
#include <horario/engine/sum.hpp>
#include <horario/engine/values.hpp>
