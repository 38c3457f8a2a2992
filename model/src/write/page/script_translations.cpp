#include "write/page/script_translations.hpp"

#include <set>
#include <span>

#include "base/catalogue.hpp"
#include "write/json/json_writer.hpp"

namespace horario::detail {
namespace {

/// Takes the next double-quoted literal off `script`, with all before it.
std::string take_script_literal(std::string_view& script) {
  std::string text;
  std::size_t at = script.find('"') + 1;
  for (; at < script.size() && script[at] != '"'; ++at) {
    const bool escaped = script[at] == '\\';
    const char c = script.at(escaped ? ++at : at);
    text += escaped && c == 'n' ? '\n' : c;
  }
  script.remove_prefix(std::min(at + 1, script.size()));
  return text;
}

/// The context and the English of each call. The end of a longer name may pass for a call, which does no
/// harm.
std::set<std::pair<std::string, std::string>> script_entries(std::string_view script) {
  std::set<std::pair<std::string, std::string>> entries;
  for (const std::string_view call : {"tr(", "tr_for(", "tr_n("}) {
    for (std::size_t at = script.find(call); at != std::string_view::npos; at = script.find(call, at + 1)) {
      std::string_view arguments = script.substr(at);
      const std::string context = call == "tr_for(" ? take_script_literal(arguments) : "";
      entries.emplace(context, take_script_literal(arguments));
    }
  }
  return entries;
}

}  // namespace

std::string script_translations(std::string_view script, const Language& language) {
  const Catalogue* catalogue = Catalogue::of(language);
  if (catalogue == nullptr) return "{}";
  JsonWriter json(JsonWriter::Layout::compact);
  json.object([&] {
    for (const auto& [context, english] : script_entries(script)) {
      const Catalogue::Forms* forms = catalogue->find(english, context);
      if (forms == nullptr) continue;
      json.key(std::string(context).append(1, '\x04').append(english));
      json.values(std::span(*forms).first(forms->back().empty() ? 1 : 2));
    }
  });
  return std::move(json).text();
}

}  // namespace horario::detail
