#include "write/json/json_writer.hpp"

#include <fmt/core.h>

#include <cmath>
#include <utility>

#include "base/strings.hpp"

namespace horario::detail {

JsonWriter& JsonWriter::key(std::string_view name) {
  value(name);
  text_ += indented_ ? ": " : ":";
  after_key_ = true;
  return *this;
}

void JsonWriter::value(std::string_view text) {
  constexpr std::string_view escaped = "\"\\\b\f\n\r\t";
  constexpr std::string_view escapes = "\"\\bfnrt";
  literal("\"");
  while (!text.empty()) {
    std::size_t size = 0;
    while (size < text.size() && text[size] >= ' ' && text[size] <= '~' && text[size] != '"' &&
           text[size] != '\\')
      ++size;
    if (size > 0) {
      text_ += text.substr(0, size);
    } else if (const auto byte = static_cast<unsigned char>(text.front()); byte < 0x80) {
      const std::size_t known = escaped.find(text.front());
      text_ += known != escaped.npos ? std::string{'\\', escapes[known]} : fmt::format("\\u{:04x}", byte);
      size = 1;
    } else {
      const Character character = first_character(text);
      size = character.size;
      text_ += character.code != 0 ? text.substr(0, size) : "\xef\xbf\xbd";
    }
    text.remove_prefix(size);
  }
  text_ += '"';
}

void JsonWriter::value(double number) {
  std::isfinite(number) ? literal(with_point(number)) : value(nullptr);
}

void JsonWriter::fixed(std::optional<double> number, int decimals) {
  if (!number || !std::isfinite(*number)) return value(nullptr);
  literal(fmt::format("{:.{}f}", *number, decimals));
}

void JsonWriter::open(char bracket) {
  start_value();
  text_ += bracket;
  ++depth_;
  first_ = true;
}

void JsonWriter::close(char bracket) {
  --depth_;
  if (!std::exchange(first_, false)) break_line();
  text_ += bracket;
}

void JsonWriter::literal(std::string_view spelling) {
  start_value();
  text_ += spelling;
}

void JsonWriter::start_value() {
  if (std::exchange(after_key_, false) || depth_ == 0) return;
  if (!std::exchange(first_, false)) text_ += ',';
  break_line();
}

void JsonWriter::break_line() {
  if (indented_) text_.append(1, '\n').append(2 * depth_, ' ');
}

}  // namespace horario::detail
