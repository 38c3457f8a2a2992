// The first and last line of each file included here make it a raw string.
#include "write/page/page.hpp"

namespace horario::detail {
namespace {

constexpr const char* page_shell =
#include "write/page/page.html"
    ;
constexpr const char* page_style =
#include "write/page/page.css"
    ;
constexpr const char* page_script =
// As it loads, each script may use those before it.
// clang-format off
#include "write/page/data.js"
#include "write/page/text.js"
#include "write/page/columns.js"
#include "write/page/elements.js"
#include "write/page/figures.js"
#include "write/page/violations.js"
#include "write/page/grid.js"
#include "write/page/department.js"
#include "write/page/occupancy.js"
#include "write/page/overview.js"
#include "write/page/section_table.js"
#include "write/page/page.js"
    // clang-format on
    ;

/// In JSON a `<` can only be inside a string, where its escape means the same and cannot end the element.
std::string without_markup(std::string_view json) {
  std::string safe;
  safe.reserve(json.size());
  for (const char c : json) {
    if (c == '<') {
      safe += "\\u003c";
    } else {
      safe += c;
    }
  }
  return safe;
}

}  // namespace

std::string render_page(std::string_view data, const LiveParts& live) {
  std::string html = page_shell;
  const auto fill = [&](std::string_view slot, std::string_view text) {
    html.replace(html.find(slot), slot.size(), text);
  };
  fill("@connect@", live.script.empty() ? "" : " connect-src 'self';");
  fill("@style@", std::string(page_style).append(live.style));
  fill("@script@", std::string(page_script).append(live.script));
  fill("@data@", without_markup(data));  // Last, so that no slot is looked for in a user's text.
  return html;
}

std::string to_html(const Semester& semester, std::span<const Page> pages,
                    [[maybe_unused]] const Language& language) {
  return render_page(page_data(semester, pages));
}

}  // namespace horario::detail
