// libxlsxwriter writes each part of a workbook to a temporary file, and never asks whether that worked. On a
// full disk it packs what there is, and reports success. So what it made is read before it is trusted.
#pragma once

#include <cstddef>
#include <string_view>

namespace horario::detail {

/// Whether the bytes that libxlsxwriter made have every part, with no end cut off and no piece missing. Its
/// shared strings must hold at least `text_bytes`.
[[nodiscard]] bool is_whole_workbook(std::string_view bytes, std::size_t text_bytes);

}  // namespace horario::detail
