// The libFuzzer target of ./dev fuzz for FlatZinc: all that happens to a file before the engine sees it.
#include <algorithm>
#include <cstdlib>

#include "error.hpp"
#include "read/parser.hpp"
#include "simplify/aliases.hpp"
#include "simplify/bounds.hpp"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  namespace flatzinc = horario::flatzinc;
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  try {
    flatzinc::Model model = flatzinc::parse(text);
    flatzinc::merge_aliases(model);
    flatzinc::infer_bounds(model.calls, model.variables);
    flatzinc::make_up_bounds(model.variables);
  } catch (const flatzinc::Error& error) {
    const std::size_t lines = std::ranges::count(text, '\n') + 1;
    if (error.line < 1 || error.line > lines) std::abort();
  }
  return 0;
}
