// A spreadsheet's number format, taken apart.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace horario::detail {

/// What stands between two semicolons.
struct FormatSection {
  enum class Kind : std::uint8_t { number, time, date };
  struct Piece {
    char
        code;  ///< Unless literal: one of `0#?.,%/dyhms`, `e` for an exponent, or `@` for the value as it is.
    bool literal;
  };
  struct Condition {
    bool less, equal, greater;
    double bound;
  };

  Kind kind = Kind::number;
  std::vector<Piece> pieces;
  std::optional<Condition> condition;
  char elapsed = 0;  ///< The unit in brackets, as in `[h]:mm`.
  bool twelve_hours = false;
  bool for_text = false;  ///< It has an `@`, and not just `General`.

  [[nodiscard]] std::size_t count(char symbol) const;
  [[nodiscard]] std::string literals() const;
};

/// Cheap to copy, since many styles share one. By default it is General.
class NumberFormat {
 public:
  NumberFormat() = default;
  explicit NumberFormat(std::string_view code);

  struct Choice {
    const FormatSection* section = nullptr;  ///< Null for General.
    bool minus = false;                      ///< Whether a sign goes before what the section shows.
  };

  [[nodiscard]] Choice section_for(double value) const;
  /// Null if text is shown as it is.
  [[nodiscard]] const FormatSection* text_section() const;

 private:
  struct Sections {
    std::vector<FormatSection> numbers;
    std::optional<FormatSection> text;
  };

  std::shared_ptr<const Sections> sections_;
};

/// The code of a format that a workbook names only by its id.
[[nodiscard]] std::string_view built_in_format(std::size_t id);

}  // namespace horario::detail
