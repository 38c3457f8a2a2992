#include "read/decode/shown_number.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <span>

#include "base/strings.hpp"

namespace horario::detail {
namespace {

using FormatPieces = std::span<const FormatSection::Piece>;

bool is_digit_place(FormatSection::Piece piece) {
  return !piece.literal && (piece.code == '0' || piece.code == '#' || piece.code == '?');
}

bool has_digit_place(FormatPieces pieces) {
  return std::any_of(pieces.begin(), pieces.end(), is_digit_place);
}

/// What the commas of a section mean: between digits they group them, and after the last each divides by
/// 1,000.
struct Commas {
  bool group = false;
  int thousands = 0;
};

Commas commas_of(FormatPieces pieces, std::size_t point) {
  Commas commas;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    if (pieces[i].literal || pieces[i].code != ',' || !has_digit_place(pieces.first(i))) continue;
    if (!has_digit_place(pieces.subspan(i, (i < point ? point : pieces.size()) - i))) {
      ++commas.thousands;
    } else if (i < point) {
      commas.group = true;
    }
  }
  return commas;
}

bool is_shown_as_it_is(FormatSection::Piece piece) { return piece.literal || piece.code != ','; }

/// Digits take the places from the right, and those left over go to the first.
std::string whole_part(FormatPieces pieces, std::string_view digits, bool group) {
  std::string reversed;
  int written = 0;
  const auto add_digit = [&] {
    if (group && written != 0 && written % 3 == 0) reversed += ',';
    ++written;
    reversed += digits.empty() ? '0' : digits.back();
    digits.remove_suffix(digits.empty() ? 0 : 1);
  };
  for (std::size_t i = pieces.size();; --i) {
    if (!digits.empty() && !has_digit_place(pieces.first(i)))
      while (!digits.empty()) add_digit();
    if (i == 0) return {reversed.rbegin(), reversed.rend()};
    const auto piece = pieces[i - 1];
    if (!is_digit_place(piece)) {
      if (is_shown_as_it_is(piece)) reversed += piece.code;
    } else if (!digits.empty() || piece.code == '0') {
      add_digit();
    }
  }
}

/// `pieces` follow the point, and `digits` has one for each of their places. A point that no digit follows is
/// dropped.
std::string decimal_part(FormatPieces pieces, std::string_view digits) {
  std::string text;
  bool any = false;
  for (const auto piece : pieces) {
    if (is_digit_place(piece)) {
      const bool shown = piece.code == '0' || digits.find_first_not_of('0') != std::string_view::npos;
      if (shown) text += digits.front();
      any = any || shown;
      digits.remove_prefix(1);
    } else if (is_shown_as_it_is(piece)) {
      text += piece.code;
    }
  }
  return any || !has_digit_place(pieces) ? '.' + text : text;
}

/// Nothing if that takes more digits than a number has. Halves go up as they are written: 1.005 gives 1.01.
std::optional<std::string> rounded_digits(double value, int shift) {
  const std::string scaled = plain_number(value * std::pow(10.0, shift));
  std::from_chars(scaled.data(), scaled.data() + scaled.size(), value);
  if (!(value < 1e15)) return std::nullopt;
  const long long rounded = std::llround(value);
  return rounded == 0 ? "" : std::to_string(rounded);
}

/// Empty if it cannot be shown.
std::string fill_places(double value, const FormatSection& section) {
  const FormatPieces pieces = section.pieces;
  if (!has_digit_place(pieces)) return section.literals();
  const auto is_point = [](FormatSection::Piece piece) { return !piece.literal && piece.code == '.'; };
  const auto point =
      static_cast<std::size_t>(std::find_if(pieces.begin(), pieces.end(), is_point) - pieces.begin());
  const FormatPieces after = pieces.subspan(std::min(point + 1, pieces.size()));
  const auto decimals = static_cast<std::size_t>(std::count_if(after.begin(), after.end(), is_digit_place));
  const Commas commas = commas_of(pieces, point);
  auto digits =
      rounded_digits(value, static_cast<int>(decimals + 2 * section.count('%')) - 3 * commas.thousands);
  if (!digits) return {};
  if (digits->size() < decimals) digits->insert(0, decimals - digits->size(), '0');
  const std::string_view all = *digits;
  return whole_part(pieces.first(point), all.substr(0, all.size() - decimals), commas.group) +
         (point < pieces.size() ? decimal_part(after, all.substr(all.size() - decimals)) : "");
}

}  // namespace

std::string plain_number(double value) { return fmt::format("{:.15g}", value); }

std::string shown_number(double value, const NumberFormat& format) {
  const auto [section, minus] = format.section_for(value);
  if (section == nullptr || section->kind != FormatSection::Kind::number || section->count('e') != 0 ||
      (section->count('/') != 0 && has_digit_place(section->pieces)))
    return plain_number(value);
  const double size = std::abs(value);
  const std::string text =
      section->count('@') != 0 ? shown_text(plain_number(size), *section) : fill_places(size, *section);
  if (trim(text).empty()) return plain_number(value);
  return std::string(minus ? "-" : "").append(trim(text));
}

std::string shown_text(std::string_view text, const FormatSection& section) {
  // More than one would let a small workbook fill the memory.
  if (section.count('@') != 1) return std::string(text);
  std::string shown;
  for (const auto& [code, literal] : section.pieces)
    shown += !literal && code == '@' ? text : std::string_view(&code, 1);
  return shown;
}

}  // namespace horario::detail
