// Finds a language by its name or by the locale.
#include <cstdlib>

#include "base/catalogue.hpp"
#include "base/strings.hpp"

namespace horario {
namespace {

constexpr std::string_view english_code = "en";

std::string_view environment(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

/// "es" for "es_MX.UTF-8"
std::string code_in(std::string_view name) {
  return detail::lower_case(name.substr(0, name.find_first_of("_-.@")));
}

}  // namespace

std::vector<std::string_view> Language::codes() {
  std::vector<std::string_view> all{english_code};
  for (const auto& file : detail::catalogue_files()) all.push_back(file.code);
  return all;
}

std::optional<Language> Language::named(std::string_view name) {
  const std::string wanted = code_in(name);
  Language language;
  for (const auto& [code, po] : detail::catalogue_files())
    if (code == wanted) language.catalogue_ = std::make_shared<const detail::Catalogue>(code, po);
  return language.code() == wanted ? std::optional(language) : std::nullopt;
}

Language Language::of_locale() {
  std::string_view locale;
  for (const char* name : {"LC_ALL", "LC_MESSAGES", "LANG"})
    if (locale.empty()) locale = environment(name);
  // Scripts set these to be sure of English, so LANGUAGE does not override them.
  if (locale.empty() || code_in(locale) == "c" || locale == "POSIX") return {};
  detail::Items wanted = detail::split_list(environment("LANGUAGE"), ":");
  wanted.push_back(locale);
  for (const std::string_view name : wanted) {
    if (std::optional<Language> language = named(name)) {
      language->of_locale_ = true;
      return *language;
    }
  }
  return {};
}

std::string_view Language::code() const { return catalogue_ ? catalogue_->code() : english_code; }

}  // namespace horario
