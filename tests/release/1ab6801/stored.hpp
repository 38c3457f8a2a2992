// Under files/ are small inputs, and under files/written/ what release 1ab6801 made of them. Its editor left
// edited.csv.unsaved.json, after Waves-01 was moved and locked. Never write these again with a later version.
#pragma once

#include <string>

namespace release_1ab6801 {

inline std::string stored(const std::string& name) {
  return HORARIO_SOURCE_DIR "/tests/release/1ab6801/files/" + name;
}

inline bool holds(const std::string& text, const std::string& part) {
  return text.find(part) != std::string::npos;
}

}  // namespace release_1ab6801
