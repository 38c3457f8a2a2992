#include "write/workbook/workbook_writer.hpp"

#include <dlfcn.h>

#include <algorithm>
#include <cctype>
#include <filesystem>
#include <horario/model/detail/problem.hpp>
#include <utility>

#include "base/strings.hpp"
#include "base/valid_utf8.hpp"
#include "write/files/file_access.hpp"
#include "write/files/output_files.hpp"
#include "write/workbook/whole_workbook.hpp"

namespace horario::detail {
namespace {

/// A workbook spells a character as _x0041_, so text that looks like that has its underscore spelt so too.
std::string escape_for_cell(std::string_view text) {
  const auto is_hex = [](unsigned char c) { return std::isxdigit(c) != 0; };
  std::string escaped;
  for (; !text.empty(); text.remove_prefix(1)) {
    if (text.starts_with("\xEF\xBF\xBE") || text.starts_with("\xEF\xBF\xBF")) {
      escaped += text[2] == '\xBE' ? "_xFFFE_" : "_xFFFF_";
      text.remove_prefix(2);
    } else if (text.size() > 6 && text.starts_with("_x") && std::all_of(&text[2], &text[6], is_hex)) {
      escaped += "_x005F_";
    } else {
      escaped += text.front() == '\0' ? std::string_view("_x0000_") : text.substr(0, 1);
    }
  }
  return valid_utf8(escaped);
}

constexpr std::size_t most_in_cell = 32'767;  // Characters.
/// An escape takes seven characters.
constexpr std::size_t bytes_that_always_fit = most_in_cell / 7;

[[noreturn]] void refuse_cell(std::size_t row, std::size_t column) {
  refuse("",
         tr("row {}, column {} does not fit in a workbook, whose cells hold 32,767 characters", row + 1,
            column + 1),
         tr("Shorten it, or write .csv"));
}

[[noreturn]] void refuse_temporary_folder() {
  refuse("", tr("a workbook could not be made, since its temporary files could not be written"),
         tr("Free some space in /tmp and in the folder that TMPDIR names, check their permissions, or write "
            ".csv"));
}

std::filesystem::path temporary_folder() {
  std::error_code error;
  std::filesystem::path folder = std::filesystem::temp_directory_path(error);
  if (error || !may_add_files_to(folder)) refuse_temporary_folder();
  return folder;
}

TemporaryFile new_workbook_file() {
  using std::filesystem::perms;
  try {
    return {temporary_folder(), perms::owner_read | perms::owner_write};
  } catch (const std::system_error&) {
    refuse_temporary_folder();
  }
}

/// Escapes only make a text longer. A carriage return is not counted, since a reader of XML may drop it.
std::size_t shared_text_bytes(const lxw_workbook& book) {
  std::size_t bytes = 0;
  const sst_element* element = nullptr;
  STAILQ_FOREACH(element, book.sst->order_list, sst_order_pointers) {
    const std::string_view text = element->string;
    bytes += text.size() - static_cast<std::size_t>(std::ranges::count(text, '\r'));
  }
  return bytes;
}

}  // namespace

void* xlsxwriter_function(const char* name) {
  constexpr const char* library_file = "libxlsxwriter.so." LXW_SOVERSION;
  void* library = dlopen(library_file, RTLD_LAZY);
  void* function = library != nullptr ? dlsym(library, name) : nullptr;
  if (function == nullptr) {
    refuse("", tr("writing a workbook needs {}, which could not be loaded", library_file),
           tr("Install the package {}, or write .csv", "libxlsxwriter" LXW_SOVERSION));
  }
  return function;
}

void check_workbook_tools() {
  static_cast<void>(HORARIO_XLSX(workbook_new));
  static_cast<void>(temporary_folder());
}

bool fits_in_cell(std::string_view text) {
  if (text.size() <= bytes_that_always_fit) return true;
  const auto starts_character = [](char byte) { return (byte & 0xc0) != 0x80; };
  return std::cmp_less_equal(std::ranges::count_if(escape_for_cell(text), starts_character), most_in_cell);
}

WorkbookWriter::WorkbookWriter(Language language)
    : language_(std::move(language)),
      file_(new_workbook_file()),
      book_(HORARIO_XLSX(workbook_new)(file_.path().c_str())) {
  if (book_ == nullptr) throw std::bad_alloc();
  lxw_doc_properties properties{};
  properties.created = 946684800;  // A fixed date, so that the same timetable gives the same bytes.
  HORARIO_XLSX(workbook_set_properties)(book_, &properties);
}

WorkbookWriter::~WorkbookWriter() {
  if (book_ != nullptr) HORARIO_XLSX(lxw_workbook_free)(book_);
}

lxw_worksheet* WorkbookWriter::add_sheet(const Text& name) {
  lxw_worksheet* sheet = HORARIO_XLSX(workbook_add_worksheet)(book_, name.in(language_).c_str());
  if (sheet == nullptr) throw std::bad_alloc();
  HORARIO_XLSX(worksheet_fit_to_pages)(sheet, 1, 0);
  HORARIO_XLSX(worksheet_set_margins)(sheet, 0.4, 0.4, 0.4, 0.4);
  return sheet;
}

lxw_format* WorkbookWriter::add_format() { return HORARIO_XLSX(workbook_add_format)(book_); }

lxw_format* WorkbookWriter::add_heading_format() {
  lxw_format* format = add_format();
  HORARIO_XLSX(format_set_bold)(format);
  HORARIO_XLSX(format_set_font_color)(format, LXW_COLOR_WHITE);
  HORARIO_XLSX(format_set_bg_color)(format, 0x24405E);
  return format;
}

void WorkbookWriter::add_list(const Text& name, const Table& table) {
  constexpr std::size_t widest_column = 110;
  lxw_worksheet* sheet = add_sheet(name);
  lxw_format* heading = add_heading_format();
  // The text format keeps what is typed later, such as 01 or 1-8, from becoming a number or a date.
  lxw_format* text = add_format();
  HORARIO_XLSX(format_set_num_format)(text, "@");
  for (std::size_t column = 0; column < table.width(0); ++column) {
    std::size_t width = 4;
    for (std::size_t row = 0; row < table.rows(); ++row) {
      if (!fits_in_cell(table.at(row, column))) refuse_cell(row, column);
      write_text_cell(sheet, row, column, table.at(row, column), row == 0 ? heading : text);
      width = std::clamp(shown_width(table.at(row, column)), width, widest_column);
    }
    const auto place = static_cast<lxw_col_t>(column);
    HORARIO_XLSX(worksheet_set_column)(sheet, place, place, static_cast<double>(width + 4), text);
  }
  HORARIO_XLSX(worksheet_freeze_panes)(sheet, 1, 0);
  HORARIO_XLSX(worksheet_repeat_rows)(sheet, 0, 0);
  if (table.width(0) > 1) {
    HORARIO_XLSX(worksheet_autofilter)
    (sheet, 0, 0, static_cast<lxw_row_t>(table.rows() - 1), static_cast<lxw_col_t>(table.width(0) - 1));
  }
}

std::string WorkbookWriter::finish() {
  const std::size_t text_bytes = shared_text_bytes(*book_);
  const bool closed = HORARIO_XLSX(workbook_close)(std::exchange(book_, nullptr)) == LXW_NO_ERROR;
  std::optional<std::string> bytes = file_content(file_.path());
  if (!closed || !bytes || !is_whole_workbook(*bytes, text_bytes)) refuse_temporary_folder();
  return std::move(*bytes);
}

void write_text_cell(lxw_worksheet* sheet, std::size_t row, std::size_t column, std::string_view text,
                     lxw_format* format) {
  const std::string cell = fits_in_cell(text)
                               ? escape_for_cell(text)
                               : escape_for_cell(first_bytes(text, bytes_that_always_fit - 1)) + "…";
  if (row >= LXW_ROW_MAX || column >= LXW_COL_MAX ||
      HORARIO_XLSX(worksheet_write_string)(sheet, static_cast<lxw_row_t>(row), static_cast<lxw_col_t>(column),
                                           cell.c_str(), format) != LXW_NO_ERROR)
    refuse_cell(row, column);
}

}  // namespace horario::detail
