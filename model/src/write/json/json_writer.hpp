// The one writer of JSON. What we write is large and never read back, so it goes straight to text.
#pragma once

#include <concepts>
#include <cstdint>
#include <horario/model/language.hpp>
#include <optional>
#include <string>
#include <string_view>

namespace horario::detail {

class JsonWriter {
 public:
  enum class Layout : std::uint8_t { indented, compact };

  explicit JsonWriter(Layout layout, Language language = {})
      : language_(std::move(language)), indented_(layout == Layout::indented) {}

  /// That in which it writes a Text.
  [[nodiscard]] const Language& language() const { return language_; }

  /// `write_members` gives each a key and then a value.
  template <class Write>
  void object(Write write_members) {
    open('{');
    write_members();
    close('}');
  }
  template <class Write>
  void array(Write write_values) {
    open('[');
    write_values();
    close(']');
  }
  template <class Items, class Write>
  void array(const Items& items, const Write& write_item) {
    open('[');
    for (const auto& item : items) write_item(item);
    close(']');
  }
  /// An array of plain values.
  template <class Items>
  void values(const Items& items) {
    array(items, [this](const auto& item) { this->value(item); });
  }

  JsonWriter& key(std::string_view name);
  template <class Value>
  void member(std::string_view name, const Value& content) {
    key(name).value(content);
  }

  /// A byte that is not UTF-8 becomes U+FFFD.
  void value(std::string_view text);
  void value(const Text& text) { value(text.in(language_)); }
  void value(std::nullptr_t) { literal("null"); }
  /// Always with a point or an exponent, so that its type does not depend on its value.
  void value(double number);
  template <std::integral Number>
  void value(Number number) {
    if constexpr (std::same_as<Number, bool>) {
      literal(number ? "true" : "false");
    } else {
      literal(std::to_string(number));
    }
  }
  void value(const char* text) { value(std::string_view(text)); }
  template <class Value>
  void value(const std::optional<Value>& content) {
    content ? value(*content) : value(nullptr);
  }
  /// With exactly so many decimals, or null.
  void fixed(std::optional<double> number, int decimals);

  [[nodiscard]] std::string text() && { return std::move(text_); }

 private:
  void open(char bracket);
  void close(char bracket);
  void literal(std::string_view spelling);
  void start_value();
  void break_line();

  Language language_;
  std::string text_;
  std::size_t depth_ = 0;
  bool indented_;
  bool first_ = true;  ///< Nothing has been written since the last opening bracket.
  bool after_key_ = false;
};

/// A whole object, and a line break.
template <class Write>
[[nodiscard]] std::string json_document(JsonWriter::Layout layout, const Language& language,
                                        Write write_members) {
  JsonWriter json(layout, language);
  json.object([&] { write_members(json); });
  return std::move(json).text() + '\n';
}

}  // namespace horario::detail
