#pragma once

#include <fmt/core.h>

#include <charconv>

#include "arguments.hpp"

namespace horario::cli {

/// A whole number, or else seconds. Boost's own conversion takes -1 for an unsigned number, and nan for a
/// time.
template <class Number>
Number number_option(const Arguments& arguments, const char* option, Number least, Number most) {
  const std::string& text = arguments.text(option);
  Number number{};
  const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error == std::errc{} && stop == text.data() + text.size() && !text.starts_with('-') &&
      least <= number && number <= most)
    return number;
  if constexpr (std::integral<Number>) {
    throw UsageError(tr("--{} takes a whole number from {} to {}, not \"{}\"", option, least, most, text));
  } else {
    throw UsageError(tr("--{} takes seconds from {} to {}, not \"{}\"", option, fmt::format("{}", least),
                        fmt::format("{}", most), text));
  }
}

}  // namespace horario::cli
