// The first and last line of each file included here make it a raw string.
#include "write/page/page.hpp"

#include <horario/model/detail/tr.hpp>
#include <map>

#include "write/page/script_translations.hpp"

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
#include "write/page/tr.js"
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

/// For an element's text, or an attribute in double quotes.
std::string html_escaped(std::string_view text) {
  std::string safe;
  for (const char c : text)
    safe += c == '&' ? "&amp;" : c == '<' ? "&lt;" : c == '"' ? "&quot;" : std::string(1, c);
  return safe;
}

/// Replaces each `@name@` of the shell. What it puts in is never searched for more.
std::string filled_shell(const std::map<std::string_view, std::string>& slots) {
  std::string html;
  std::string_view rest = page_shell;
  for (std::size_t start = rest.find('@'); start != std::string_view::npos; start = rest.find('@')) {
    const std::size_t end = rest.find('@', start + 1);
    html.append(rest.substr(0, start)).append(slots.at(rest.substr(start + 1, end - start - 1)));
    rest.remove_prefix(end + 1);
  }
  return html.append(rest);
}

}  // namespace

std::string render_page(std::string_view data, const Language& language, const LiveParts& live) {
  const auto words = [&](const Text& text) { return html_escaped(text.in(language)); };
  const std::string script = std::string(page_script).append(live.script);
  return filled_shell({
      {"language", std::string(language.code())},
      {"connect", live.script.empty() ? "" : " connect-src 'self';"},
      {"title", words(tr("Timetable"))},
      {"style", std::string(page_style).append(live.style)},
      {"noscript", words(tr("This timetable is drawn by a script inside the file. Open it in a web browser, "
                            "with JavaScript on."))},
      {"skip", words(tr("Skip to the timetable"))},
      {"browse", words(tr("Browse"))},
      {"search", words(tr("Search"))},
      {"search_label", words(tr("Search cohorts, professors, rooms, students and sections"))},
      {"index_label", words(tr("Weekly grids"))},
      {"data", without_markup(data)},
      {"translations", without_markup(script_translations(script, language))},
      {"script", script},
  });
}

std::string to_html(const Semester& semester, std::span<const Page> pages, const Language& language) {
  return render_page(page_data(semester, pages, language), language);
}

}  // namespace horario::detail
