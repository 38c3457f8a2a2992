#include "base/catalogue.hpp"

#include <horario/model/detail/tr.hpp>

#include "base/strings.hpp"

namespace horario::detail {
namespace {

std::string key_of(std::string_view english, std::string_view context) {
  return std::string(context).append(1, '\x04').append(english);
}

/// Appends what is between the quotes of a line.
void append_quoted(std::string& text, std::string_view line) {
  const std::size_t last = line.rfind('"');
  for (std::size_t at = line.find('"') + 1; last != std::string_view::npos && at < last; ++at) {
    const bool escaped = line[at] == '\\';
    const char c = line[escaped ? ++at : at];
    text += escaped && c == 'n' ? '\n' : escaped && c == 't' ? '\t' : c;
  }
}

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

Catalogue::Catalogue(std::string_view code, std::string_view po) : code_(code) {
  PoEntry entry;
  std::string* field = &entry.english;
  bool in_translation = false;
  const auto finish = [&] {
    // The header has no English.
    if (!entry.english.empty() && entry.is_sound())
      entries_.emplace(key_of(entry.english, entry.context), std::move(entry.forms));
    else if (!entry.english.empty())
      left_out_.push_back(std::move(entry.english));
    entry = {};
  };
  for (const std::string_view line : split_list(po, "\n")) {
    if (!line.starts_with('"')) {
      if (std::exchange(in_translation, line.starts_with("msgstr")) && !in_translation) finish();
      if (line.starts_with("#,")) entry.fuzzy = line.find("fuzzy") != std::string_view::npos;
      if (line.starts_with("#~")) entry = {};  // The flags were those of an obsolete entry.
      if (line.starts_with('#')) continue;
      field = &entry.field(line);
    }
    append_quoted(*field, line);
  }
  finish();
}

const Catalogue::Forms* Catalogue::find(std::string_view english, std::string_view context) const {
  const auto found = entries_.find(key_of(english, context));
  return found == entries_.end() ? nullptr : &found->second;
}

}  // namespace horario::detail
