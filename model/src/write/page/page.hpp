// Timetables as one self-contained web page. docs/page.md describes it, and the data that it is drawn from.
#pragma once

#include <horario/model/timetable.hpp>
#include <span>
#include <string>
#include <string_view>

namespace horario::detail {

/// One of the timetables to show.
struct Page {
  std::string name;
  const Timetable* timetable = nullptr;  ///< Null for an audit of the times already in the semester.
  std::string note;                      ///< Shown beside the name, such as how an alternative differs.
};

/// Throws std::invalid_argument if there are no `pages`.
[[nodiscard]] std::string to_html(const Semester& semester, std::span<const Page> pages,
                                  const Language& language = {});

/// All that the page shows, as JSON.
[[nodiscard]] std::string page_data(const Semester& semester, std::span<const Page> pages,
                                    const Language& language);

/// What makes a page live. Its script follows the page's own, and may call the server that sent it.
struct LiveParts {
  std::string_view style;
  std::string_view script;
};

/// The page around `data`, which is any JSON of the form that `page_data` gives.
[[nodiscard]] std::string render_page(std::string_view data, const Language& language,
                                      const LiveParts& live = {});

}  // namespace horario::detail
