#include "read/cells/placeholders.hpp"

#include "read/cells/cells.hpp"
#include "read/cells/scan.hpp"
#include "read/cells/words.hpp"

namespace horario::detail {
namespace {

constexpr std::string_view undecided =
    "tba tbd t_b_a arr arrang* arrngd announced determined assigned unassigned asignar asignado definir "
    "designar "
    "convenir combinar confirmar pending pendiente unknown none null nan n_a see_* contact consult* cancel*";
constexpr std::string_view remote =
    "online on_line en_linea en_ligne virtual* remot* internet async* asincron* distanc* ead zoom";

}  // namespace

bool is_void(std::string_view text) {
  if (text.find_first_not_of("-_?.,;:|/*[]() \n") == std::string_view::npos || text == "0") return true;
  if (is_digit(text.front()) || is_digit(text.back())) return false;
  return is_unset(text) || (text.size() <= 4 && place_in("null; nan; nat; na; nil; \\n", lower_case(text)));
}

bool means_no_time(std::string_view text) {
  if (is_void(text)) return true;
  if (has_a_digit(text)) return false;
  const Words words(text);
  return words.has(undecided) || words.has(remote) ||
         words.has(
             "not no sin sem sans appt appointment agreement unscheduled independent web varies flexible "
             "self");
}

bool means_no_room(std::string_view text) {
  // `North/` is a building alone.
  if (is_void(text) || text.ends_with('/')) return true;
  const Words words(text);
  // A building may be called WEB or ARR.
  if (words.has(remote) || words.has("tba tbd no_room noroom")) return true;
  return !words.has_digit() &&
         (words.has(undecided) ||
          words.has("web* www onl onln off_camp* offcamp* off_site offsite no not sin sem sans "
                    "hybrid canvas blackboard moodle teams various varies appt"));
}

bool means_nobody(std::string_view text) {
  if (is_void(text) || is_nobody(text)) return true;
  // `TBA 1` is someone who is yet to be hired.
  if (is_digit(text.back())) return false;
  const Words words(text);
  return words.has(
             "staff tba tbd to_be unassigned por_asignar por_definir por_designar a_definir a_contratar "
             "a_designar vacante not_assigned") ||
         (text.size() > 2 &&
          words.only("no not sin sem the faculty instructor instructors professor profesor docente assigned "
                     "asignado listed unknown pending none department various multiple"));
}

bool means_cancelled(std::string_view text) {
  return !text.empty() && Words(text).has("cancel* anulad* annul*");
}

}  // namespace horario::detail
