// Under files/ are small inputs, and under files/written/ what horario 0.1.0 made of them. times.sol is CBC's
// answer to the .lp that 0.1.0 exported. Never write these again with a later version.
#pragma once

#include <string>

namespace horario::test {

inline std::string released(const std::string& name) {
  return HORARIO_SOURCE_DIR "/tests/release/files/" + name;
}

}  // namespace horario::test
