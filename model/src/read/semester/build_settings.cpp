// The settings table: the style, and the weights and thresholds of the cost and the strain, by name.
#include <fmt/core.h>

#include "base/describe.hpp"
#include "base/wording.hpp"
#include "read/cells/clock.hpp"
#include "read/semester/builder.hpp"

namespace horario::detail {
namespace {

struct Setting {
  enum class Unit : std::uint8_t { style, taking, weight, minutes, percent, hours, morning, midday, evening };

  std::string_view name;
  Unit unit = Unit::style;
  int* whole = nullptr;
  double* weight = nullptr;
  std::optional<Record> record{};  ///< The row that sets it.
  bool refused = false;
};

using Settings = std::vector<Setting>;

/// Each points into `semester`, where its default stands until a row is read.
Settings settings_of(Semester& semester) {
  using enum Setting::Unit;
  const auto weighs = [](std::string_view name, double& value) {
    return Setting{name, weight, nullptr, &value};
  };
  Weights& cost = semester.weights;
  StrainWeights& strain = semester.strain;
  return {
      {"style", style},
      {"cohorts take", taking},
      weighs("cost per idle minute", cost.idle),
      weighs("cost per day on campus", cost.day),
      weighs("cost per excess minute", cost.excess),
      weighs("cost per empty seat", cost.empty_seat),
      weighs("cost per room choice", cost.room_choice),
      weighs("cost per student conflict", cost.student_conflict),
      weighs("weekend day counts as", cost.weekend),
      weighs("professor weight", cost.professor),
      {"passing time in minutes", minutes, &cost.passing},
      {"long day in minutes", minutes, &cost.long_day},
      {"long run in minutes", minutes, &strain.long_run},
      weighs("strain per long run minute", strain.run),
      {"lunch in minutes", minutes, &strain.lunch},
      {"lunch from", midday, &strain.lunch_from},
      {"lunch to", midday, &strain.lunch_to},
      weighs("strain per missed lunch", strain.missed_lunch),
      {"daytime from", morning, &strain.day_from},
      {"daytime to", evening, &strain.day_to},
      weighs("strain per early or late minute", strain.off_hours),
      {"night from", evening, &strain.night_from},
      {"night to", morning, &strain.night_to},
      weighs("strain per night minute", strain.night),
      weighs("worst off weight", strain.worst_off),
      weighs("strain per day on campus", strain.day),
      weighs("strain per gap minute", strain.idle),
      weighs("professor share of strain", strain.professor),
      {"long meeting in minutes", minutes, &strain.meeting},
      weighs("strain per long meeting", strain.long_meeting),
      {"overlong meeting in minutes", minutes, &strain.longest_meeting},
      weighs("strain per overlong minute", strain.overlong),
      {"busiest day in percent", percent, &strain.day_percent},
      weighs("strain per lopsided minute", strain.lopsided),
      {"weekly hours per class at once", hours, &strain.hours_for_one_at_once},
      weighs("strain per crowded minute", strain.crowd),
      weighs("strain per section overlap", strain.overlap),
      weighs("strain per pair of electives apart", strain.electives),
  };
}

Items setting_words(std::string_view name) { return split_list(name, " _-\n"); }

bool is_setting(std::string_view typed, const Setting& setting) {
  const Items words = setting_words(typed);
  const Items meant = setting_words(setting.name);
  return std::equal(words.begin(), words.end(), meant.begin(), meant.end(), equal_in_any_case);
}

/// Names the settings that share the most words with `typed`, which is all of them if none shares any.
Text suggest_setting(std::string_view typed, const Settings& known_settings) {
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
  if (nearest.size() == 1) return tr("Write \"{}\" if you mean that", nearest.front());
  Texts quoted;
  for (const std::string_view name : nearest) quoted.push_back(combine("\"{}\"", name));
  return tr("Write one of {}", joined(quoted, ", "));
}

struct SettingRange {
  int least;
  int most;
};

SettingRange range_of(Setting::Unit unit) {
  if (unit == Setting::Unit::minutes) return {0, minutes_in_day};
  if (unit == Setting::Unit::percent) return {0, 100};
  if (unit == Setting::Unit::hours) return {1, 1000};
  // This keeps sums of costs far from where a double loses their cents.
  return {0, 1'000'000};
}

Text ask_for_number(Setting::Unit unit) {
  const auto [least, most] = range_of(unit);
  if (unit == Setting::Unit::minutes) return tr("Write whole minutes from {} to {}", least, most);
  if (unit == Setting::Unit::percent) return tr("Write a whole percent from {} to {}", least, most);
  if (unit == Setting::Unit::hours) return tr("Write whole hours from {} to {}", least, most);
  return tr("Write a number from {} to {}", least, most);
}

Text with_default(Text fix, const std::string& value) {
  return tr("{}; the default is {}", std::move(fix), value);
}

void read_number_setting(const Record& record, const Setting& setting) {
  std::string_view text = record.text(Field::value);
  if (setting.unit == Setting::Unit::percent && text.ends_with('%'))
    text = trim(text.substr(0, text.size() - 1));
  const SettingRange range = range_of(setting.unit);
  const auto refuse = [&](Text reason) {
    const std::string usual =
        fmt::format("{:g}", setting.whole != nullptr ? *setting.whole : *setting.weight);
    record.error(Field::value, std::move(reason), with_default(ask_for_number(setting.unit), usual));
  };
  const auto number = parse_amount(text);
  if (!number)
    return refuse(text.starts_with('-') && parse_amount(text.substr(1)) ? tr("is negative")
                                                                        : tr("is not a number"));
  if (*number < range.least) return refuse(tr("is too small"));
  if (*number > range.most) return refuse(tr("is too large"));
  if (setting.whole == nullptr) {
    *setting.weight = *number;
  } else if (const int whole = static_cast<int>(*number); whole == *number) {
    *setting.whole = whole;
  } else {
    refuse(tr("is not a whole number"));
  }
}

std::string setting_time(int minute) { return format_time(static_cast<Minute>(minute)); }

void read_clock_setting(const Record& record, const Setting& setting) {
  const bool evening = setting.unit == Setting::Unit::evening;
  // A lunch at "2:00" or an evening at "8:00" is surely after noon, but that would be a guess.
  const int unclear_before = evening ? 13 * 60 : setting.unit == Setting::Unit::midday ? 7 * 60 : 0;
  const auto clock = parse_clock(record.text(Field::value));
  if (!clock || (clock->half == ClockReading::Half::open && clock->minute < unclear_before)) {
    return record.error(Field::value, tr("is not a clear time of day"),
                        with_default(tr("Write it like 14:00 or 2 pm"), setting_time(*setting.whole)));
  }
  *setting.whole = evening && clock->minute == 0 ? minutes_in_day : clock->minute;
}

std::optional<Style> parse_style(std::string_view text) {
  for (const Style style : {Style::balanced, Style::compact})
    if (equal_in_any_case(text, style_name(style))) return style;
  return std::nullopt;
}

/// Whether a cohort takes every section.
std::optional<bool> parse_taking(std::string_view text) {
  const auto place = place_in("one section; every section", plain_words(text));
  return place ? std::optional(*place != 0) : std::nullopt;
}

void read_setting(const Record& record, const Setting& setting, Semester& semester, bool& takes_all) {
  if (record.required(Field::value).empty()) return;
  if (setting.unit == Setting::Unit::style) {
    semester.style = record.value(Field::value, parse_style, [] {
      return CellFault{tr("is no style"), tr("Write balanced or compact")};
    });
  } else if (setting.unit == Setting::Unit::taking) {
    const auto fault = [] {
      return CellFault{tr("is neither choice"), tr("Write one section or every section")};
    };
    takes_all = record.value(Field::value, parse_taking, +fault).value_or(false);
  } else if (setting.unit >= Setting::Unit::morning) {
    read_clock_setting(record, setting);
  } else {
    read_number_setting(record, setting);
  }
}

/// Blames the last row that sets one of `values`, unless one of those rows is at fault already.
void refuse_together(const Settings& settings, std::initializer_list<const int*> values, Text reason,
                     Text fix) {
  const Record* last = nullptr;
  for (const Setting& setting : settings) {
    if (!setting.record || std::find(values.begin(), values.end(), setting.whole) == values.end()) continue;
    if (setting.refused) return;
    if (last == nullptr || last->number() < setting.record->number()) last = &*setting.record;
  }
  if (last != nullptr) last->error(Field::value, std::move(reason), std::move(fix));
}

void check_setting_hours(const Settings& settings, const StrainWeights& strain) {
  if (strain.lunch_to - strain.lunch_from < strain.lunch) {
    refuse_together(settings, {&strain.lunch, &strain.lunch_from, &strain.lunch_to},
                    tr("leaves no room for a lunch of {} minutes from {} to {}", strain.lunch,
                       setting_time(strain.lunch_from), setting_time(strain.lunch_to)),
                    tr(R"(Make "lunch from" earlier, "lunch to" later, or "lunch in minutes" smaller)"));
  }
  if (strain.day_to <= strain.day_from) {
    refuse_together(
        settings, {&strain.day_from, &strain.day_to},
        tr("leaves no daytime from {} to {}", setting_time(strain.day_from), setting_time(strain.day_to)),
        tr(R"(Make "daytime from" earlier than "daytime to")"));
  }
  if (strain.night_from <= strain.night_to) {
    refuse_together(
        settings, {&strain.night_from, &strain.night_to},
        tr("makes a night from {} to {}, which does not span midnight", setting_time(strain.night_from),
           setting_time(strain.night_to)),
        tr(R"(Put "night from" in the evening, at 24:00 at the latest, and "night to" in the morning)"));
  }
}

}  // namespace

void SemesterBuilder::add_settings(const Sheet& sheet) {
  Settings settings = settings_of(semester_);
  for (const std::size_t row : sheet.rows()) {
    const Record record(sheet, row, problems_);
    const std::string_view name = record.required(Field::setting);
    if (name.empty()) continue;
    const auto setting = std::find_if(settings.begin(), settings.end(),
                                      [&](const Setting& known) { return is_setting(name, known); });
    if (setting == settings.end()) {
      record.error(Field::setting, tr("is not a setting"), suggest_setting(name, settings));
    } else if (const std::optional<Record>& first = setting->record) {
      record.error(Field::setting, tr("is already set in row {}", first->number()),
                   tr("Keep only one of the rows"));
    } else {
      const std::size_t errors = problems_.errors.size();
      read_setting(record, *setting, semester_, cohorts_take_all_);
      setting->record = record;
      setting->refused = problems_.errors.size() != errors;
    }
  }
  check_setting_hours(settings, semester_.strain);
}

}  // namespace horario::detail
