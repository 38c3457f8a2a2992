#include "write/json/json_writer.hpp"

#include <fmt/core.h>
#include <rapidjson/prettywriter.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/valid_utf8.hpp"

namespace horario::detail {

/// RapidJSON has a type of writer for each layout. Both take this for their stream, and so fill `text`.
struct JsonWriter::Output {
  using Ch = char;
  void Put(char byte) { text.push_back(byte); }
  void Flush() {}

  template <class Call>
  void write(Call call) {
    if (layout == Layout::indented) {
      call(indented);
    } else {
      call(compact);
    }
  }

  Layout layout;
  std::string text{};
  rapidjson::Writer<Output> compact{*this};
  rapidjson::PrettyWriter<Output> indented{*this};
};

JsonWriter::JsonWriter(Layout layout, Language language)
    : language_(std::move(language)), output_(new Output{layout}) {
  output_->indented.SetIndent(' ', 2);
}

JsonWriter::~JsonWriter() = default;

JsonWriter& JsonWriter::key(std::string_view name) {
  value(name);
  return *this;
}

void JsonWriter::value(std::string_view text) {
  // RapidJSON can refuse what is not UTF-8, but cannot mend it.
  std::string mended;
  if (std::ranges::any_of(text, [](unsigned char byte) { return byte >= 0x80; })) {
    mended = valid_utf8(text);
    text = mended;
  }
  const char* bytes = text.empty() ? "" : text.data();  // It takes no null pointer.
  output_->write([&](auto& json) { json.String(bytes, static_cast<rapidjson::SizeType>(text.size())); });
}

void JsonWriter::value(std::nullptr_t) {
  output_->write([](auto& json) { json.Null(); });
}

void JsonWriter::value(double number) {
  if (!std::isfinite(number)) return value(nullptr);
  output_->write([&](auto& json) { json.Double(number); });
}

void JsonWriter::fixed(std::optional<double> number, int decimals) {
  if (!number || !std::isfinite(*number)) return value(nullptr);
  // RapidJSON would cut the further decimals off, where our other reports round them.
  const std::string digits = fmt::format("{:.{}f}", *number, decimals);
  output_->write([&](auto& json) { json.RawValue(digits.data(), digits.size(), rapidjson::kNumberType); });
}

void JsonWriter::boolean(bool truth) {
  output_->write([&](auto& json) { json.Bool(truth); });
}

void JsonWriter::signed_number(std::int64_t number) {
  output_->write([&](auto& json) { json.Int64(number); });
}

void JsonWriter::unsigned_number(std::uint64_t number) {
  output_->write([&](auto& json) { json.Uint64(number); });
}

void JsonWriter::open_object() {
  output_->write([](auto& json) { json.StartObject(); });
}

void JsonWriter::close_object() {
  output_->write([](auto& json) { json.EndObject(); });
}

void JsonWriter::open_array() {
  output_->write([](auto& json) { json.StartArray(); });
}

void JsonWriter::close_array() {
  output_->write([](auto& json) { json.EndArray(); });
}

std::string JsonWriter::text() && { return std::move(output_->text); }

}  // namespace horario::detail
