// The columns of an export that say what section a row is of.
#include "base/names.hpp"
#include "read/cells/cells.hpp"
#include "read/cells/placeholders.hpp"
#include "read/cells/terms.hpp"
#include "read/sheets/survey.hpp"

namespace horario::detail {
namespace {

class IdentityFinder {
 public:
  IdentityFinder(Survey& survey, Layout& layout)
      : survey_(survey), sheet_(survey.sheet), layout_(layout), main_(layout.groups.front()) {}

  void run() {
    find_calendar_term();
    find(Field::cross_list, [&](const Words& heading, std::size_t column) {
      const bool named =
          heading.has("cross* xlist* xlst x_list* xl combin* cruzada* colocat* co_locat* joint* overlapping");
      return named && !heading.has("enr* max* cap* wait* total* act* rem* seat* count avail* w_l") &&
                     !held(column).cells.empty() && !held(column).are(Content::tick)
                 ? 1
                 : 0;
    });
    // Whoever wrote our own headings has named the sections, and means every row.
    if (sheet_.is_plain()) return;
    find(Field::status, [&](const Words& heading, std::size_t column) {
      const auto cancels = [&](std::size_t row) {
        return means_cancelled(trim(sheet_.table().at(row, column)));
      };
      return heading.has("*status* stat estado estatus situacao statut") &&
                     std::ranges::any_of(sheet_.rows(), cancels)
                 ? 1
                 : 0;
    });
    find(Field::section_id, [&](const Words& heading, std::size_t column) {
      const bool is_long =
          held(column).mostly([](auto text) { return text.size() >= 4 && text.size() <= 24; });
      const auto is_key = [](std::string_view text) { return text.size() == 5 && parse_count(text); };
      return is_long && (heading.has(heading_words::key) ||
                         (heading.only("index class clase") && held(column).mostly(is_key, 100)))
                 ? 1
                 : 0;
    });
    // Without its terms, a program would be one cohort.
    if (main_.has(Field::program))
      find(Field::term, [&](const Words& heading, std::size_t column) {
        const auto is_small = [](std::string_view text) { return parse_count(text).value_or(99) <= 14; };
        return heading.only("nivel level year ano annee fase ciclo") && held(column).mostly(is_small, 50) ? 1
                                                                                                          : 0;
      });
    layout_.keyed =
        main_.has(Field::section_id) ||
        (main_.has(Field::section) && survey_.words(main_[Field::section]).has(heading_words::key));
    layout_.kind = survey_.best([](const Words& heading, std::size_t) {
      return heading.only("type tipo component activity actividad") && !heading.list().empty() ? 1 : 0;
    });
    find_course();
    find_section();
  }

 private:
  const Contents& held(std::size_t column) { return survey_.contents(column); }

  template <class Score>
  void find(Field field, Score score) {
    if (!main_.has(field) && !sheet_.refuses(field)) main_[field] = survey_.best(score);
  }

  [[nodiscard]] bool varies(std::size_t column) const {
    std::string_view first;
    return std::ranges::any_of(sheet_.rows(), [&](std::size_t row) {
      const auto text = trim(sheet_.table().at(row, column));
      if (first.empty()) first = text;
      return !text.empty() && text != first;
    });
  }

  void find_calendar_term() {
    if (main_.has(Field::calendar_term) || sheet_.refuses(Field::calendar_term)) return;
    std::size_t year = no_column;
    std::size_t term = no_column;
    for (std::size_t column = 0; column < survey_.width(); ++column) {
      const Words& heading = survey_.words(column);
      const bool is_year = heading.has("year ano anio annee");
      const bool is_term =
          heading.has("term* *term semest* quarter period* ciclo strm trimest* cuatrimestre session sheet");
      if ((!is_year && !is_term) || (!survey_.is_free(column) && column != main_[Field::term]) ||
          heading.has("part plan* catalog* admit* effective") || !held(column).mostly(is_calendar_term, 90) ||
          held(column).are(Content::date_range) ||
          (held(column).are(Content::date) && !held(column).are(Content::number)) || !varies(column))
        continue;
      std::size_t& taken = is_term ? term : year;
      if (taken == no_column) taken = column;
    }
    const auto has_year = [](std::string_view text) { return Words(text).has_digit(); };
    if (term != no_column) layout_.term_columns.push_back(term);
    if (year != no_column && (term == no_column || !held(term).mostly(has_year)))
      layout_.term_columns.push_back(year);
  }

  /// Whether rows that agree in `name` always agree in `code`.
  [[nodiscard]] bool tells_apart(std::size_t name, std::size_t code) const {
    FlatMap<Name, Name, NameHash> codes;
    return code == no_column || std::ranges::all_of(sheet_.rows(), [&](std::size_t row) {
             const Name own = trim(sheet_.table().at(row, code));
             return own.empty() ||
                    codes.try_emplace(trim(sheet_.table().at(row, name)), own).first->second == own;
           });
  }

