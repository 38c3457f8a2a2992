// The one writer of JSON. What we write is large, so RapidJSON takes it straight to text, with no tree.
#pragma once

#include <concepts>
#include <cstdint>
#include <horario/model/language.hpp>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace horario::detail {

class JsonWriter {
 public:
  enum class Layout : std::uint8_t { indented, compact };

  explicit JsonWriter(Layout layout, Language language = {});
  JsonWriter(const JsonWriter&) = delete;
  JsonWriter& operator=(const JsonWriter&) = delete;
  ~JsonWriter();

  /// That in which it writes a Text.
  [[nodiscard]] const Language& language() const { return language_; }

  /// `write_members` gives each a key and then a value.
  template <class Write>
  void object(Write write_members) {
    open_object();
    write_members();
    close_object();
  }
  template <class Write>
  void array(Write write_values) {
    open_array();
    write_values();
    close_array();
  }
  template <class Items, class Write>
  void array(const Items& items, const Write& write_item) {
    open_array();
    for (const auto& item : items) write_item(item);
    close_array();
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
  void value(std::nullptr_t);
  /// Always with a point or an exponent, so that its type does not depend on its value. Null unless finite.
  void value(double number);
  template <std::integral Number>
  void value(Number number) {
    if constexpr (std::same_as<Number, bool>) {
      boolean(number);
    } else if constexpr (std::signed_integral<Number>) {
      signed_number(number);
    } else {
      unsigned_number(number);
    }
  }
  void value(const char* text) { value(std::string_view(text)); }
  template <class Value>
  void value(const std::optional<Value>& content) {
    content ? value(*content) : value(nullptr);
  }
  /// With exactly so many decimals, or null.
  void fixed(std::optional<double> number, int decimals);

  [[nodiscard]] std::string text() &&;

 private:
  void open_object();
  void close_object();
  void open_array();
  void close_array();
  void boolean(bool truth);
  void signed_number(std::int64_t number);
  void unsigned_number(std::uint64_t number);

  struct Output;
  Language language_;
  std::unique_ptr<Output> output_;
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
