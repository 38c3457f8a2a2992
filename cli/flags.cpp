#include "flags.hpp"

#include <algorithm>
#include <boost/program_options/cmdline.hpp>
#include <sstream>

namespace horario::cli {
namespace {

bool is_path_name(std::string_view value) {
  for (const std::string_view part : {"FILE", "FOLDER", "SEMESTER", "TIMETABLE", "."})
    if (value.find(part) != std::string_view::npos) return true;
  return false;
}

std::string choices_in_value(std::string value) {
  if (value.find('|') == std::string::npos) return {};
  std::replace(value.begin(), value.end(), '|', ' ');
  return value;
}

std::string choices_in_help(const std::string& help) {
  const auto colon = help.rfind(": ");
  if (colon == std::string::npos) return {};
  std::istringstream list(help.substr(colon + 1));
  std::string choices;
  for (std::string item; std::getline(list, item, ',');) {
    if (item.rfind(' ') != 0) return {};  // Several words make it prose.
    choices += item;
  }
  return choices.substr(1);
}

Flag describe_option(const po::option_description& option) {
  Flag flag;
  flag.name = option.long_name();
  flag.help = option.description();
  const std::string shortest = option.canonical_display_name(po::command_line_style::allow_dash_for_short);
  if (shortest.starts_with('-')) flag.letter = shortest.substr(1);
  const auto semantic = option.semantic();
  if (semantic->max_tokens() == 0) return flag;
  flag.value = semantic->name();
  flag.repeats = dynamic_cast<const po::typed_value<std::vector<std::string>>*>(semantic.get()) != nullptr;
  flag.takes_path = is_path_name(flag.value);
  if (!flag.takes_path) flag.choices = choices_in_value(flag.value);
  if (!flag.takes_path && flag.choices.empty()) flag.choices = choices_in_help(flag.help);
  return flag;
}

}  // namespace

std::vector<Flag> flags_of(const Command& command) {
  const po::options_description options = option_table(command);
  std::vector<Flag> flags;
  for (const auto& option : options.options()) flags.push_back(describe_option(*option));
  return flags;
}

}  // namespace horario::cli
