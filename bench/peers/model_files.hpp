// The 0/1 model in formats that the peers load natively.
#pragma once

#include <ostream>

#include "zero_one.hpp"

namespace horario::bench {

/// Free MPS with no objective. Column c is named xc.
void write_mps(const ZeroOne& model, std::ostream& out);

/// A CpModelProto in protobuf's text format.
void write_cp_model(const ZeroOne& model, std::ostream& out);

}  // namespace horario::bench
