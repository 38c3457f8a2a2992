// The care taken over every output file, whatever it holds.
#pragma once

#include <functional>

#include "io/problems.hpp"

namespace horario::detail {

/// False, with an error in `problems`, if `path` is one of `inputs` or a link to one.
[[nodiscard]] bool spares_inputs(const std::string& path, const std::vector<std::string>& inputs,
                                 Problems& problems);

void check_writable(const std::string& path, Problems& problems);

/// `render` gives the content for a path. All are staged before any is renamed, so that a full disk leaves
/// every old file in place.
void write_files(const std::vector<std::string>& paths,
                 const std::function<std::string(const std::string&)>& render);

}  // namespace horario::detail
