// The timetable as aligned columns, which can be fitted to the width of a terminal.
#include <algorithm>
#include <horario/model/printable.hpp>
#include <horario/model/write.hpp>
#include <tuple>

#include "base/wording.hpp"
#include "write/reports/wrapped.hpp"
#include "write/tables/timetable_table.hpp"
#include "write/tables/translated_list.hpp"

namespace horario {
namespace detail {
namespace {

constexpr std::size_t list_gutter = 2;
constexpr std::size_t narrowest_list_column = 5;  // "07:00"

struct ListColumn {
  std::vector<std::string> cells;  ///< The heading first.
  std::size_t width = 0;
  std::size_t longest_word = 0;
  std::string name;  ///< The heading in English.

  [[nodiscard]] bool is_blank() const {
    return std::all_of(cells.begin() + 1, cells.end(), [](const std::string& cell) { return cell.empty(); });
  }
  /// Whether it says who meets, when or where.
  [[nodiscard]] bool is_essential() const {
    return place_in(
               "course; section; professor; days; start; end; room; weeks; first date; last date; calendar "
               "term",
               name)
        .has_value();
  }
};
using ListColumns = std::vector<ListColumn>;

ListColumns list_columns(const Semester& semester, const Timetable& timetable, const Language& language) {
  // One long note must not pad every other row.
  constexpr std::size_t widest_column = 60;
  const Table english = timetable_table(semester, timetable);
  const Table table = translated_list(english, semester, language);
  ListColumns columns(table.width(0));
  for (std::size_t i = 0; i < columns.size(); ++i) {
    auto& [cells, width, longest_word, name] = columns[i];
    name = english.at(0, i);
    for (std::size_t row = 0; row < table.rows(); ++row) {
      const std::string& cell = cells.emplace_back(printable(table.at(row, i)));
      width = std::clamp(shown_width(cell), width, widest_column);
      for (const auto word : split_list(cell, " ")) longest_word = std::max(longest_word, shown_width(word));
    }
  }
  return columns;
}

std::size_t list_width(const ListColumns& columns) {
  std::size_t width = 0;
  for (const ListColumn& column : columns) width += column.width + list_gutter;
  return width - list_gutter;
}

/// Leaves out the blank columns, and then others from the right. Returns the headings of those others.
Texts drop_columns(ListColumns& columns, std::size_t width) {
  if (list_width(columns) > width)
    std::erase_if(columns, [](const ListColumn& one) { return one.is_blank() && one.name != "course"; });
  Texts dropped;
  for (std::size_t i = columns.size(); i-- > 0 && list_width(columns) > width;) {
    if (columns[i].is_essential()) continue;
    const std::string& heading = columns[i].cells.front();
    dropped.insert(dropped.begin(), heading.empty() ? tr("a column with no heading") : Text(heading));
    columns.erase(columns.begin() + static_cast<std::ptrdiff_t>(i));
  }
  return dropped;
}

/// Takes from the widest columns, and splits a word only once nothing else is left to take.
void narrow_columns(ListColumns& columns, std::size_t width) {
  const auto slack = [](const ListColumn& column) {
    return std::tuple(column.width > narrowest_list_column, column.width > column.longest_word, column.width);
  };
  while (list_width(columns) > width) {
    ListColumn& widest = *std::ranges::max_element(columns, {}, slack);
    if (widest.width <= narrowest_list_column) return;
    --widest.width;
  }
}

void append_list_line(std::string& text, const ListColumns& columns, const auto& cell_at) {
  for (std::size_t i = 0; i < columns.size(); ++i) {
    const std::string_view cell = cell_at(i);
    text.append(cell).append(columns[i].width - std::min(columns[i].width, shown_width(cell)) + list_gutter,
                             ' ');
  }
  text.erase(text.find_last_not_of(' ') + 1);
  text += '\n';
}

void append_wrapped_row(std::string& text, const ListColumns& columns, std::size_t row) {
  std::vector<std::vector<std::string>> lines(columns.size());
  std::size_t height = 0;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    append_wrapped(lines[i], columns[i].cells[row], columns[i].width);
    height = std::max(height, lines[i].size());
  }
  for (auto& cell : lines) cell.resize(height);
  for (std::size_t line = 0; line < height; ++line)
    append_list_line(text, columns, [&](std::size_t i) -> std::string_view { return lines[i][line]; });
}

}  // namespace
}  // namespace detail

std::string to_text(const Semester& semester, const Timetable& timetable) {
  const auto columns = detail::list_columns(semester, timetable, {});
  std::string text;
  for (std::size_t row = 0; row < columns.front().cells.size(); ++row)
    detail::append_list_line(text, columns,
                             [&](std::size_t i) -> std::string_view { return columns[i].cells[row]; });
  return text;
}

std::string to_fitted_text(const Semester& semester, const Timetable& timetable, std::size_t width,
                           const Language& language) {
  auto columns = detail::list_columns(semester, timetable, language);
  const auto dropped = detail::drop_columns(columns, width);
  detail::narrow_columns(columns, width);
  std::string text;
  for (std::size_t row = 0; row < columns.front().cells.size(); ++row)
    detail::append_wrapped_row(text, columns, row);
  if (dropped.empty()) return text;
  std::vector<std::string> note;
  detail::append_wrapped(
      note,
      detail::tr("Too wide to show: {}. -o FILE writes every column.", detail::and_list(dropped))
          .in(language),
      std::max(width, detail::narrowest_list_column));
  for (const std::string& line : note) text += line + '\n';
  return text;
}

}  // namespace horario
