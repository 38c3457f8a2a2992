#include "api/formats.hpp"

#include <algorithm>
#include <array>
#include <horario/model/paths.hpp>
#include <horario/model/reports.hpp>

#include "base/describe.hpp"
#include "base/strings.hpp"
#include "read/decode/csv.hpp"
#include "write/page/page.hpp"
#include "write/tables/side_by_side.hpp"
#include "write/tables/table_rows.hpp"
#include "write/tables/timetable_table.hpp"
#include "write/weeks/audience.hpp"
#include "write/weeks/icalendar.hpp"
#include "write/workbook/spreadsheets.hpp"

namespace horario {
namespace detail {
namespace {

using Several = std::span<const NamedTimetable>;

std::string several_as_html(const Semester& semester, Several timetables) {
  std::vector<Page> pages;
  for (const auto& [name, timetable, note] : timetables) pages.push_back({name, timetable, note});
  return to_html(semester, pages);
}

std::string one_as_html(const Semester& semester, const Timetable& timetable,
                        const PublishOptions& /*unused*/) {
  return several_as_html(semester, std::array{NamedTimetable{"Timetable", &timetable, ""}});
}

std::string one_as_xlsx(const Semester& semester, const Timetable& timetable,
                        const PublishOptions& /*unused*/) {
  return to_xlsx(semester, timetable);
}

std::string several_as_xlsx(const Semester& semester, Several timetables) {
  return to_xlsx(semester, timetables);
}

std::string one_as_csv(const Semester& semester, const Timetable& timetable,
                       const PublishOptions& /*unused*/) {
  return csv_file(timetable_table(semester, timetable));
}

std::string several_as_csv(const Semester& semester, Several timetables) {
  return csv_file(side_by_side(semester, timetables));
}

std::string one_as_json(const Semester& semester, const Timetable& timetable,
                        const PublishOptions& /*unused*/) {
  return horario::to_json(semester, timetable);
}

std::string several_as_json(const Semester& semester, Several timetables) {
  return comparison_to_json(semester, measure_each(semester, timetables));
}

std::string several_as_ics(const Semester& /*unused*/, Several /*unused*/) {
  refuse_option("a calendar holds only one timetable", "Write each with horario export");
}

constexpr std::array<FileFormat, 5> file_formats{{{".html", one_as_html, several_as_html},
                                                  {".xlsx", one_as_xlsx, several_as_xlsx},
                                                  {".csv", one_as_csv, several_as_csv},
                                                  {".json", one_as_json, several_as_json},
                                                  {".ics", to_ics, several_as_ics}}};

}  // namespace

const FileFormat* format_of(std::string_view path) {
  const auto name = lower_case(path);
  const auto* found = std::find_if(file_formats.begin(), file_formats.end(), [&](const FileFormat& format) {
    return name.ends_with(format.extension);
  });
  return found == file_formats.end() ? nullptr : found;
}

std::string known_extensions() {
  std::vector<std::string> extensions;
  extensions.reserve(file_formats.size());
  for (const auto& format : file_formats) extensions.emplace_back(format.extension);
  return join_list(extensions, "or");
}

}  // namespace detail

std::string to_csv(const Semester& semester, const Timetable& timetable) {
  return detail::join_csv(detail::timetable_table(semester, timetable));
}

bool is_page_path(std::string_view path) { return detail::lower_case(path).ends_with(".html"); }

bool is_calendar_path(std::string_view path) { return detail::lower_case(path).ends_with(".ics"); }

void check_options(const Semester& semester, const PublishOptions& options,
                   const std::vector<std::string>& paths) {
  static_cast<void>(detail::chosen_audience(semester, options));
  if (std::any_of(paths.begin(), paths.end(), is_calendar_path)) {
    detail::check_term(options);
  } else if (!(options.term_start + options.term_end + options.time_zone).empty()) {
    detail::refuse_option("--term-start, --term-end and --time-zone are only for a calendar",
                          "Add -o FILE.ics, or leave them out");
  }
}

}  // namespace horario
