#include "read/decode/worksheet.hpp"

#include <charconv>
#include <cmath>

#include "base/limits.hpp"
#include "base/strings.hpp"
#include "read/decode/cell_grid.hpp"
#include "read/decode/column_uses.hpp"
#include "read/decode/rich_text.hpp"
#include "read/decode/shown_time.hpp"

namespace horario::detail {
namespace {

CellPlace checked_place(std::size_t row, std::size_t column) {
  if (row - 1 >= limits::rows || column >= limits::columns)
    throw Unreadable{tr("is a damaged workbook (a cell lies off the sheet)")};
  return {static_cast<Row>(row), static_cast<std::uint32_t>(column)};
}

/// `AB12`
CellPlace parse_place(std::string_view name) {
  std::size_t column = 0;
  for (; !name.empty() && name[0] >= 'A' && name[0] <= 'Z' && column <= limits::columns;
       name.remove_prefix(1))
    column = column * 26 + static_cast<std::size_t>(name[0] - 'A' + 1);
  return checked_place(parse_index(name).value_or(0), column - 1);
}

std::string column_letters(std::uint32_t column) {
  std::string letters;
  for (++column; column != 0; column = (column - 1) / 26)
    letters.insert(letters.begin(), static_cast<char>('A' + (column - 1) % 26));
  return letters;
}

class WorksheetReader {
 public:
  WorksheetReader(const SharedParts& shared, const Text& file, Problems& problems)
      : shared_(shared), file_(file), problems_(problems) {}

  Table read(const Pieces& xml) {
    walk_xml(xml, {[&](const Tag& tag) { open(tag); }, [&](std::string_view tag) { close(tag); },
                   [&](std::string_view text) {
                     if (in_value_) value_ += text;
                     inline_.add(text);
                   }});
    return grid_.to_table();
  }

 private:
  void open(const Tag& tag) {
    if (tag.name == "c") {
      open_cell(tag);
    } else if (tag.name == "v") {
      in_value_ = has_value_ = true;
    } else if (tag.name == "f") {
      has_formula_ = true;
    } else if (tag.name == "row") {
      next_ = checked_place(parse_index(tag["r"]).value_or(next_.row + 1), 0);
    } else if (tag.name == "mergeCell") {
      const auto range = tag["ref"];
      const auto colon = range.find(':');
      grid_.merge(parse_place(range.substr(0, colon)), parse_place(range.substr(colon + 1)));
    } else {
      inline_.open(tag.name);
    }
  }

  void open_cell(const Tag& tag) {
    place_ = tag["r"].empty() ? checked_place(next_.row, next_.column) : parse_place(tag["r"]);
    next_ = {place_.row, place_.column + 1};
    type_ = tag["t"];
    style_ = parse_index(tag["s"]).value_or(0);
    value_.clear();
    has_value_ = has_formula_ = false;
  }

  void close(std::string_view tag) {
    in_value_ = false;
    inline_.close(tag);
    if (tag != "c") return;
    const std::string text = cell_text();
    columns_.hear(place_, text);
    grid_.put(place_, text);
  }

  /// Programs that cannot calculate leave no value, or leave 0 and ask the spreadsheet to calculate on
  /// opening.
  [[nodiscard]] bool was_never_calculated() const {
    if (!has_formula_) return false;
    if (!has_value_ || (value_.empty() && type_ != "str")) return true;
    return shared_.calculates_on_load && value_ == "0" && (type_.empty() || type_ == "n");
  }

  std::string cell_text() {
    if (type_ == "inlineStr" && !has_value_) return string_text(inline_.take());
    if (was_never_calculated()) {
      return refuse("", tr("holds a formula that was never calculated"),
                    tr("Open the workbook in a spreadsheet, recalculate it and save it again"));
    }
    if (value_.empty()) return {};
    if (type_ == "s") {
      const auto index = parse_index(trim(value_));
      if (!index || *index >= shared_.strings.size())
        throw Unreadable{tr("is a damaged workbook (a cell's text is missing)")};
      return string_text(shared_.strings[*index]);
    }
    if (type_ == "e")
      return refuse(value_, tr("is the error of a formula"), tr("Mend the formula, or type the value"));
    if (type_ == "b") return value_ == "0" || value_ == "false" ? "FALSE" : "TRUE";
    if (type_ == "d") return iso_text();
    return type_.empty() || type_ == "n" ? number_text() : string_text(unescape_cell(value_));
  }

  [[nodiscard]] const NumberFormat& format() const {
    static const NumberFormat general;
    return style_ < shared_.formats.size() ? shared_.formats[style_] : general;
  }

  std::string string_text(std::string text) {
    return text_in_column(std::move(text), format(), columns_.use_at(place_));
  }

  /// Null unless the cell is formatted as a date or a time.
  [[nodiscard]] const FormatSection* time_section(double days) const {
    const FormatSection* section = format().section_for(days).section;
    return section != nullptr && section->kind != FormatSection::Kind::number ? section : nullptr;
  }

  std::string iso_text() {
    const auto moment = parse_iso_moment(trim(value_));
    if (!moment) return value_;
    if (const auto* section = time_section(static_cast<double>(moment->seconds) / 86'400))
      return moment_text(*moment, *section);
    return moment_text(*moment, *NumberFormat(format_showing(*moment)).section_for(0).section);
  }

  std::string number_text() {
    const auto digits = trim(value_);
    double number = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), number);
    if (error != std::errc{} || end != digits.data() + digits.size() || !std::isfinite(number)) return value_;
    const auto* section = time_section(number);
    if (const auto moment = moment_of(number, shared_.dates_from_1904); moment && section != nullptr)
      return moment_text(*moment, *section);
    return number_in_column(number, format(), columns_.use_at(place_));
  }

  std::string moment_text(SheetTime moment, const FormatSection& section) {
    const ColumnUse use = columns_.use_at(place_);
    if (const auto day = shown_weekday(moment, section); day && use.kind == ColumnUse::Kind::days)
      return *day;
    std::string text = shown_moment(moment, section);
    if (!is_date(moment, section)) return time_in_column(std::move(text), use);
    if (!use.refuses_dates) return text;
    return refuse(text, tr("is a date: a spreadsheet makes one of anything like 1-8"),
                  tr("Format the column as Text, and type the value again"));
  }

  std::string refuse(const std::string& value, Text reason, Text fix) {
    if (++errors_ <= limits::errors_in_sheet)
      problems_.errors.push_back(problem_at(file_, place_.row, column_letters(place_.column), value,
                                            std::move(reason), std::move(fix)));
    return {};
  }

  const SharedParts& shared_;
  const Text& file_;
  Problems& problems_;
  std::size_t errors_ = 0;
  CellGrid grid_;
  ColumnUses columns_;
  CellPlace next_;  ///< Where a cell goes that does not say.

  // The cell being read.
  CellPlace place_;
  std::string type_;
  std::size_t style_ = 0;
  std::string value_;
  RichText inline_;
  bool in_value_ = false;
  bool has_value_ = false;
  bool has_formula_ = false;
};

}  // namespace

Table read_worksheet(const Pieces& xml, const SharedParts& shared, const Text& file, Problems& problems) {
  return WorksheetReader(shared, file, problems).read(xml);
}

}  // namespace horario::detail
