#include "arguments.hpp"

#include <boost/program_options/parsers.hpp>

namespace horario::cli {
namespace {

Text missing_value(std::string_view option) {
  return tr("the required argument for option '{}' is missing", option);
}

/// Boost's own words, in a form that can be translated.
Text reason_of(const po::error_with_option_name& error) {
  const std::string option = error.get_option_name();
  if (dynamic_cast<const po::unknown_option*>(&error) != nullptr)
    return tr("unrecognised option '{}'", option);
  if (dynamic_cast<const po::multiple_occurrences*>(&error) != nullptr)
    return tr("option '{}' cannot be specified more than once", option);
  if (const auto* syntax = dynamic_cast<const po::invalid_syntax*>(&error)) {
    if (syntax->kind() == po::invalid_syntax::missing_parameter) return missing_value(option);
    if (syntax->kind() == po::invalid_syntax::extra_parameter)
      return tr("option '{}' does not take any arguments", option);
    if (syntax->kind() == po::invalid_syntax::empty_adjacent_parameter)
      return tr("the argument for option '{}' should follow immediately after the equal sign", option);
  }
  return Text(error.what());
}

}  // namespace

std::optional<Language> take_language(Words& words) {
  constexpr std::string_view joined = "--lang=";
  std::optional<Language> language;
  for (auto word = words.begin(); word != words.end() && *word != "--";) {
    const bool apart = *word == "--lang";
    if (!apart && !word->starts_with(joined)) {
      ++word;
      continue;
    }
    if (apart && word + 1 == words.end()) throw UsageError(missing_value(*word));
    const std::string name = apart ? word[1] : word->substr(joined.size());
    language = Language::named(name);
    if (!language) throw no_such_choice("lang", language_flag().choices, name);
    word = words.erase(word, word + (apart ? 2 : 1));
  }
  return language;
}

Arguments parse_arguments(const Words& words, const Flags& flags, const Console& console) {
  // An abbreviation that works today would change its meaning with the next option.
  constexpr int style = po::command_line_style::unix_style & ~po::command_line_style::allow_guessing;
  const po::options_description options = option_table(flags, {});
  try {
    const auto parsed = po::command_line_parser(words).options(options).style(style).run();
    Arguments arguments{po::collect_unrecognized(parsed.options, po::include_positional), {}, console};
    po::store(parsed, arguments.options);
    return arguments;
  } catch (const po::error_with_option_name& error) {
    throw UsageError(reason_of(error));
  } catch (const po::error& error) {
    throw UsageError(Text(error.what()));
  }
}

UsageError no_such_choice(std::string_view option, std::string_view choices, std::string_view given) {
  return UsageError(tr("--{} takes one of {}, not \"{}\"", option, spell_choices(choices, ", "), given));
}

}  // namespace horario::cli
