// A 0/1 program in formats that the peers load natively.
#pragma once

#include <ostream>

#include "program.hpp"

namespace horario::bench {

/// Free MPS with no objective. Column c is named xc.
void write_mps(const Program& program, std::ostream& out);

/// A CpModelProto in protobuf's text format.
void write_cp_model(const Program& program, std::ostream& out);

}  // namespace horario::bench
