// Small operations on users' text.
#pragma once

#include <boost/container/small_vector.hpp>
#include <optional>
#include <string>
#include <string_view>

namespace horario::detail {

using Items = boost::container::small_vector<std::string_view, 4>;

[[nodiscard]] std::string_view trim(std::string_view text);

/// The trimmed, non-empty parts of a list.
[[nodiscard]] Items split_list(std::string_view text, std::string_view separators = ";");

[[nodiscard]] std::string lower_case(std::string_view text);
[[nodiscard]] bool equal_in_any_case(std::string_view left, std::string_view right);

/// The words of `text` in lower case, without accents or punctuation: "Días_Clase" is "dias clase".
[[nodiscard]] std::string plain_words(std::string_view text);
/// What two spellings of a name share: no case, one Unicode form, and a space only between digits.
[[nodiscard]] std::string name_key(std::string_view name);
/// Equal for names of equal keys.
[[nodiscard]] std::size_t hash_of_name(std::string_view name);
/// Whether a list such as "a; b c" holds `item`, and at which place.
[[nodiscard]] std::optional<std::size_t> place_in(std::string_view list, std::string_view item);
[[nodiscard]] constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
[[nodiscard]] constexpr bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

/// `text` in its compatibility form, without accents or invisible characters.
[[nodiscard]] std::string without_accents(std::string_view text);

/// Whether `typed` is `meant` but for case, accents and a slip of the fingers: one edit, or two in a long
/// word.
[[nodiscard]] bool resembles(std::string_view typed, std::string_view meant);

/// The shortest spelling that reads back as the finite `number`, but "2.0" and not "2".
[[nodiscard]] std::string with_point(double number);

struct Character {
  char32_t code = 0;  ///< 0 for a byte that is not UTF-8.
  std::size_t size = 1;
};

/// `text` is not empty.
[[nodiscard]] Character first_character(std::string_view text);

/// Of an alphabet with case, or an accent that belongs to the letter before. `text` is not empty.
[[nodiscard]] bool starts_with_letter(std::string_view text);
/// At most `bytes` of `text`, and no part of a character.
[[nodiscard]] std::string_view first_bytes(std::string_view text, std::size_t bytes);

/// The columns that `text` takes on a terminal.
[[nodiscard]] std::size_t shown_width(std::string_view text);

}  // namespace horario::detail
