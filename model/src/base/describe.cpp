#include "base/describe.hpp"

#include <fmt/core.h>

#include <array>
#include <chrono>

namespace horario::detail {

std::string_view day_name(int day) {
  static constexpr std::array<std::string_view, days_in_week> names{
      "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"};
  return names.at(static_cast<std::size_t>(day));
}

std::string format_days(Days days) {
  std::string text;
  for (int day = 0; day < days_in_week; ++day) {
    if ((days >> day & 1) == 0) continue;
    if (!text.empty()) text += ' ';
    text += day_name(day).substr(0, 3);
  }
  return text;
}

std::string format_time(Minute time) {
  const auto digit = [](int value) { return static_cast<char>('0' + value % 10); };
  const int hours = time / 60;
  const int minutes = time % 60;
  return {digit(hours / 10), digit(hours), ':', digit(minutes / 10), digit(minutes)};
}

std::string format_meeting(const Meeting& meeting) {
  return format_days(meeting.days) + ' ' + format_time(meeting.start) + "–" + format_time(meeting.end);
}

std::string format_block(const Block& block) {
  std::string text;
  for (const Meeting& meeting : block) {
    if (!text.empty()) text += " + ";
    text += format_meeting(meeting);
  }
  return text;
}

std::string format_date(std::int32_t date) {
  if (date == DateRange{}.first || date == DateRange{}.last) return {};
  const std::chrono::year_month_day day{std::chrono::sys_days(std::chrono::days(date))};
  return fmt::format("{:04}-{:02}-{:02}", int{day.year()}, unsigned{day.month()}, unsigned{day.day()});
}

std::string format_dates(DateRange dates) {
  const std::string first = format_date(dates.first);
  const std::string last = format_date(dates.last);
  if (first == last) return format_date(dates.first);
  return first.empty() ? "until " + last : last.empty() ? "from " + first : first + " to " + last;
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

std::string cohort_label(const Cohort& cohort) {
  if (cohort.term.empty()) return cohort.program;
  return cohort.program + (cohort.program.empty() ? "term " : " term ") + cohort.term;
}

std::string_view style_name(Style style) { return style == Style::balanced ? "balanced" : "compact"; }

std::string join_list(const std::vector<std::string>& items, std::string_view last) {
  std::string text;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (i > 0 && i + 1 < items.size()) text += ", ";
    if (i > 0 && i + 1 == items.size()) text.append(" ").append(last).append(" ");
    text += items[i];
  }
  return text;
}

std::string plural(std::size_t count, std::string_view one, std::string_view many) {
  std::string text = std::to_string(count) + ' ';
  if (count == 1) return text.append(one);
  return many.empty() ? text.append(one).append("s") : text.append(many);
}

}  // namespace horario::detail
