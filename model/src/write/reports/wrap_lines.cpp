#include <algorithm>
#include <horario/model/detail/wrap.hpp>

#include "write/reports/wrapped.hpp"

namespace horario::detail {

std::string wrap_lines(std::string_view text, std::size_t width) {
  constexpr std::size_t narrowest = 20;
  std::string out;
  while (!text.empty()) {
    const std::string_view line = text.substr(0, std::min(text.find('\n'), text.size() - 1) + 1);
    text.remove_prefix(line.size());
    const std::size_t indent = std::min(line.find_first_not_of(' '), line.size());
    if (shown_width(line) <= width || width < indent + narrowest) {
      out += line;
      continue;
    }
    std::vector<std::string> pieces;
    append_wrapped(pieces, trim(line), width - indent - 2);
    for (const std::string& piece : pieces)
      out.append(&piece == &pieces.front() ? indent : indent + 2, ' ').append(piece) += '\n';
  }
  return out;
}

}  // namespace horario::detail
