#include "read/cells/rule_words.hpp"

#include <array>

#include "base/strings.hpp"
#include "read/cells/cells.hpp"

namespace horario::detail {
namespace {

/// A meaning, which is some words or a number, and the ways to say it. The longest that fits is taken.
constexpr auto spellings = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"",
     "n; of; the; a; an; in; on; to; for; with; at; during; must; be; is; are; they; both; de; del; el; la; "
     "los; las; en; para; con; durante; se; son; estan; van; caen; debe; deben; ser"},
    {"most",
     "at most; no more than; not more than; up to; maximum; max; como maximo; un maximo; maximo; maxima; "
     "a lo sumo; a lo mas; como mucho; no mas de; hasta"},
    {"least",
     "at least; no fewer than; no less than; minimum; min; al menos; por lo menos; como minimo; un minimo; "
     "minimo; minima; no menos de"},
    {"none", "no; not; never; sin; ningun; ninguna; nunca"},
    {"daily",
     "a day; per day; each day; every day; any day; daily; al dia; por dia; cada dia; en un dia; diaria; "
     "diarias; diario; diarios"},
    {"weekly",
     "a week; per week; each week; every week; weekly; a la semana; por semana; cada semana; semanal; "
     "semanales"},
    {"hours", "hour; hours; h; hr; hrs; hora; horas"},
    {"minutes", "minute; minutes; mins; minuto; minutos"},
    {"idle hours", "idle time; tiempo muerto"},
    {"days", "day; dia; dias"},
    {"classes", "class; meeting; meetings; lesson; lessons; clase; clases; sesion; sesiones"},
    {"gaps", "gap; hueco; huecos; ventana; ventanas"},
    {"rooms", "room; aula; aulas; salon; salones; sala; salas"},
    {"buildings", "building; edificio; edificios"},
    {"changes", "change; cambio; cambios"},
    {"row",
     "in a row; back to back; consecutive; consecutively; straight; seguida; seguidas; seguido; seguidos; "
     "consecutiva; consecutivas; consecutivo; consecutivos"},
    {"apart", "between; entre; separacion; separada; separadas; separado; separados"},
    {"least apart", "minimum gap"},
    {"most apart", "maximum gap"},
    {"same", "mismo; misma; mismos; mismas"},
    {"different", "distinto; distinta; distintos; distintas; diferente; diferentes"},
    {"start", "starts; starting; begin; begins; inicio; empieza; empiezan; comienza; comienzan"},
    {"before", "antes"},
    {"order", "this order; that order; orden; este orden; ese orden"},
    {"first", "primera; primero"},
    {"last", "ultima; ultimo"},
    {"only", "solo; solamente; unicamente"},
    {"lunch",
     "lunch break; almuerzo; comida; comer; pausa para comer; pausa de almuerzo; descanso para comer"},
    {"across", "across breaks; across a break; salvo pausas; salvo recesos; aun con pausas"},
    {"muertas", "muerta"},
    {"0", "zero; cero"},
    {"1", "one; un; una; uno"},
    {"2", "two; dos"},
    {"3", "three; tres"},
    {"4", "four; cuatro"},
    {"5", "five; cinco"},
    {"6", "six; seis"},
    {"7", "seven; siete"},
    {"8", "eight; ocho"},
    {"9", "nine; nueve"},
    {"10", "ten; diez"},
});
constexpr std::size_t longest_spelling = 3;

/// Plain words and numbers. `4,5h` is 4.5 and h, and a minus sign stays a word so that it is refused.
std::vector<std::string> split_rule(std::string_view typed) {
  const std::string text = lower_case(without_accents(typed));
  std::vector<std::string> words;
  for (std::size_t at = 0; at < text.size();) {
    const bool is_number = is_digit(text[at]);
    const auto goes_on = [&](std::size_t next) {
      if (!is_number) return is_letter(text[next]) || (text[next] & 0x80) != 0;
      const bool is_point = text[next] == '.' || text[next] == ',';
      return is_digit(text[next]) || (is_point && next + 1 < text.size() && is_digit(text[next + 1]));
    };
    std::size_t end = at;
    while (end < text.size() && goes_on(end)) ++end;
    if (is_number && at != 0 && (text[at - 1] == '-' || text[at - 1] == '.')) words.emplace_back("-");
    if (end != at) words.push_back(text.substr(at, end - at));
    at = std::max(end, at + 1);
  }
  return words;
}

void add_word(std::string word, RuleWords& found) {
  if (word == "hours" || word == "minutes") {
    // "90 minutes of idle time" has both.
    if (found.unit == RuleWords::Unit::unsaid)
      found.unit = word == "hours" ? RuleWords::Unit::hours : RuleWords::Unit::minutes;
    word = "hours";
  }
  std::ranges::replace(word, ',', '.');
  if (const auto number = is_digit(word.front()) ? parse_amount(word) : std::nullopt)
    found.numbers.push_back(*number);
  else
    found.words.insert(std::move(word));
}

}  // namespace

RuleDictionary::RuleDictionary() {
  for (const auto& [meaning, ways] : spellings)
    for (const std::string_view way : split_list(ways)) meanings_.emplace(way, meaning);
}

RuleWords RuleDictionary::read(std::string_view text) const {
  const std::vector<std::string> typed = split_rule(text);
  RuleWords found;
  for (std::size_t at = 0; at < typed.size();) {
    std::string_view meaning = typed[at];
    std::size_t length = 1;
    std::string phrase;
    for (std::size_t count = 1; count <= longest_spelling && at + count <= typed.size(); ++count) {
      phrase += (count == 1 ? "" : " ") + typed[at + count - 1];
      if (const auto known = meanings_.find(phrase); known != meanings_.end())
        std::tie(meaning, length) = std::pair(known->second, count);
    }
    if (typed[at] == "min" && at != 0 && is_digit(typed[at - 1].front())) meaning = "minutes";
    for (const std::string_view word : split_list(meaning, " ")) add_word(std::string(word), found);
    at += length;
  }
  return found;
}

}  // namespace horario::detail
