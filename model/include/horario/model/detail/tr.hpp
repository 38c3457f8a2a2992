// How the library and the command write what people read. Not for other programs.
//
// A pattern is a string literal, which xgettext finds. In it `{}` is the next argument and `{1}` the second.
// An argument is a Text, a whole number, or a string, which is never translated.
#pragma once

#include <concepts>
#include <horario/model/language.hpp>
#include <type_traits>
#include <utility>

namespace horario::detail {

/// Calls `text(piece)` and `argument(position)` for the parts of `pattern`, in order.
constexpr void for_each_part(std::string_view pattern, auto text, auto argument) {
  std::size_t next = 0;
  for (std::size_t at = 0; at + 1 < pattern.size(); ++at) {
    if (pattern[at] != '{') continue;
    const bool numbered = pattern[at + 1] >= '0' && pattern[at + 1] <= '9';
    const std::size_t end = at + (numbered ? 3 : 2);
    if (end > pattern.size() || pattern[end - 1] != '}') continue;
    text(pattern.substr(0, at));
    argument(numbered ? static_cast<std::size_t>(pattern[at + 1] - '0') : next++);
    pattern.remove_prefix(end);
    at = std::string_view::npos;
  }
  text(pattern);
}

/// A bit for each argument that `pattern` shows.
constexpr unsigned arguments_of(std::string_view pattern) {
  unsigned shown = 0;
  for_each_part(
      pattern, [](std::string_view) {}, [&](std::size_t position) { shown |= 1U << position; });
  return shown;
}

/// Does not compile unless it shows all of `count` arguments, but for those in `optional`.
template <std::size_t count, unsigned optional = 0>
struct Pattern {
  consteval Pattern(const char* literal) : text(literal) {
    if ((arguments_of(literal) | optional) != (1U << count) - 1) wrong_number_of_arguments();
  }
  static void wrong_number_of_arguments();
  const char* text;
};

/// A pattern that needs no translation. It does not compile if it has a letter.
template <std::size_t count = 0>
struct Marks : Pattern<count> {
  consteval Marks(const char* literal) : Pattern<count>(literal) {
    for (const char c : std::string_view(literal))
      if ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') words_need_tr();
  }
  static void words_need_tr();
};

void add_argument(std::vector<Text>& arguments, Text text);
void add_argument(std::vector<Text>& arguments, std::string_view verbatim);
template <std::integral Number>
requires(sizeof(Number) > 1) void add_argument(std::vector<Text>& arguments, Number number) {
  add_argument(arguments, std::to_string(number));
}

template <class... Arguments>
Text text_of(Entry entry, Arguments&&... arguments) {
  std::vector<Text> all;
  all.reserve(sizeof...(Arguments));
  (add_argument(all, std::forward<Arguments>(arguments)), ...);
  return {entry, std::move(all)};
}

/// Without arguments it allocates nothing.
template <class... Arguments>
[[nodiscard]] Text tr(Pattern<sizeof...(Arguments)> pattern, Arguments&&... arguments) {
  return text_of({pattern.text}, std::forward<Arguments>(arguments)...);
}

/// For English that has several translations. The `context` tells a translator which is meant.
template <class... Arguments>
[[nodiscard]] Text tr_for(const char* context, Pattern<sizeof...(Arguments)> pattern,
                          Arguments&&... arguments) {
  return text_of({pattern.text, nullptr, context}, std::forward<Arguments>(arguments)...);
}

/// `one` if `count` is 1, and otherwise `many`. The count is their first argument, which they may leave out.
template <class... Arguments>
[[nodiscard]] Text tr_n(Pattern<sizeof...(Arguments) + 1, 1> one, Pattern<sizeof...(Arguments) + 1, 1> many,
                        std::integral auto count, Arguments&&... arguments) {
  return text_of(count == 1 ? Entry{one.text} : Entry{many.text, one.text}, count,
                 std::forward<Arguments>(arguments)...);
}

/// Sets texts among punctuation, as in `combine("{} ({})", name, rows)`.
template <class... Arguments>
[[nodiscard]] Text combine(Marks<sizeof...(Arguments)> marks, Arguments&&... arguments) {
  return text_of({marks.text}, std::forward<Arguments>(arguments)...);
}

[[nodiscard]] Text operator+(Text text, Text more);
[[nodiscard]] Text operator+(Text text, Marks<> marks);
[[nodiscard]] Text operator+(Marks<> marks, Text text);

/// `wording` is what a public struct keeps beside its `english`. A caller may have set only the latter.
[[nodiscard]] Text as_text(const std::string& english, const Text& wording);
/// The same, in `language`.
[[nodiscard]] std::string translated(const std::string& english, const Text& wording,
                                     const Language& language);

}  // namespace horario::detail
