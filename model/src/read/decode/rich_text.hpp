// The strings of a workbook.
#pragma once

#include <vector>

#include "read/decode/xml.hpp"

namespace horario::detail {

/// Gathers the runs of one shared or inline string, without their phonetic guides.
class RichText {
 public:
  void open(std::string_view tag) { mark(tag, true); }
  void close(std::string_view tag) { mark(tag, false); }
  void add(std::string_view text) {
    if (in_text_ && !in_guide_) text_ += text;
  }
  [[nodiscard]] std::string take();

 private:
  void mark(std::string_view tag, bool inside) {
    if (tag == "t") in_text_ = inside;
    if (tag == "rPh") in_guide_ = inside;
  }

  std::string text_;
  bool in_text_ = false;
  bool in_guide_ = false;
};

/// Turns each `_xHHHH_` into the character that it stands for.
[[nodiscard]] std::string unescape_cell(std::string_view text);

[[nodiscard]] std::vector<std::string> read_shared_strings(const Pieces& xml);

}  // namespace horario::detail
