#include "read/decode/xml.hpp"

#include <expat.h>
#include <charconv>
#include <exception>

#include "base/limits.hpp"

namespace horario::detail {
namespace {

std::string_view local_name(std::string_view name) { return name.substr(name.find(':') + 1); }

/// In expat's own words. A rare one stays in English.
Text xml_reason(XML_Error code) {
  if (code == XML_ERROR_SYNTAX) return tr("syntax error");
  if (code == XML_ERROR_NO_ELEMENTS) return tr("no element found");
  if (code == XML_ERROR_INVALID_TOKEN) return tr("not well-formed (invalid token)");
  if (code == XML_ERROR_UNCLOSED_TOKEN) return tr("unclosed token");
  if (code == XML_ERROR_PARTIAL_CHAR) return tr("partial character");
  if (code == XML_ERROR_TAG_MISMATCH) return tr("mismatched tag");
  if (code == XML_ERROR_DUPLICATE_ATTRIBUTE) return tr("duplicate attribute");
  if (code == XML_ERROR_JUNK_AFTER_DOC_ELEMENT) return tr("junk after document element");
  if (code == XML_ERROR_UNDEFINED_ENTITY) return tr("undefined entity");
  if (code == XML_ERROR_BAD_CHAR_REF) return tr("reference to invalid character number");
  if (code == XML_ERROR_MISPLACED_XML_PI) return tr("XML or text declaration not at start of entity");
  if (code == XML_ERROR_UNKNOWN_ENCODING) return tr("unknown encoding");
  return Text(XML_ErrorString(code));
}

struct XmlWalk {
  XML_Parser parser;
  const XmlVisitor& visitor;
  XmlOrigin origin;
  std::size_t depth = 0;
  std::size_t bytes_since_event = 0;
  std::exception_ptr failure = nullptr;
};

/// An exception must not pass through expat, which is C.
template <class Step>
void guarded(void* data, Step step) {
  auto& walk = *static_cast<XmlWalk*>(data);
  if (walk.failure) return;
  walk.bytes_since_event = 0;
  try {
    step(walk);
  } catch (...) {
    walk.failure = std::current_exception();
    XML_StopParser(walk.parser, XML_FALSE);
  }
}

void on_open(void* data, const char* name, const char** attributes) {
  guarded(data, [&](XmlWalk& walk) {
    require_at_most(++walk.depth, limits::xml_depth, Counted::xml_levels);
    const auto line = walk.origin == XmlOrigin::document ? XML_GetCurrentLineNumber(walk.parser) : 0;
    walk.visitor.open({local_name(name), attributes, line});
  });
}

void on_close(void* data, const char* name) {
  guarded(data, [&](XmlWalk& walk) {
    --walk.depth;
    walk.visitor.close(local_name(name));
  });
}

void on_text(void* data, const char* text, int size) {
  guarded(data, [&](XmlWalk& walk) { walk.visitor.text({text, static_cast<std::size_t>(size)}); });
}

void on_doctype(void* data, const char*, const char*, const char*, int has_declarations) {
  guarded(data, [&](XmlWalk& walk) {
    if (walk.origin == XmlOrigin::workbook)
      throw Unreadable{tr("holds an XML DTD, which no spreadsheet writes")};
    if (has_declarations != 0)
      throw Unreadable{tr("declares entities or other things in its DOCTYPE, and these are never read"),
                       tr("Delete the part between [ and ], and write each entity out")};
  });
}

}  // namespace

std::string_view Tag::operator[](std::string_view attribute) const {
  for (const char** pair = attributes; *pair != nullptr; pair += 2) {
    if (local_name(pair[0]) == attribute) return pair[1];
  }
  return {};
}

void walk_xml(const Pieces& pieces, const XmlVisitor& visitor, XmlOrigin origin) {
  const std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser(XML_ParserCreate(nullptr),
                                                                       XML_ParserFree);
  if (!parser) throw std::bad_alloc();
  XmlWalk walk{parser.get(), visitor, origin};
  XML_SetUserData(walk.parser, &walk);
  XML_SetElementHandler(walk.parser, on_open, on_close);
  XML_SetCharacterDataHandler(walk.parser, on_text);
  XML_SetStartDoctypeDeclHandler(walk.parser, on_doctype);
  for (bool last = false; !last;) {
    const auto piece = pieces();
    last = piece.empty();
    // expat scans an unfinished tag again with each piece, which would take quadratic time.
    require_at_most(walk.bytes_since_event += piece.size(), limits::tag_bytes, Counted::tag_bytes);
    const auto status = XML_Parse(walk.parser, piece.data(), static_cast<int>(piece.size()), last ? 1 : 0);
    if (walk.failure) std::rethrow_exception(walk.failure);
    if (status == XML_STATUS_OK) continue;
    const auto code = XML_GetErrorCode(walk.parser);
    if (code == XML_ERROR_NO_MEMORY) throw std::bad_alloc();
    if (origin == XmlOrigin::document) {
      throw Unreadable{tr("is not well-formed XML at line {} ({})", XML_GetCurrentLineNumber(walk.parser),
                          xml_reason(code)),
                       tr("Check that it is the right file, and whole")};
    }
    throw Unreadable{tr("is a damaged workbook (XML: {})", xml_reason(code))};
  }
}

std::optional<std::size_t> parse_index(std::string_view digits, int base) {
  std::size_t index = 0;
  const char* end = digits.data() + digits.size();
  const auto [stop, error] = std::from_chars(digits.data(), end, index, base);
  return error == std::errc{} && stop == end ? std::optional(index) : std::nullopt;
}

}  // namespace horario::detail
