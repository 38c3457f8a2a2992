#include "base/catalogue.hpp"

#include <horario/model/detail/tr.hpp>

#include "base/strings.hpp"

namespace horario::detail {
namespace {

struct PoEntry {
  std::string context;
  std::string english;
  std::string english_plural;
  Catalogue::Forms forms;
  bool fuzzy = false;

  /// What a line that starts with a keyword begins.
  std::string& field(std::string_view line) {
    if (line.starts_with("msgstr")) return forms[line.starts_with("msgstr[1]") ? 1 : 0];
    return line.starts_with("msgctxt")        ? context
           : line.starts_with("msgid_plural") ? english_plural
                                              : english;
  }

  [[nodiscard]] bool is_sound() const {
    const unsigned count =
        english_plural.empty() ? 0 : 1;  // A plural's first argument, which it may leave out.
    const auto fits = [&](const std::string& form) {
      return !form.empty() && (arguments_of(form) | count) == (arguments_of(english) | count);
    };
    return !fuzzy && fits(forms[0]) && (english_plural.empty() || fits(forms[1]));
  }
};

}  // namespace

std::string entry_key(std::string_view english, std::string_view context) {
  return std::string(context).append(1, '\x04').append(english);
}

std::string take_quoted(std::string_view& source) {
  std::string text;
  std::size_t at = std::min(source.find('"'), source.size()) + 1;
  for (; at < source.size() && source[at] != '"'; ++at) {
    const bool escaped = source[at] == '\\';
    const char c = source.at(escaped ? ++at : at);
    text += escaped && c == 'n' ? '\n' : escaped && c == 't' ? '\t' : c;
  }
  source.remove_prefix(std::min(at + 1, source.size()));
  return text;
}

Catalogue::Catalogue(std::string_view code, std::string_view po) : code_(code) {
  PoEntry entry;
  std::string* field = &entry.english;
  bool in_translation = false;
  const auto finish = [&] {
    // The header has no English.
    if (!entry.english.empty() && entry.is_sound())
      entries_.emplace(entry_key(entry.english, entry.context), std::move(entry.forms));
    else if (!entry.english.empty())
      left_out_.push_back(std::move(entry.english));
    entry = {};
  };
  for (std::string_view line : split_list(po, "\n")) {
    if (!line.starts_with('"')) {
      if (std::exchange(in_translation, line.starts_with("msgstr")) && !in_translation) finish();
      if (line.starts_with("#,")) entry.fuzzy = line.find("fuzzy") != std::string_view::npos;
      if (line.starts_with("#~")) entry = {};  // The flags were those of an obsolete entry.
      if (line.starts_with('#')) continue;
      field = &entry.field(line);
    }
    *field += take_quoted(line);
  }
  finish();
}

const Catalogue::Forms* Catalogue::find(std::string_view english, std::string_view context) const {
  const auto found = entries_.find(entry_key(english, context));
  return found == entries_.end() ? nullptr : &found->second;
}

}  // namespace horario::detail
