#include "base/describe.hpp"

#include <fmt/core.h>

#include <array>
#include <chrono>

namespace horario::detail {

std::string format_days(Days days) {
  static constexpr std::array names{"Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"};
  std::string text;
  for (int day = 0; day < days_in_week; ++day) {
    if ((days >> day & 1) == 0) continue;
    if (!text.empty()) text += ' ';
    text += names[day];
  }
  return text;
}

std::string format_time(Minute time) {
  const auto digit = [](int value) { return static_cast<char>('0' + value % 10); };
  const int hours = time / 60;
  const int minutes = time % 60;
  return {digit(hours / 10), digit(hours), ':', digit(minutes / 10), digit(minutes)};
}

std::string format_date(std::int32_t date) {
  if (date == DateRange{}.first || date == DateRange{}.last) return {};
  const std::chrono::year_month_day day{std::chrono::sys_days(std::chrono::days(date))};
  return fmt::format("{:04}-{:02}-{:02}", int{day.year()}, unsigned{day.month()}, unsigned{day.day()});
}

std::string format_weeks(Weeks weeks, std::string_view separator) {
  if (weeks == odd_weeks || weeks == ~odd_weeks) return weeks == odd_weeks ? "odd" : "even";
  std::string text;
  const auto has = [&](int week) { return week <= 64 && (weeks >> (week - 1) & 1) != 0; };
  for (int week = 1; week <= 64 && weeks != all_weeks; ++week) {
    if (!has(week)) continue;
    text += fmt::format("{}{}", text.empty() ? "" : separator, week);
    const int first = week;
    while (has(week + 1)) ++week;
    if (week != first) text += fmt::format("-{}", week);
  }
  return text;
}

std::string section_label(std::string_view course, std::string_view section) {
  std::string text(course);
  if (!section.empty()) text.append("-").append(section);
  return text;
}

std::string section_label(const Semester& semester, Id section) {
  return section_label(semester.sections[section].course, semester.sections[section].name);
}

std::string_view style_name(Style style) { return style == Style::balanced ? "balanced" : "compact"; }

}  // namespace horario::detail
