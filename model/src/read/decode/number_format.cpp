#include "read/decode/number_format.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include "base/strings.hpp"
#include "read/cells/scan.hpp"

namespace horario::detail {
namespace {

/// What lies between the first character of `code` and `closer`.
std::string_view take_enclosed(std::string_view& code, char closer) {
  const auto inside = code.substr(1, code.find(closer, 1) - 1);
  code.remove_prefix(std::min(inside.size() + 2, code.size()));
  return inside;
}

void add_literal(FormatSection& section, std::string_view text) {
  for (const char c : text) section.pieces.push_back({c, true});
}

char small_letter(char c) { return is_letter(c) ? static_cast<char>(c | ' ') : c; }

/// `[h]`, `[<100]` or `[$€-407]`. Colours and the rest change no text.
void read_bracket(FormatSection& section, std::string_view inside) {
  if (inside.empty()) return;
  if (inside.find_first_not_of("hHmMsS") == std::string_view::npos) {
    section.elapsed = small_letter(inside[0]);
    section.pieces.insert(section.pieces.end(), inside.size(), {section.elapsed, false});
  } else if (inside[0] == '$') {
    add_literal(section, inside.substr(1, inside.find('-') - 1));
  } else if (const auto signs = inside.substr(0, inside.find_first_not_of("<=>")); !signs.empty()) {
    const auto has = [&](char sign) { return signs.find(sign) != std::string_view::npos; };
    section.condition = FormatSection::Condition{has('<'), has('='), has('>'), 0};
    const auto bound = trim(inside.substr(signs.size()));
    std::from_chars(bound.data(), bound.data() + bound.size(), section.condition->bound);
  }
}

FormatSection::Kind kind_of_section(const FormatSection& section) {
  using Kind = FormatSection::Kind;
  if (section.count('d') + section.count('y') != 0) return Kind::date;
  if (section.count('h') + section.count('s') != 0 || section.elapsed != 0) return Kind::time;
  return section.count('m') != 0 ? Kind::date : Kind::number;
}

/// Leaves the semicolon.
FormatSection take_section(std::string_view& code) {
  FormatSection section;
  while (!code.empty() && code[0] != ';') {
    const char c = small_letter(code[0]);
    if (c == '"') {
      add_literal(section, take_enclosed(code, '"'));
    } else if (c == '[') {
      read_bracket(section, take_enclosed(code, ']'));
    } else if (c == '\\' || c == '_' || c == '*') {  // The last two only leave room.
      code.remove_prefix(1);
      const auto next = code.substr(0, code.empty() ? 0 : first_character(code).size);
      if (c == '\\') add_literal(section, next);
      code.remove_prefix(next.size());
    } else if (take_one_of(code, {"general"})) {
      section.pieces.push_back({'@', false});
    } else if (take_one_of(code, {"am/pm", "a/p", "上午/下午"})) {
      section.twelve_hours = true;
    } else if (take_one_of(code, {"e+", "e-"})) {
      section.pieces.push_back({'e', false});
    } else {
      const bool symbol = std::string_view("0#?.,%/@dyhms").find(c) != std::string_view::npos;
      section.for_text = section.for_text || c == '@';
      section.pieces.push_back({symbol ? c : code[0], !symbol});
      code.remove_prefix(1);
    }
  }
  section.kind = kind_of_section(section);
  return section;
}

bool meets_condition(double value, const FormatSection::Condition& condition) {
  return value < condition.bound   ? condition.less
         : value > condition.bound ? condition.greater
                                   : condition.equal;
}

}  // namespace

std::size_t FormatSection::count(char symbol) const {
  std::size_t found = 0;
  for (const auto [code, literal] : pieces) found += !literal && code == symbol ? 1 : 0;
  return found;
}

std::string FormatSection::literals() const {
  std::string text;
  for (const auto [code, literal] : pieces) text.append(literal ? 1 : 0, code);
  return text;
}

NumberFormat::NumberFormat(std::string_view code) {
  constexpr std::size_t longest_code = 1024;  // Excel's 255 characters, in bytes.
  constexpr std::size_t most_sections = 4;
  if (code.empty() || code.size() > longest_code || equal_in_any_case(code, "general") || code == "@") return;
  Sections sections;
  auto& numbers = sections.numbers;
  do {
    numbers.push_back(take_section(code));
  } while (numbers.size() < most_sections && take_one_of(code, {";"}));
  if (numbers.size() == most_sections || numbers.back().for_text) {
    sections.text = numbers.back();
    if (numbers.size() > 1) numbers.pop_back();
  }
  sections_ = std::make_shared<const Sections>(std::move(sections));
}

NumberFormat::Choice NumberFormat::section_for(double value) const {
  if (!sections_) return {};
  const auto& numbers = sections_->numbers;
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    auto condition = numbers[i].condition;
    // Without conditions the sections are for positive numbers, negative ones and 0, and the last takes the
    // rest.
    const bool last = i + 1 == numbers.size();
    if (!condition && !last) condition = FormatSection::Condition{i == 1, numbers.size() == 2, i == 0, 0};
    if (condition && !meets_condition(value, *condition)) continue;
    const bool only_negative =
        condition ? !condition->greater && condition->bound <= 0 : i == 1 && !numbers[0].condition;
    return {&numbers[i], value < 0 && !only_negative};
  }
  return {};
}

const FormatSection* NumberFormat::text_section() const {
  return sections_ && sections_->text ? &*sections_->text : nullptr;
}

std::string_view built_in_format(std::size_t id) {
  // Currencies vary with the reader's country, so they go without their sign.
  constexpr std::array<std::string_view, 14> numbers{
      "", "0", "0.00", "#,##0", "#,##0.00", "#,##0", "#,##0", "#,##0.00", "#,##0.00", "0%", "0.00%"};
  if (id < numbers.size()) return numbers[id];
  switch (id) {
    case 18:
      return "h:mm AM/PM";
    case 19:
      return "h:mm:ss AM/PM";
    case 20:
    case 32:
      return "h:mm";
    case 21:
    case 33:
      return "h:mm:ss";
    case 22:
      return "m/d/yy h:mm";
    case 37:
    case 38:
    case 41:
    case 42:
      return "#,##0;(#,##0)";
    case 39:
    case 40:
    case 43:
    case 44:
      return "#,##0.00;(#,##0.00)";
    case 45:
    case 47:
      return "mm:ss";
    case 46:
      return "[h]:mm:ss";
    default:
      return id <= 17 || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? "m/d/yy" : "";
  }
}

}  // namespace horario::detail
