// The column that says in which part of the term a row runs, in an export or in a semester of our own.
#include "read/cells/terms.hpp"
#include "read/sheets/survey.hpp"

namespace horario::detail {
namespace {

bool surely_heads_a_part(const Words& heading) {
  return heading.has("part_of_term ptrm pot subterm sub_term parte_del_periodo parte_de_periodo subperiodo");
}

bool heads_a_part(const Words& heading) {
  return surely_heads_a_part(heading) || heading.has("session* sesion");
}

bool holds_a_half(const Sheet& sheet, std::size_t column) {
  return std::ranges::any_of(sheet.rows(),
                             [&](std::size_t row) { return names_a_half(sheet.table().at(row, column)); });
}

/// One whose cells are ranges of dates.
std::size_t dated_column(Survey& survey) {
  return survey.best([&](const Words& heading, std::size_t column) {
    const bool named = heads_a_part(heading) || heading.has("term");
    return named && survey.contents(column).are(Content::date_range) ? 1 : 0;
  });
}

/// One whose cells are names or codes.
std::size_t column_of_export(Survey& survey) {
  return survey.best([&](const Words& heading, std::size_t column) {
    const Contents& held = survey.contents(column);
    // Few may run for half a term, so a sample will not do where they are likely.
    if (heading.has("type tipo") ? holds_a_half(survey.sheet, column)
                                 : !heading.has(heading_words::title) && held.mostly(names_a_half, 1))
      return 2;
    const bool named = heads_a_part(heading) && !heading.has("type");
    return named && !held.mostly(is_calendar_term) && !held.cells.empty() ? 1 : 0;
  });
}

/// A semester of our own may have any column, so it takes more to tell: `Session 2` may be a week's second.
std::size_t column_of_semester(Survey& survey) {
  return survey.best([&](const Words& heading, std::size_t column) {
    if (surely_heads_a_part(heading)) return 2;
    const bool likely = heads_a_part(heading) || heading.has("part parte half mitad term period periodo");
    return likely && holds_a_half(survey.sheet, column) ? 1 : 0;
  });
}

}  // namespace

void find_part_of_term(Survey& survey, Layout& layout) {
  const Sheet& sheet = survey.sheet;
  if (sheet.has(Field::dates)) return;
  if (!sheet.refuses(Field::dates)) {
    const std::size_t dated = dated_column(survey);
    for (Columns& group : layout.groups)
      if (!group.has(Field::dates)) group[Field::dates] = dated;
  }
  if (sheet.has(Field::part_of_term) || sheet.refuses(Field::part_of_term)) return;
  Columns& main = layout.groups.front();
  if (!sheet.is_export())
    main[Field::part_of_term] = column_of_semester(survey);
  else if (!main.has(Field::dates) && !main.has(Field::first_date) && !main.has(Field::weeks))
    main[Field::part_of_term] = column_of_export(survey);
}

}  // namespace horario::detail
