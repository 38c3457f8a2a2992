#include "read/decode/book_tables.hpp"

#include <utility>

#include "base/limits.hpp"
#include "base/strings.hpp"
#include "base/wording.hpp"
#include "read/cells/schema.hpp"
#include "read/decode/stacked_sheets.hpp"
#include "read/decode/workbook.hpp"

namespace horario::detail {
namespace {

using Tab = Workbook::Tab;
using Tabs = std::vector<const Tab*>;

/// The sheets that Horario writes beside a timetable, in each of its languages. Stored workbooks keep these
/// names, so they are listed here and do not follow the catalogue.
bool is_for_show(const Tab& tab) {
  constexpr std::string_view names =
      "read me; enrolments; figures in total; figures by cohort; figures by professor; figures by room; "
      "leame; indicadores totales; indicadores por cohorte; indicadores por profesor; indicadores por salon";
  const auto name = lower_case(without_accents(trim(tab.name)));
  return name.starts_with("grid") || name.starts_with("cuadricula por ") ||
         name == "cuadricula del departamento" || place_in(names, name).has_value();
}

Text label_of(const std::string& path, const Tab& tab) { return tr("{}, sheet {}", path, tab.name); }

bool holds_anything(Workbook& book, const Tab& tab) {
  Problems ignored;
  return book.read(tab, {}, ignored).rows() != 0;
}

std::optional<Table> read_tab(Workbook& book, const Tab& tab, const Text& file, Problems& problems) {
  const std::size_t errors_before = problems.errors.size();
  Table table = book.read(tab, file, problems);
  if (tab.hidden) {
    problems.warnings.push_back(
        problem_at(file, 0, "", "", tr("is hidden, but was read"), tr("Rename the sheet to go without it")));
  }
  if (problems.errors.size() != errors_before) return std::nullopt;
  return table;
}

struct SortedTabs {
  std::map<std::string_view, const Tab*> tables;
  Tabs others;  ///< Visible, and not for show.
};

SortedTabs sort_tabs(const Workbook& book, std::string_view main_table, const std::string& path,
                     Problems& problems) {
  if (book.tabs().size() == 1) return {{{main_table, &book.tabs().front()}}, {}};
  SortedTabs sorted;
  for (const Tab& tab : book.tabs()) {
    const auto table = table_named(tab.name);
    if (table.empty()) {
      if (!tab.hidden && !is_for_show(tab)) sorted.others.push_back(&tab);
    } else if (const auto [first, added] = sorted.tables.emplace(table, &tab);
               !added && is_added_table(table)) {
      sorted.others.push_back(&tab);
    } else if (!added) {
      problems.errors.push_back(problem_at(label_of(path, tab), 0, "", "",
                                           tr("is a second {} table, after {}", table, first->second->name),
                                           tr("Rename one of them")));
    }
  }
  return sorted;
}

Unreadable lacks_sheet(std::string_view table) {
  return {tr("has no sheet called \"{}\"", table), tr("Give that name to the sheet to be read")};
}

/// Takes from `others` the sheets that can be `table`: the only one, or else those with times.
Tabs take_tabs(Workbook& book, Tabs& others, std::string_view table) {
  if (others.size() == 1) return std::exchange(others, {});
  Tabs timed;
  std::erase_if(others, [&](const Tab* tab) {
    Problems ignored;
    const Table cells = book.read(*tab, {}, ignored);
    if (!table_resembling(tab->name).empty() || !holds_times(cells)) return cells.rows() == 0;
    timed.push_back(tab);
    return true;
  });
  if (timed.empty() && others.size() == 1) return std::exchange(others, {});
  if (timed.empty()) throw lacks_sheet(table);
  return timed;
}

/// The sheets of `tabs` as one table.
LoadedTable read_tabs(Workbook& book, const Tabs& tabs, std::string_view table, const std::string& path,
                      Problems& problems) {
  std::vector<NamedSheet> sheets;
  for (const Tab* tab : tabs) {
    auto read = read_tab(book, *tab, label_of(path, *tab), problems);
    if (tabs.size() == 1 || !read) return {label_of(path, *tab), std::move(read)};
    sheets.push_back({tab->name, std::move(*read)});
  }
  auto stacked = stack_sheets(sheets);
  if (!stacked) throw lacks_sheet(table);
  Texts starts;
  for (std::size_t i = 0; i < tabs.size(); ++i)
    // Translators: A sheet, and the number that its first row gets.
    starts.push_back(tr("\"{}\" from {}", tabs[i]->name, stacked->first_rows[i]));
  problems.warnings.push_back(
      problem_of(path,
                 tr("has {} sheets with one header, which are read as one, with rows numbered on: {}",
                    tabs.size(), and_list(std::move(starts))),
                 tr("To read one alone, call it \"{}\"", table)));
  return {Text(path), std::move(stacked->table)};
}

void report_other_tabs(Workbook& book, const SortedTabs& sorted, const std::string& path,
                       Problems& problems) {
  for (const Tab* tab : sorted.others) {
    const auto meant = table_resembling(tab->name);
    if (!meant.empty() && !sorted.tables.contains(meant) && !is_added_table(meant)) {
      problems.errors.push_back(problem_at(label_of(path, *tab), 0, "", "",
                                           tr("is named like the {} table, but would not be read", meant),
                                           tr("Call it \"{}\", or something quite different", meant)));
    } else if (holds_anything(book, *tab)) {
      problems.warnings.push_back(problem_at(label_of(path, *tab), 0, "", "",
                                             tr("is no table of a semester, and has no effect"),
                                             tr("Give it a table's name to have it read, or hide it")));
    }
  }
}

}  // namespace

LoadedTables read_book_tables(std::string_view bytes, const std::string& path, Problems& problems) {
  Workbook book(bytes);
  auto sorted = sort_tabs(book, "sections", path, problems);
  LoadedTables tables;
  if (!sorted.tables.contains("sections")) {
    const Tabs tabs = take_tabs(book, sorted.others, "sections");
    tables["sections"] = read_tabs(book, tabs, "sections", path, problems);
    sorted.tables["sections"] = tabs.front();
  }
  report_other_tabs(book, sorted, path, problems);
  for (const auto& [name, tab] : sorted.tables) {
    if (tables.contains(name)) continue;
    const auto file = label_of(path, *tab);
    Problems own;
    auto table = read_tab(book, *tab, file, is_added_table(name) ? own : problems);
    problems.take_leniently(std::move(own), name);
    if (table && table->rows() == 0 && name != "sections") continue;
    tables[name] = {file, std::move(table)};
  }
  return tables;
}

std::optional<Table> read_sheet_called(std::string_view bytes, std::string_view name, const std::string& path,
                                       Problems& problems) {
  Workbook book(bytes);
  for (const Tab& tab : book.tabs())
    if (equal_in_any_case(trim(tab.name), name)) return read_tab(book, tab, label_of(path, tab), problems);
  return std::nullopt;
}

std::optional<Table> read_book_table(std::string_view bytes, std::string_view table, const std::string& path,
                                     Problems& problems) {
  Workbook book(bytes);
  auto [tables, others] = sort_tabs(book, table, path, problems);
  const Tabs tabs = tables.contains(table) ? Tabs{tables[table]} : take_tabs(book, others, table);
  return tabs.size() == 1 ? read_tab(book, *tabs.front(), Text(path), problems)
                          : read_tabs(book, tabs, table, path, problems).table;
}

}  // namespace horario::detail