  /// In Portuguese, and beside a better word in Spanish, a curso is a program.
  int course_word(const Words& heading) {
    if (heading.has("type tipo level credit* attribute* fee status categor* section* url link")) return 0;
    return heading.has(heading_words::course) ? 3 : heading.has("curso subj*") ? 1 : 0;
  }

  void find_course() {
    const Columns known = main_;
    const bool guessed =
        main_.has(Field::course) && !sheet_.is_chosen(Field::course) && !sheet_.is_own_heading(Field::course);
    const auto is_number = [](std::string_view text) {
      return is_digit(text[0]) && text.size() <= 8 && text.find(' ') == text.npos;
    };
    const auto name_score = [&](const Words& heading, std::size_t column) {
      if (held(column).cells.empty() || held(column).are(Content::number) ||
          held(column).are(Content::subject) || heading.has(heading_words::person) ||
          heading.has(heading_words::section) != heading.has("name_group"))
        return 0;
      const bool is_short = held(column).mostly([](auto text) { return text.size() <= 120; });
      const bool titled = heading.has(heading_words::title) &&
                          (course_word(heading) != 0 || heading.list().size() <= 2) &&
                          !heading.has("dep* college school campus term build* program*");
      return is_short ? 2 * course_word(heading) + (titled ? 3 : 0) : 0;
    };
    // `MATERIA` may hold the subject beside a number, and `Curso` the program beside the course.
    const bool too_short = guessed && held(main_[Field::course]).are(Content::subject, 90);
    if (guessed && (too_short || survey_.words(main_[Field::course]).only("curso"))) {
      const auto better = [&](const Words& heading, std::size_t column) {
        return heading.has("disciplina* unidade*") ? name_score(heading, column) : 0;
      };
      if (const std::size_t column = survey_.best(better); column != no_column) main_[Field::course] = column;
    }
    if (sheet_.has_schedule()) find(Field::course, name_score);
    find(Field::code, [&](const Words& heading, std::size_t column) {
      const bool numbered =
          heading.has("num* *number nbr no catalog* cat crse curso") && held(column).mostly(is_number);
      const int word = course_word(heading);
      if (numbered && (word != 0 || heading.has("catalog* cat"))) return 4 + word;
      return (word != 0 || heading.has("cod* clave sigla")) && held(column).are(Content::code) ? 1 + word : 0;
    });
    const std::size_t number = main_.has(Field::code) ? main_[Field::code] : main_[Field::course];
    if (number != no_column && held(number).mostly(is_number)) {
      const std::size_t name = main_[Field::course];
      if (too_short && !main_.has(Field::subject) && number != known[Field::course])
        main_[Field::subject] = known[Field::course];
      if (!main_.has(Field::subject) && name != no_column && name != number &&
          survey_.words(name).has("subj*"))
        main_[Field::subject] = name;
      find(Field::subject, [&](const Words& heading, std::size_t column) {
        const int named = heading.has("subj* mnemonic prefix materia sigla") ? 2
                          : heading.has("dep* discipline area")              ? 1
                                                                             : 0;
        // A number alone names no course, so a subject in full words will do.
        return named != 0 && held(column).are(Content::subject) ? 2 + named
               : held(column).are(Content::number)              ? 0
                                                                : named;
      });
    }
    // A name that was enough stays the course's name.
    if (main_[Field::course] == known[Field::course] && known.has(Field::course) && !too_short &&
        tells_apart(known[Field::course], main_[Field::code]) &&
        tells_apart(known[Field::course], main_[Field::subject])) {
      main_[Field::code] = known[Field::code];
      main_[Field::subject] = known[Field::subject];
    }
  }

  void find_section() {
    const auto is_shift = [](std::string_view text) {
      return Words(text).has("diurno noturno nocturno matutino vespertino manha tarde noite");
    };
    find(Field::section, [&](const Words& heading, std::size_t column) {
      if (!heading.has(heading_words::section) || held(column).are(Content::date) ||
          held(column).mostly(is_shift) ||
          heading.has("title status info* *credit* *cap* type tipo enr* attribute* size count total limit "
                      "descr* seat* hours url max*") ||
          !held(column).mostly([](auto text) { return text.size() <= 40; }))
        return 0;
      return heading.has("name") ? 1 : heading.has("group* grupo") ? 2 : 3;
    });
    if (!main_.has(Field::section))
      main_[Field::section] = std::exchange(main_[Field::section_id], no_column);
    if (!main_.has(Field::course) && !main_.has(Field::code) && !main_.has(Field::subject))
      main_[Field::course] = std::exchange(main_[Field::section], no_column);
    for (std::size_t column = 0; column < survey_.width() && main_.has(Field::section) && !layout_.keyed;
         ++column) {
      if (survey_.is_free(column) &&
          (survey_.words(column).has("campus sede sheet") || held(column).mostly(is_shift)))
        layout_.qualifiers.push_back(column);
    }
  }

  Survey& survey_;
  const Sheet& sheet_;
  Layout& layout_;
  Columns& main_;
};

}  // namespace

void find_identity_columns(Survey& survey, Layout& layout) { IdentityFinder(survey, layout).run(); }

}  // namespace horario::detail
