#include "write/weeks/ics_lines.hpp"

#include <fmt/core.h>

#include <horario/model/printable.hpp>

#include "base/strings.hpp"
#include "read/cells/cells.hpp"

namespace horario::detail {

namespace chrono = std::chrono;

std::string ics_time(chrono::sys_seconds time) {
  const auto day = chrono::floor<chrono::days>(time);
  const chrono::year_month_day date(day);
  const auto second = (time - day).count();
  return fmt::format("{:04}{:02}{:02}T{:02}{:02}{:02}", static_cast<int>(date.year()),
                     static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()), second / 3600,
                     second / 60 % 60, second % 60);
}

std::optional<chrono::sys_seconds> parse_ics_time(std::string_view text) {
  if (text.size() < 15 || text[8] != 'T') return std::nullopt;
  const auto part = [&](std::size_t at, std::size_t size) {
    return parse_count(text.substr(at, size)).value_or(0);
  };
  const auto date = chrono::year(part(0, 4)) / part(4, 2) / part(6, 2);
  if (!date.ok() || date.year() >= chrono::year(9000)) return std::nullopt;
  return chrono::sys_days(date) + chrono::seconds(part(9, 2) * 3600 + part(11, 2) * 60 + part(13, 2));
}

std::string ics_text(std::string_view text) {
  std::string escaped;
  const auto add = [&](char c) {
    if (c == '\\' || c == ';' || c == ',') escaped += '\\';
    escaped += c;
  };
  for (const char c : text) {
    if (c == '\n') {
      escaped += "\\n";
    } else if (c == '\t' || (static_cast<unsigned char>(c) >= ' ' && c != '\x7f')) {
      add(c);
    } else if (c != '\r') {
      for (const char shown : printable({&c, 1})) add(shown);
    }
  }
  return escaped;
}

void add_content_line(std::string& text, std::string_view line) {
  for (std::size_t room = 75; line.size() > room; room = 74) {
    const std::string_view start = first_bytes(line, room);
    text.append(start).append("\r\n ");
    line.remove_prefix(start.size());
  }
  text.append(line).append("\r\n");
}

}  // namespace horario::detail
