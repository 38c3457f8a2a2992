#include "read/cells/meeting_text.hpp"

#include <algorithm>

#include "base/describe.hpp"
#include "read/cells/words.hpp"

namespace horario::detail {
namespace {

struct Token {
  enum class Kind : std::uint8_t { days, span, dates, room, weeks };
  Kind kind;
  CellPart part;  ///< Its member of that kind is filled in.
};
using Tokens = boost::container::small_vector<Token, 8>;

bool is_word_byte(char c) { return is_letter(c) || is_digit(c); }

/// `307-1` in a room's name is no span.
std::optional<ClockSpan> take_clear_span(std::string_view& text, bool after_days) {
  std::string_view rest = text;
  const auto span = take_span(rest);
  if (!span) return std::nullopt;
  const auto written = text.substr(0, text.size() - rest.size());
  const auto digits = std::count_if(written.begin(), written.end(), is_digit);
  if (written.find_first_of(":hH") == written.npos && span->end.half != ClockReading::Half::marked &&
      !after_days && digits != 8)
    return std::nullopt;
  text = rest;
  return span;
}

/// Whether a line plainly goes on in the next.
bool is_wrapped(std::string_view line) {
  const auto last = line.substr(line.rfind(' ') + 1);
  return (last.size() > 1 && last.ends_with('-')) || place_in("e; y; and; sala; room; quinzenal", last);
}

class Tokenizer {
 public:
  explicit Tokenizer(DayColumn& days) : days_(days) {}

  /// Empty if a time is left over.
  Tokens split(std::string_view text) && {
    piped_ = text.find('|') != text.npos;
    std::size_t start = 0;
    for (std::size_t at = 0; at <= text.size(); ++at) {
      const std::string_view before = text.substr(start, at - start);
      if (at == text.size() || std::string_view("|;,\n()[]").find(text[at]) != text.npos) {
        // A room between bars may hold commas and brackets.
        if (at != text.size() && piped_ && text[at] != '|' && text[at] != '\n' && !trim(before).empty() &&
            !days_.could_be(trim(before)))
          continue;
        if (at != text.size() && text[at] == '\n' && is_wrapped(trim(before))) continue;
        add_words(before, start != 0 && text[start - 1] == '(');
        start = at + 1;
        continue;
      }
      const bool starts_word = at == start || !is_word_byte(text[at - 1]);
      if (!is_word_byte(text[at]) || !(starts_word || (is_digit(text[at]) && !is_digit(text[at - 1]))))
        continue;
      std::string_view rest = text.substr(at);
      Token token{Token::Kind::dates, {}};
      if (const auto dates = starts_word ? take_dates(rest) : std::nullopt) {
        token.part.dates = *dates;
      } else if (const auto span = is_digit(text[at]) ? take_clear_span(rest, days_.could_be(trim(before)))
                                                      : std::nullopt) {
        token = {Token::Kind::span, {{}, *span}};
      } else {
        continue;
      }
      add_words(before, false);
      tokens_.push_back(token);
      start = text.size() - rest.size();
      at = start - 1;
    }
    return spoilt_ ? Tokens() : std::move(tokens_);
  }

 private:
  /// Days may stand at either end of other words, as in `Hall 3 Thu`.
  void add_words(std::string_view text, bool bracketed) {
    while (!(text = trim(text)).empty() && std::string_view("-:/@").find(text.front()) != text.npos)
      text.remove_prefix(1);
    while (!(text = trim(text)).empty() && std::string_view("-:/@").find(text.back()) != text.npos)
      text.remove_suffix(1);
    if (text.empty()) return;
    if (days_.could_be(text)) return tokens_.push_back({Token::Kind::days, {text, {}}});
    const bool after_days = !tokens_.empty() && tokens_.back().kind == Token::Kind::days;
    for (auto space = text.find(' '); !piped_ && !bracketed && space != text.npos;
         space = text.find(' ', space + 1)) {
      // A lone letter is more often part of a room's name.
      if (const auto tail = trim(text.substr(space)); tail.size() > 1 && days_.could_be(tail)) {
        add_remark(trim(text.substr(0, space)), false);
        return tokens_.push_back({Token::Kind::days, {tail, {}}});
      }
    }
    for (auto space = text.rfind(' '); !piped_ && !bracketed && space != text.npos;
         space = text.rfind(' ', space - 1)) {
      const bool wanted = !after_days && std::none_of(tokens_.begin(), tokens_.end(), [](const Token& t) {
        return t.kind == Token::Kind::days;
      });
      if (const auto head = trim(text.substr(0, space)); wanted && days_.could_be(head)) {
        tokens_.push_back({Token::Kind::days, {head, {}}});
        return add_remark(trim(text.substr(space)), false);
      }
    }
    add_remark(text, bracketed && after_days);
  }

