// The settings table: the weights and thresholds of the cost, by name.
#include <fmt/core.h>

#include "read/semester/builder.hpp"

namespace horario::detail {
namespace {

/// Sets either a weight or a number of minutes.
struct Setting {
  std::string_view name;
  double Weights::*weight = nullptr;
  int Weights::*minutes = nullptr;
};

constexpr std::array<Setting, 8> known_settings{{
    {"cost per idle minute", &Weights::idle},
    {"cost per day on campus", &Weights::day},
    {"cost per excess minute", &Weights::excess},
    {"cost per empty seat", &Weights::empty_seat},
    {"weekend day counts as", &Weights::weekend},
    {"professor weight", &Weights::professor},
    {"passing time in minutes", nullptr, &Weights::passing},
    {"long day in minutes", nullptr, &Weights::long_day},
}};

/// Keeps sums of costs far from where a double loses their cents.
constexpr double heaviest_weight = 1e6;

Items setting_words(std::string_view name) { return split_list(name, " _-\n"); }

bool is_setting(std::string_view typed, const Setting& setting) {
  const Items words = setting_words(typed);
  const Items meant = setting_words(setting.name);
  return std::equal(words.begin(), words.end(), meant.begin(), meant.end(), equal_in_any_case);
}

/// Names the setting that shares the most words with `typed`, or all of them if none stands out.
std::string suggest_setting(std::string_view typed) {
  std::vector<std::string_view> nearest;
  std::size_t most = 0;
  for (const Setting& setting : known_settings) {
    const Items words = setting_words(typed);
    std::size_t shared = 0;
    for (const auto meant : setting_words(setting.name)) {
      if (std::any_of(words.begin(), words.end(), [&](auto word) { return resembles(word, meant); }))
        ++shared;
    }
    if (shared > most) nearest.clear();
    most = std::max(most, shared);
    if (shared == most) nearest.push_back(setting.name);
  }
  if (nearest.size() == 1) return fmt::format("Write \"{}\" if you mean that", nearest.front());
  std::string list;
  for (const Setting& setting : known_settings)
    list += fmt::format("{}\"{}\"", list.empty() ? "" : ", ", setting.name);
  return "Write one of " + list;
}

void read_setting(const Record& record, const Setting& setting, Weights& weights) {
  const std::string_view text = record.required(Field::value);
  if (text.empty()) return;
  const bool timed = setting.minutes != nullptr;
  const double most = timed ? minutes_in_day : heaviest_weight;
  const auto refuse = [&](const char* reason) {
    record.error(
        Field::value, reason,
        fmt::format("Write {} from 0 to {:.0f}; the default is {:g}", timed ? "whole minutes" : "a number",
                    most, timed ? Weights{}.*setting.minutes : Weights{}.*setting.weight));
  };
  const auto number = parse_amount(text);
  if (!number)
    return refuse(text.starts_with('-') && parse_amount(text.substr(1)) ? "is negative" : "is not a number");
  if (*number > most) return refuse("is too large");
  if (!timed) {
    weights.*setting.weight = *number;
  } else if (const int whole = static_cast<int>(*number); whole == *number) {
    weights.*setting.minutes = whole;
  } else {
    refuse("is not a whole number");
  }
}

}  // namespace

void SemesterBuilder::add_settings(const Sheet& sheet) {
  std::array<Row, known_settings.size()> set_in{};
  for (const std::size_t row : sheet.rows()) {
    const Record record(sheet, row, problems_);
    const std::string_view name = record.required(Field::setting);
    if (name.empty()) continue;
    const auto setting = std::find_if(known_settings.begin(), known_settings.end(),
                                      [&](const Setting& known) { return is_setting(name, known); });
    if (setting == known_settings.end()) {
      record.error(Field::setting, "is not a setting", suggest_setting(name));
    } else if (Row& first = set_in[static_cast<std::size_t>(setting - known_settings.begin())]; first != 0) {
      record.error(Field::setting, fmt::format("is already set in row {}", first),
                   "Keep only one of the rows");
    } else {
      first = record.number();
      read_setting(record, *setting, semester_.weights);
    }
  }
}

}  // namespace horario::detail
