// Writes .xlsx files through libxlsxwriter.
#pragma once

#include <xlsxwriter.h>

#include <horario/model/language.hpp>
#include <string>
#include <string_view>

#include "base/table.hpp"
#include "write/files/temporary_file.hpp"

/// A function of libxlsxwriter. The library brings OpenSSL with it, so it is loaded at first use and not at
/// every start.
#define HORARIO_XLSX(name)                                                                     \
  ([] {                                                                                        \
    static const auto found = reinterpret_cast<decltype(&(name))>(xlsxwriter_function(#name)); \
    return found;                                                                              \
  }())

namespace horario::detail {

/// Throws InputError if the library is not installed.
[[nodiscard]] void* xlsxwriter_function(const char* name);

/// Throws InputError unless the library and a folder for its temporary files are there.
void check_workbook_tools();

/// Whether `text` is short enough for a cell.
[[nodiscard]] bool fits_in_cell(std::string_view text);

/// Failures throw InputError.
class WorkbookWriter {
 public:
  explicit WorkbookWriter(Language language);
  WorkbookWriter(const WorkbookWriter&) = delete;
  WorkbookWriter& operator=(const WorkbookWriter&) = delete;
  ~WorkbookWriter();

  /// That of the words which Horario itself puts in it.
  [[nodiscard]] const Language& language() const { return language_; }

  /// Excel allows a name 31 characters.
  [[nodiscard]] lxw_worksheet* add_sheet(const Text& name);
  [[nodiscard]] lxw_format* add_format();
  /// Bold white on dark blue.
  [[nodiscard]] lxw_format* add_heading_format();
  /// A sheet with a header row that stays in view. A text that does not fit in its cell is refused.
  void add_list(const Text& name, const Table& table);
  /// The bytes of the file, which are checked to be whole; called once.
  [[nodiscard]] std::string finish();

 private:
  Language language_;
  TemporaryFile file_;  ///< The library writes only to a named file.
  lxw_workbook* book_;
};

/// Always as a string, never as a number or a formula. A text that does not fit is cut short.
void write_text_cell(lxw_worksheet* sheet, std::size_t row, std::size_t column, std::string_view text,
                     lxw_format* format);

}  // namespace horario::detail