  void add_remark(std::string_view text, bool of_day) {
    for (std::size_t at = 1; at + 2 < text.size(); ++at)
      spoilt_ = spoilt_ || (text[at] == ':' && is_digit(text[at - 1]) && is_digit(text[at + 1]) &&
                            is_digit(text[at + 2]));
    const Words words(text);
    Token token{Token::Kind::weeks, {}};
    if (words.has("quinzenal_i odd impar impares impaire*")) {
      token.part.weeks = odd_weeks;
    } else if (words.has("quinzenal_ii even par pares paire*")) {
      token.part.weeks = ~odd_weeks;
    } else if (words.has("room rm sala salle aula salon hall auditori*") ||
               ((words.has_digit() || piped_) && !words.has("week* semana* lec* lab* dis* tut*"))) {
      token.kind = Token::Kind::room;
      token.part.room = text;
      token.part.room_of_day = of_day;
    } else {
      return;
    }
    tokens_.push_back(token);
  }

  DayColumn& days_;
  Tokens tokens_;
  bool piped_ = false;
  bool spoilt_ = false;
};

/// A kind of token that comes before the first span belongs to the span after it, and otherwise to the one
/// before.
void add_parts(const Tokens& tokens, CellParts& parts) {
  using Kind = Token::Kind;
  const auto is_span = [](const Token& token) { return token.kind == Kind::span; };
  const auto first_span = std::find_if(tokens.begin(), tokens.end(), is_span);
  for (auto from = tokens.begin(), span = first_span; span != tokens.end();) {
    const auto next = std::find_if(span + 1, tokens.end(), is_span);
    const auto each = [&](Kind kind, auto visit) {
      const bool leads =
          std::any_of(tokens.begin(), first_span, [&](const Token& t) { return t.kind == kind; });
      for (auto token = leads ? from : span; token != (leads ? span : next); ++token)
        if (token->kind == kind) visit(token);
    };
    CellPart part = span->part;
    each(Kind::dates, [&](auto token) { part.dates = token->part.dates; });
    each(Kind::weeks, [&](auto token) { part.weeks = token->part.weeks; });
    each(Kind::room, [&](auto token) { part.room = token->part.room; });
    const std::size_t before = parts.size();
    each(Kind::days, [&](auto token) {
      CellPart& added = parts.emplace_back(part);
      added.days = token->part.days;
      if (++token != tokens.end() && token->part.room_of_day) {
        added.room = token->part.room;
        added.room_of_day = true;
      }
    });
    if (parts.size() == before) {
      // In `Mon 9:00-10:00, 14:00-15:00` the days hold on.
      if (span != first_span) part.days = parts.back().days;
      parts.push_back(part);
    }
    from = span + 1;
    span = next;
  }
}

}  // namespace

CellParts split_schedule_cell(std::string_view text) {
  const auto strip = [](std::string_view part) {
    return trim(part.substr(std::min(part.find_first_not_of(" \t\r\n,;/|()"), part.size())));
  };
  CellParts parts;
  while (true) {
    const auto lead = text.substr(0, text.find_first_of("0123456789"));
    if (lead.size() == text.size()) break;
    text.remove_prefix(lead.size());
    const auto span = take_span(text);
    if (!span) return {};
    parts.push_back({strip(lead), *span});
  }
  if (parts.empty() || strip(text).empty()) return parts;
  if (!parts.front().days.empty()) return {};
  for (std::size_t i = 0; i < parts.size(); ++i)
    parts[i].days = i + 1 < parts.size() ? parts[i + 1].days : strip(text);
  return parts;
}

CellParts split_export_cell(std::string_view text, DayColumn& days) {
  constexpr std::size_t longest = 2'000;
  CellParts plain = split_schedule_cell(text);
  const auto is_clear = [&](const CellPart& part) {
    return part.days.empty() ? plain.front().days.empty() : days.could_be(part.days);
  };
  if ((!plain.empty() && std::all_of(plain.begin(), plain.end(), is_clear)) || text.size() > longest)
    return plain;
  CellParts parts;
  add_parts(Tokenizer(days).split(text), parts);
  // Rather than no days, report those that could not be read.
  return !plain.empty() && (parts.empty() || parts.front().days.empty()) && !plain.front().days.empty()
             ? plain
             : parts;
}

}  // namespace horario::detail
