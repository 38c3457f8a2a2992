#include "api/formats.hpp"

#include <algorithm>
#include <array>
#include <horario/model/detail/problem.hpp>
#include <horario/model/paths.hpp>
#include <horario/model/reports.hpp>

#include "base/strings.hpp"
#include "base/wording.hpp"
#include "read/decode/csv.hpp"
#include "write/fet/locked_file.hpp"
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

std::string several_as_html(const Semester& semester, Several timetables, const Language& language) {
  std::vector<Page> pages;
  for (const auto& [name, timetable, note] : timetables) pages.push_back({name, timetable, note});
  return to_html(semester, pages, language);
}

std::string one_as_html(const Semester& semester, const Timetable& timetable, const PublishOptions& options) {
  const NamedTimetable named{tr("Timetable").in(options.language), &timetable, ""};
  return several_as_html(semester, {&named, 1}, options.language);
}

std::string one_as_xlsx(const Semester& semester, const Timetable& timetable, const PublishOptions& options) {
  return to_xlsx(semester, timetable, options.language);
}

std::string several_as_xlsx(const Semester& semester, Several timetables, const Language& language) {
  return to_xlsx(semester, timetables, language);
}

std::string one_as_csv(const Semester& semester, const Timetable& timetable,
                       const PublishOptions& /*unused*/) {
  return csv_file(timetable_table(semester, timetable));
}

std::string several_as_csv(const Semester& semester, Several timetables, const Language& language) {
  return csv_file(side_by_side(semester, timetables, language.for_scripts()));
}

std::string one_as_json(const Semester& semester, const Timetable& timetable,
                        const PublishOptions& /*unused*/) {
  return horario::to_json(semester, timetable);
}

std::string several_as_json(const Semester& semester, Several timetables, const Language& /*unused*/) {
  return comparison_to_json(semester, measure_each(semester, timetables));
}

std::string one_as_ics(const Semester& semester, const Timetable& timetable, const PublishOptions& options) {
  PublishOptions for_scripts = options;
  for_scripts.language = options.language.for_scripts();
  return to_ics(semester, timetable, for_scripts);
}

std::string several_as_ics(const Semester& /*unused*/, Several /*unused*/, const Language& /*unused*/) {
  refuse("", tr("a calendar holds only one timetable"), tr("Write each with horario export"));
}

std::string one_as_fet(const Semester& semester, const Timetable& timetable,
                       const PublishOptions& /*unused*/) {
  return to_fet(semester, timetable);
}

std::string several_as_fet(const Semester& /*unused*/, Several /*unused*/, const Language& /*unused*/) {
  refuse("", tr("a FET file holds only one timetable"), tr("Write each with horario export"));
}

constexpr std::array<FileFormat, 6> file_formats{{{".html", one_as_html, several_as_html},
                                                  {".xlsx", one_as_xlsx, several_as_xlsx},
                                                  {".csv", one_as_csv, several_as_csv},
                                                  {".json", one_as_json, several_as_json},
                                                  {".ics", one_as_ics, several_as_ics},
                                                  {".fet", one_as_fet, several_as_fet}}};

}  // namespace

const FileFormat* format_of(std::string_view path) {
  const auto name = lower_case(path);
  const auto* found = std::find_if(file_formats.begin(), file_formats.end(), [&](const FileFormat& format) {
    return name.ends_with(format.extension);
  });
  return found == file_formats.end() ? nullptr : found;
}

Text known_extensions() {
  Texts extensions;
  extensions.reserve(file_formats.size());
  // The last is only for a semester that was read from such a file.
  for (const auto& format : std::span(file_formats).first(file_formats.size() - 1))
    extensions.emplace_back(format.extension);
  return or_list(extensions);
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
    detail::refuse("", detail::tr("--term-start, --term-end and --time-zone are only for a calendar"),
                   detail::tr("Add -o FILE.ics, or leave them out"));
  }
}

}  // namespace horario
