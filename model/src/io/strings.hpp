// Small operations on users' text.
#pragma once

#include <boost/container/small_vector.hpp>
#include <string>
#include <string_view>

namespace horario::detail {

using Items = boost::container::small_vector<std::string_view, 4>;

[[nodiscard]] std::string_view trim(std::string_view text);

/// The trimmed, non-empty parts of a list.
[[nodiscard]] Items split_list(std::string_view text, std::string_view separators = ";");

[[nodiscard]] std::string lower_case(std::string_view text);
[[nodiscard]] bool equal_in_any_case(std::string_view left, std::string_view right);

/// Whether `typed` is `meant` but for case and a slip of the fingers: one edit, or two in a long word.
[[nodiscard]] bool resembles(std::string_view typed, std::string_view meant);

struct Character {
  char32_t code = 0;  ///< 0 for a byte that is not UTF-8.
  std::size_t size = 1;
};

/// `text` is not empty.
[[nodiscard]] Character first_character(std::string_view text);

/// The columns that `text` takes on a terminal.
[[nodiscard]] std::size_t shown_width(std::string_view text);

}  // namespace horario::detail
