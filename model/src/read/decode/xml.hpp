// A walk through XML as it is unpacked, so that no document is ever held whole.
#pragma once

#include <optional>

#include "read/decode/archive.hpp"

namespace horario::detail {

/// An opening tag. Names come without their namespace prefix.
struct Tag {
  std::string_view name;
  const char** attributes;
  std::size_t line = 0;  ///< Not counted in a workbook.

  /// Empty if absent.
  [[nodiscard]] std::string_view operator[](std::string_view attribute) const;
};

struct XmlVisitor {
  std::function<void(const Tag&)> open;
  std::function<void(std::string_view)> close = [](std::string_view) {};
  std::function<void(std::string_view)> text = [](std::string_view) {};
};

/// A document may name an outside DTD, which is never read. A part of a workbook may not.
enum class XmlOrigin : std::uint8_t { workbook, document };

/// Throws Unreadable for XML that is malformed or too deep, or holds a DTD and so could declare entities.
void walk_xml(const Pieces& pieces, const XmlVisitor& visitor, XmlOrigin origin = XmlOrigin::workbook);

[[nodiscard]] std::optional<std::size_t> parse_index(std::string_view digits, int base = 10);

}  // namespace horario::detail
