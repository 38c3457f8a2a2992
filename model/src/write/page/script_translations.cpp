#include "write/page/script_translations.hpp"

#include <set>
#include <span>

#include "base/catalogue.hpp"
#include "write/json/json_writer.hpp"

namespace horario::detail {
namespace {

/// The context and the English of each call. The end of a longer name may pass for a call, which does no
/// harm.
std::set<std::pair<std::string, std::string>> script_entries(std::string_view script) {
  std::set<std::pair<std::string, std::string>> entries;
  for (const std::string_view call : {"tr(", "tr_for(", "tr_n("}) {
    for (std::size_t at = script.find(call); at != std::string_view::npos; at = script.find(call, at + 1)) {
      std::string_view arguments = script.substr(at);
      const std::string context = call == "tr_for(" ? take_quoted(arguments) : "";
      entries.emplace(context, take_quoted(arguments));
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
      json.key(entry_key(english, context));
      json.values(std::span(*forms).first(forms->back().empty() ? 1 : 2));
    }
  });
  return std::move(json).text();
}

}  // namespace horario::detail
