// Splits FlatZinc into tokens, one at a time.
#pragma once

#include <string>
#include <string_view>

#include "domain.hpp"

namespace horario::flatzinc {

struct Token {
  enum class Type { word, integer, real, text, symbol, end };

  Type type = Type::end;
  std::string_view text;
  Int number = 0;  ///< Of an integer, held within +-unbounded.
  std::size_t line = 1;
};

class Lexer {
 public:
  explicit Lexer(std::string_view text);

  [[nodiscard]] const Token& next() const { return next_; }
  Token take();
  /// Takes the next token if it is this word or symbol.
  bool accept(std::string_view text);
  void expect(std::string_view text);
  std::string_view name();

  /// Throws an Error at the token that was taken last.
  [[noreturn]] void fail(const std::string& message) const;
  /// Throws an Error that says what should have come in place of the next token.
  [[noreturn]] void expected(const std::string& what) const;

 private:
  [[nodiscard]] char peek(std::size_t ahead = 0) const;
  void skip_blanks();
  void skip_digits();
  Token::Type scan();
  Token::Type scan_number();
  bool scan_fraction();
  void scan_text();

  std::string_view text_;
  std::size_t position_ = 0;
  std::size_t taken_line_ = 1;
  Token next_;
};

}  // namespace horario::flatzinc
