#pragma once

#include <fmt/core.h>

#include <charconv>

#include "command.hpp"

namespace horario::cli {

/// Boost's own conversion takes -1 for an unsigned number, and nan for a time.
template <class Number>
Number number_option(const Arguments& arguments, const char* option, Number least, Number most,
                     std::string_view wanted) {
  const std::string& text = arguments.text(option);
  Number number{};
  const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error == std::errc{} && stop == text.data() + text.size() && !text.starts_with('-') &&
      least <= number && number <= most)
    return number;
  throw UsageError(fmt::format("--{} takes {} from {} to {}, not \"{}\"", option, wanted, least, most, text));
}

}  // namespace horario::cli
