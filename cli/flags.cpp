#include "flags.hpp"

#include <boost/program_options/value_semantic.hpp>

namespace horario::cli {

Flag choice_flag(std::string name, Text help, const std::string& choices) {
  return {std::move(name), std::move(help), Text(spell_choices(choices, "|")), choices};
}

Flag path_flag(std::string name, Text help, Text value) {
  return {.name = std::move(name), .help = std::move(help), .value = std::move(value), .takes_path = true};
}

Flag output_flag(Text help) {
  Flag flag = path_flag("output", std::move(help), tr("FILE"));
  flag.repeats = true;
  flag.letter = 'o';
  return flag;
}

Flag json_flag() { return {"json", tr("print the result as one JSON object")}; }

Flag style_flag() {
  return choice_flag("style",
                     tr("balanced (the default) goes by cost plus strain, and compact by cost alone; "
                        "overrides the setting; not for competition problems"),
                     "balanced compact");
}

Flag language_flag() {
  std::string codes;
  for (const std::string_view code : Language::codes()) codes.append(codes.empty() ? "" : " ").append(code);
  return choice_flag("lang",
                     tr("the language of all that people read; without it terminals, pages and workbooks "
                        "follow the locale. The translation is model-made"),
                     codes);
}

Flags with_common_flags(Flags own) {
  own.push_back({.name = "column",
                 .help = tr("take the column HEADING for NAME, as in professor=Titular; may be repeated"),
                 .value = tr("NAME=HEADING"),
                 .repeats = true});
  own.push_back(language_flag());
  own.push_back({.name = "help", .help = tr("show this help"), .letter = "h"});
  return own;
}

std::string spell_choices(std::string_view choices, std::string_view separator) {
  std::string text;
  for (const char& c : choices) text += c == ' ' ? separator : std::string_view(&c, 1);
  return text;
}

po::options_description option_table(const Flags& flags, const Language& language) {
  po::options_description options(tr_for("of a command", "Options").in(language));
  for (const Flag& flag : flags) {
    const std::string names = flag.letter.empty() ? flag.name : flag.name + ',' + flag.letter;
    const std::string help = flag.help.in(language);
    const std::string value = flag.value.in(language);
    if (value.empty()) {
      options.add_options()(names.c_str(), help.c_str());
    } else if (flag.repeats) {
      options.add_options()(names.c_str(), po::value<std::vector<std::string>>()->value_name(value),
                            help.c_str());
    } else {
      options.add_options()(names.c_str(), po::value<std::string>()->value_name(value), help.c_str());
    }
  }
  return options;
}

}  // namespace horario::cli
