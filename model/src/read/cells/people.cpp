#include "read/cells/people.hpp"

#include <algorithm>

#include "read/cells/cells.hpp"
#include "read/cells/placeholders.hpp"
#include "read/cells/words.hpp"

namespace horario::detail {
namespace {

bool is_one_word(std::string_view name) { return without_titles(name).find(' ') == name.npos; }

bool is_title(std::string_view word, std::string_view titles) {
  if (word.size() > 11) return false;
  std::string bare = lower_case(word);
  std::erase(bare, '.');
  return place_in(titles, bare).has_value();
}

bool is_suffix(std::string_view word) { return is_title(word, "jr; sr; ii; iii; iv; phd; md; edd; esq"); }

/// `cell` without what stands in brackets: all of it, or only what is plainly a role.
std::string without_roles(std::string_view cell, bool all) {
  std::string text;
  for (std::size_t at = 0; at < cell.size(); ++at) {
    const auto opener = std::string_view("([<").find(cell[at]);
    const auto end = opener == cell.npos ? opener : cell.find(")]>"[opener], at);
    const bool is_aside = end != cell.npos && (cell[at] != '<' || cell.find('@', at) < end);
    if (is_aside && !text.empty() &&
        (all || Words(cell.substr(at, end - at))
                    .has("primary secondary titular adjunt* coordina* responsab* lead suplente"))) {
      at = end;
    } else if ((cell[at] != '*' || !all) && (cell[at] != ' ' || !text.ends_with(' '))) {
      text += cell[at];
    }
  }
  return text;
}

}  // namespace

std::string_view without_titles(std::string_view name) {
  constexpr std::string_view titles =
      "dr; dra; doctor; doctora; prof; profa; profe; profr; profra; professor; professora; profesor; "
      "profesora; mr; mrs; ms; miss; mx; mme; sr; sra; srta; mtro; mtra; maestro; maestra; ing; lic; arq; "
      "abog; mg; mgtr; mc; msc; phd; rev";
  for (auto end = name.find_first_of(" ."); end != name.npos; end = name.find_first_of(" .")) {
    const auto word = name.substr(0, name.find(' '));
    const bool titled = is_title(word, titles);
    const auto rest = trim(name.substr(titled ? word.size() : end + 1));
    if (rest.empty() || !(titled || (name[end] == '.' && is_title(name.substr(0, end), titles)))) break;
    // `Mc Donald` and `Ing Wen` are names.
    if (word.size() <= 3 && word.find('.') == word.npos && is_title(word, "mc; mg; ing; lic; rev")) break;
    name = rest;
  }
  if (const auto cut = name.find_last_of(" ,");
      cut != name.npos && cut != 0 && is_title(name.substr(cut + 1), "phd; edd; msc"))
    name = name.substr(0, name.find_last_not_of(" ,", cut) + 1);
  return name;
}

Items People::listed(std::string_view cell) {
  if (cell.find_first_of("([<*") != cell.npos) cell = texts_.emplace_back(without_roles(cell, is_export_));
  return split_list(cell, is_export_ ? ";\n|" : ";\n");
}

void People::hear(std::string_view cell) {
  if (!cells_.try_emplace(cell).second) return;
  const Items items = listed(cell);
  has_lists_ = has_lists_ || items.size() > 1;
  for (const auto item : items) {
    if (is_no_one(item)) continue;
    alone_.try_emplace(without_titles(item));
    ++items_;
    with_comma_ += item.find(',') != item.npos ? 1 : 0;
    with_slash_ += item.find('/') != item.npos ? 1 : 0;
    one_word_ += item.find_first_of(" ,/") == item.npos ? 1 : 0;
  }
}

bool People::is_no_one(std::string_view name) const {
  return is_export_ ? means_nobody(name) : is_nobody(name);
}

bool People::stands_alone(std::string_view name) const {
  return alone_.find(without_titles(name)) != alone_.end();
}

/// `Ortega y Gasset` is one person, and `Ana Ruiz y Luis Vega` two.
void People::split_at_words(std::string_view item, Items& out) const {
  for (const std::string_view word : {" + ", " & ", " and ", " y ", " Y ", " et ", " e ", " o ", " or "}) {
    const auto at = item.find(word);
    // Of `A or B` only one teaches, but an export does not say which.
    if (at == item.npos || (word[1] == 'o' && !is_export_)) continue;
    const auto left = trim(item.substr(0, at));
    const auto right = trim(item.substr(at + word.size()));
    const bool in_names = word == " y " || word == " Y " || word == " e ";
    const bool whole = !is_one_word(left) && !is_one_word(right) && word != " e " && word != " Y ";
    if (!stands_alone(left) && !stands_alone(right) && !whole && (in_names || !is_export_)) continue;
    split_at_words(left, out);
    return split_at_words(right, out);
  }
  out.push_back(item);
}

void People::split_at_mark(std::string_view item, char mark, Items& out) const {
  // Markup is no list.
  if (item.find(mark) == item.npos || item.find("</") != item.npos) return out.push_back(item);
  Items pieces;
  for (const auto piece : split_list(item, {&mark, 1})) {
    if (!pieces.empty() && is_suffix(piece)) {
      pieces.back() = {pieces.back().data(), piece.data() + piece.size()};
    } else {
      pieces.push_back(piece);
    }
  }
  const bool known =
      std::any_of(pieces.begin(), pieces.end(), [&](auto piece) { return stands_alone(piece); });
  const bool whole = std::none_of(pieces.begin(), pieces.end(), is_one_word);
  // The mark is within names, as in `Surname, Name`, if most have it.
  const bool usual = 5 * (mark == ',' ? with_comma_ : with_slash_) > 3 * items_;
  bool parts = known && (whole || mark == '/');
  if (is_export_ && !usual) {
    const auto is_person = [&](auto piece) { return !is_one_word(piece) && stands_alone(piece); };
    parts = mark == '/' || whole || (known && pieces.size() != 2) || std::ranges::any_of(pieces, is_person) ||
            (!has_lists_ && (item.find(" , ") != item.npos || 2 * one_word_ > items_ - with_comma_));
  }
  if (is_export_ && usual) parts = parts || (whole && pieces.size() > 2);
  if (pieces.size() > 1 && parts) {
    out.insert(out.end(), pieces.begin(), pieces.end());
  } else if (is_export_ && mark == ',' && pieces.size() > 2 && pieces.size() % 2 == 0) {
    for (std::size_t i = 0; i < pieces.size(); i += 2)
      out.emplace_back(pieces[i].data(), pieces[i + 1].data() + pieces[i + 1].size());
  } else {
    out.push_back(item);
  }
}

Items People::split(std::string_view cell) {
  constexpr std::size_t longest_list = 4'000;
  Items names;
  for (const auto item : listed(cell)) {
    if (is_nobody(item)) continue;
    Items joined;
    Items slashed;
    item.size() > longest_list ? joined.push_back(item) : split_at_words(item, joined);
    for (const auto piece : joined) split_at_mark(piece, '/', slashed);
    for (const auto piece : slashed) split_at_mark(piece, ',', names);
  }
  names.erase(std::remove_if(names.begin(), names.end(), [&](auto name) { return is_no_one(name); }),
              names.end());
  return names;
}

std::optional<Id> People::identify(std::string_view name, bool add) {
  std::string_view key = without_titles(name);
  // Systems drop accents in one row and keep them in the next.
  if (is_export_ && std::ranges::any_of(key, [](char c) { return (c & 0x80) != 0; }))
    key = texts_.emplace_back(without_accents(key));
  // Mr Ruiz and Mrs Ruiz are two.
  if (const auto known = ids_.find(key);
      known != ids_.end() && without_titles(name) != name && is_one_word(key)) {
    const std::string& first = names_[known->second];
    if (without_titles(first) != first && plain_words(first) != plain_words(name)) key = name;
  }
  if (const auto known = ids_.find(key); known != ids_.end()) return known->second;
  if (!add) return std::nullopt;
  ids_.try_emplace(key, next_id(names_));
  names_.emplace_back(name);
  return next_id(names_) - 1;
}

const Ids& People::read(std::string_view cell) {
  std::optional<Ids>& known = cells_[cell];
  if (known) return *known;
  Ids& ids = known.emplace();
  for (const auto name : split(cell)) {
    const Id id = identify(name, true).value_or(0);
    if (std::find(ids.begin(), ids.end(), id) == ids.end()) ids.push_back(id);
  }
  return ids;
}

Ids People::find(std::string_view name) {
  Ids ids;
  for (const auto one : split(name)) {
    const auto id = identify(one, false);
    if (!id) return {};
    ids.push_back(*id);
  }
  return ids;
}

}  // namespace horario::detail
