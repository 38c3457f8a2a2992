// Standard output and standard error, and the language of each.
#pragma once

#include <horario/model/detail/problem.hpp>
#include <optional>

namespace horario::cli {

using detail::combine;
using detail::tr;
using detail::tr_for;
using detail::tr_n;
using detail::operator+;

/// Writes to standard output. Throws InputError if that fails, so that a full disk is no success.
void print(std::string_view text);
/// The same, wrapped on a terminal.
void print_prose(std::string_view text);
/// The width of standard output, if it is a terminal.
[[nodiscard]] std::optional<std::size_t> printed_width();

/// A locale's language is only for people: for terminals, pages and workbooks. That of --lang is for all.
class Console {
 public:
  Console() = default;
  explicit Console(Language language) : language_(std::move(language)) {}

  [[nodiscard]] const Language& of_files() const { return language_; }
  [[nodiscard]] Language of_scripts() const { return language_.for_scripts(); }
  [[nodiscard]] Language of_printing() const;
  [[nodiscard]] Language of_telling() const;

  /// Writes one line to standard error, without control codes.
  void tell(const Text& line) const;
  /// The same for several, which are wrapped on a terminal.
  void tell_lines(const Text& lines) const;
  void warn(const Text& line) const;
  void tell_error(const Text& line) const;
  /// Many of one kind take one line.
  void warn(const std::vector<InputProblem>& warnings) const;
  void tell_error(const InputError& error) const;

 private:
  Language language_;
};

}  // namespace horario::cli
