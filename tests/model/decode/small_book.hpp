// A workbook of one sheet, built in a test.
#pragma once

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace horario::test {

/// A zip archive of names and contents, stored as they are.
inline std::string zip_of(const std::vector<std::pair<std::string, std::string>>& files) {
  const auto bytes = [](std::size_t number, int count) {
    std::string text;
    for (int i = 0; i < count; ++i) text += static_cast<char>(number >> 8 * i & 0xFFU);
    return text;
  };
  std::string body;
  std::string directory;
  for (const auto& [name, content] : files) {
    std::uint32_t crc = ~0U;
    for (const char c : content) {
      crc ^= static_cast<unsigned char>(c);
      for (int bit = 0; bit < 8; ++bit) crc = crc >> 1 ^ ((crc & 1U) != 0 ? 0xEDB88320U : 0U);
    }
    const std::string header = bytes(20, 2) + bytes(0, 8) + bytes(~crc, 4) + bytes(content.size(), 4) +
                               bytes(content.size(), 4) + bytes(name.size(), 2) + bytes(0, 2);
    directory += "PK\1\2" + bytes(20, 2) + header + std::string(10, '\0') + bytes(body.size(), 4) + name;
    body += "PK\3\4" + header + name + content;
  }
  return body + directory + "PK\5\6" + bytes(0, 4) + bytes(files.size(), 2) + bytes(files.size(), 2) +
         bytes(directory.size(), 4) + bytes(body.size(), 4) + bytes(0, 2);
}

struct BookCell {
  std::string value;
  std::string format = {};  ///< A code, or `id N` for a built-in one. Without either, the value is a text.
  std::string type = "n";
  std::string formula = {};
};

struct SmallBook {
  std::vector<std::vector<BookCell>> rows;
  std::string settings = {};  ///< Elements of workbook.xml.
  std::string other_sheets = {};
  std::string target = "sheets/a.xml";
  std::string sheet_entry = "xl/sheets/a.xml";
  std::string book_entry = "xl/book.xml";

  [[nodiscard]] std::string bytes() const {
    std::string cells;
    std::string formats;
    std::string styles = "<xf/>";
    int count = 0;
    for (const auto& row : rows) {
      cells += "<row>";
      for (const auto& [value, format, type, formula] : row) {
        if (format.empty()) {
          cells += "<c t='inlineStr'><is><t>" + value + "</t></is></c>";
          continue;
        }
        const bool built_in = format.starts_with("id ");
        const std::string id = built_in ? format.substr(3) : std::to_string(200 + count);
        if (!built_in) formats += "<numFmt numFmtId='" + id + "' formatCode='" + format + "'/>";
        styles += "<xf numFmtId='" + id + "'/>";
        cells += "<c t='" + type + "' s='" + std::to_string(++count) + "'>" +
                 (formula.empty() ? "" : "<f>" + formula + "</f>") + "<v>" + value + "</v></c>";
      }
      cells += "</row>";
    }
    return zip_of(
        {{"_rels/.rels", "<r><Relationship Id='1' Type='/officeDocument' Target='xl/book.xml'/></r>"},
         {book_entry, "<w><sheet name='sections' id='1'/>" + other_sheets + settings + "</w>"},
         {"xl/_rels/book.xml.rels", "<r><Relationship Id='1' Type='/worksheet' Target='" + target +
                                        "'/><Relationship Id='2' Type='/styles' Target='styles.xml'/></r>"},
         {"xl/styles.xml", "<s><numFmts>" + formats + "</numFmts><cellXfs>" + styles + "</cellXfs></s>"},
         {sheet_entry, "<w>" + cells + "</w>"}});
  }
};

}  // namespace horario::test
