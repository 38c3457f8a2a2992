// JSON put together as text: a page's data is large, written once and never read back, so it needs no tree.
#pragma once

#include <fmt/core.h>

#include <string>
#include <string_view>

namespace horario::detail {

inline std::string json_string(std::string_view text) {
  std::string json = "\"";
  for (const char c : text) {
    if (static_cast<unsigned char>(c) < ' ' || c == '\x7f') {
      json += fmt::format("\\u{:04x}", static_cast<int>(c));
      continue;
    }
    if (c == '"' || c == '\\') json += '\\';
    json += c;
  }
  return json + '"';
}

/// `spell` gives the JSON of one item.
template <class Items, class Spell>
std::string json_array(const Items& items, Spell spell) {
  std::string json = "[";
  for (const auto& item : items) {
    if (json.size() > 1) json += ',';
    json += spell(item);
  }
  return json + ']';
}

/// Of items that are already JSON.
template <class Items>
std::string json_array(const Items& items) {
  return json_array(items, [](const std::string& item) -> const std::string& { return item; });
}

template <class Numbers>
std::string json_integers(const Numbers& numbers) {
  return json_array(numbers, [](auto number) { return std::to_string(number); });
}

}  // namespace horario::detail
