// The columns of a sheet as evidence: the words of each heading, and what lies below it.
#pragma once

#include "read/cells/words.hpp"
#include "read/sheets/contents.hpp"

namespace horario::detail {

/// Words of headings, as `Words::has` takes them.
namespace heading_words {
inline constexpr std::string_view start =
    "*start* *begin* beg from inici* comienzo desde debut entrada ini first";
inline constexpr std::string_view end =
    "end* *end finish* stop to until fin final fim hasta termino salida last";
inline constexpr std::string_view time =
    "*time *times time* hora* heure* hr schedule* meeting* mtg pattern* when";
inline constexpr std::string_view days = "*day *days days* dia dias jour* dow";
inline constexpr std::string_view date = "*date *dates date* dt fecha* data datas";
inline constexpr std::string_view room = "*room *rooms room* rm sala* salle* salon* aula aulas";
inline constexpr std::string_view place =
    "*location* loc venue* facility facil lieu local lugar where place espacio ambiente";
inline constexpr std::string_view building = "*building* bldg* edificio edif predio batiment";
inline constexpr std::string_view person =
    "*instructor* instr inst_name faculty* teacher* lecturer* prof profs professor* profesor* professeur* "
    "docente* enseignant* intervenant* formateur* staff tutor tutors maestro* catedratico* titular taught";
inline constexpr std::string_view course =
    "*course* crse cours class classes module* unit asignatura* asig materia* disciplina* unidade* unidad "
    "matiere* ue ramo";
inline constexpr std::string_view title =
    "*title* titulo titre name nombre nome nom descr* denominacion intitule libelle";
inline constexpr std::string_view section =
    "*section* sec sect seccion* secc secao turma* turno grupo gpo group groupe paralelo comision";
inline constexpr std::string_view key =
    "crn* nrc sln class_nbr class_number class_no class_num class_id classnumber classnbr call_number "
    "call_no "
    "callnumber section_id reference_number ref_no unique synonym";
/// Such a column is about something else, whatever it holds.
inline constexpr std::string_view aside =
    "original previous* prior old exam* examen* office creat* updat* modif* export* scrap* snapshot "
    "timestamp drop withdraw* census regist* deadline refund note* nota* comment* remark* observ* *requisit* "
    "restriction*";
}  // namespace heading_words

class Survey {
 public:
  explicit Survey(const Sheet& sheet);

  [[nodiscard]] std::size_t width() const { return words_.size(); }
  [[nodiscard]] const Words& words(std::size_t column) const { return words_[column]; }
  [[nodiscard]] const Contents& contents(std::size_t column);

  /// Of the columns that the sheet has not taken, the first with the highest `score`, if that is above 0.
  template <class Score>
  [[nodiscard]] std::size_t best(Score score) {
    std::size_t best = no_column;
    int most = 0;
    for (std::size_t column = 0; column < width(); ++column) {
      if (const int scored = is_free(column) ? score(words_[column], column) : 0; scored > most)
        std::tie(best, most) = std::pair(column, scored);
    }
    return best;
  }
  [[nodiscard]] bool is_free(std::size_t column) const;

  /// How surely the column names those who teach, from 0 for not at all.
  [[nodiscard]] int as_people(std::size_t column);
  /// The same for rooms.
  [[nodiscard]] int as_rooms(std::size_t column);

  const Sheet& sheet;

 private:
  DayColumn days_{false};
  std::vector<Words> words_;
  std::vector<std::optional<Contents>> contents_;
};

/// Whether `heading` has a word that heads columns of exports.
[[nodiscard]] bool is_export_heading(std::string_view heading);

// The two halves of reading an export. `layout` is the sheet's own, with the columns that have known
// headings.
/// When, where and with whom each row meets.
void find_meeting_columns(Survey& survey, Layout& layout);
/// What section each row is of.
void find_identity_columns(Survey& survey, Layout& layout);

/// Finds the part of term, in any sheet of sections.
void find_part_of_term(Survey& survey, Layout& layout);

/// Names each column that looks like times, people or rooms but is not read. Notes those that repeat a read
/// one.
void report_unread_columns(Survey& survey, Layout& layout, Problems& problems);

}  // namespace horario::detail
