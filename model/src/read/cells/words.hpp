// The words of a heading or a cell, to be asked what they mention.
#pragma once

#include <string>
#include <string_view>

#include "base/strings.hpp"

namespace horario::detail {

class Words {
 public:
  /// `MeetingDays`, `meeting_days` and `Meeting Days` are the same two words. `Days2` is two, and `#` is
  /// "number".
  explicit Words(std::string_view text);

  /// `patterns` are words with spaces between, in which `_` is a space and `*` at either end any letters.
  [[nodiscard]] bool has(std::string_view patterns) const;
  /// Whether each of its words matches one.
  [[nodiscard]] bool only(std::string_view patterns) const;
  [[nodiscard]] bool has_digit() const { return text_.find_first_of("0123456789") != std::string::npos; }
  /// They borrow from this.
  [[nodiscard]] Items list() const { return split_list(text_, " "); }

 private:
  std::string text_;  ///< With a space before and after each word.
};

}  // namespace horario::detail
