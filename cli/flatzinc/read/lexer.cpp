#include "read/lexer.hpp"

#include <algorithm>
#include <charconv>

#include "error.hpp"

namespace horario::flatzinc {
namespace {

bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_'; }

}  // namespace

Lexer::Lexer(std::string_view text) : text_(text) {
  constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
  if (text_.starts_with(byte_order_mark)) text_.remove_prefix(byte_order_mark.size());
  take();
}

Token Lexer::take() {
  const Token taken = next_;
  taken_line_ = taken.line;
  skip_blanks();
  const std::size_t start = position_;
  next_.type = scan();
  next_.text = text_.substr(start, position_ - start);
  // A file that is cut short is at fault where its text ends, not on the blank line after.
  if (next_.type == Token::Type::end) next_.line = taken_line_;
  return taken;
}

bool Lexer::accept(std::string_view text) {
  if (next_.text != text) return false;
  take();
  return true;
}

void Lexer::expect(std::string_view text) {
  if (!accept(text)) expected(in_quotes(text));
}

std::string_view Lexer::name() {
  if (next_.type != Token::Type::word) expected("a name");
  return take().text;
}

void Lexer::fail(const std::string& message) const { throw Error(taken_line_, message); }

void Lexer::expected(const std::string& what) const {
  if (next_.type == Token::Type::end) throw Error(next_.line, "expected " + what + ", but the file ends");
  throw Error(next_.line, "expected " + what + ", but found " + in_quotes(next_.text));
}

char Lexer::peek(std::size_t ahead) const {
  if (position_ + ahead >= text_.size()) return '\0';
  return text_[position_ + ahead];
}

void Lexer::skip_blanks() {
  while (true) {
    if (peek() == '%') position_ = std::min(text_.find('\n', position_), text_.size());
    const char c = peek();
    if (c != ' ' && c != '\n' && c != '\t' && c != '\r' && c != '\f') return;
    if (c == '\n') ++next_.line;
    ++position_;
  }
}

void Lexer::skip_digits() {
  while (is_digit(peek())) ++position_;
}

Token::Type Lexer::scan() {
  if (position_ == text_.size()) return Token::Type::end;
  const char c = peek();
  if (is_letter(c)) {
    while (is_letter(peek()) || is_digit(peek())) ++position_;
    return Token::Type::word;
  }
  if (is_digit(c) || (c == '-' && is_digit(peek(1)))) return scan_number();
  if (c == '"') {
    scan_text();
    return Token::Type::text;
  }
  if (c < ' ' || c > '~') {
    const int byte = static_cast<unsigned char>(c);
    throw Error(next_.line, "byte " + std::to_string(byte) + " may appear only in a comment or a string");
  }
  if ((c == ':' || c == '.') && peek(1) == c) ++position_;
  ++position_;
  return Token::Type::symbol;
}

Token::Type Lexer::scan_number() {
  const bool negative = peek() == '-';
  if (negative) ++position_;
  int base = 10;
  if (peek() == '0' && peek(1) == 'x') base = 16;
  if (peek() == '0' && peek(1) == 'o') base = 8;
  if (base != 10) position_ += 2;

  std::uint64_t size = unbounded;  // It stays so if the number overflows.
  const auto [end, error] =
      std::from_chars(text_.data() + position_, text_.data() + text_.size(), size, base);
  if (error == std::errc::invalid_argument) throw Error(next_.line, "expected digits after 0x or 0o");
  position_ = end - text_.data();
  if (base == 10 && scan_fraction()) return Token::Type::real;
  next_.number = static_cast<Int>(std::min<std::uint64_t>(size, unbounded));
  if (negative) next_.number = -next_.number;
  return Token::Type::integer;
}

/// Takes the fraction and the exponent of a float, and says whether there was either.
bool Lexer::scan_fraction() {
  const std::size_t start = position_;
  if (peek() == '.' && is_digit(peek(1))) {
    ++position_;
    skip_digits();
  }
  const std::size_t first_digit = peek(1) == '-' || peek(1) == '+' ? 2 : 1;
  if ((peek() == 'e' || peek() == 'E') && is_digit(peek(first_digit))) {
    position_ += first_digit;
    skip_digits();
  }
  return position_ != start;
}

void Lexer::scan_text() {
  bool escaped = false;
  for (++position_; escaped || peek() != '"'; ++position_) {
    if (position_ == text_.size() || peek() == '\n')
      throw Error(next_.line, "this string has no closing quote");
    escaped = !escaped && peek() == '\\';
  }
  ++position_;
}

}  // namespace horario::flatzinc
