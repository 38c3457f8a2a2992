#include "read/fet/element.hpp"

#include "base/limits.hpp"
#include "base/strings.hpp"
#include "read/cells/cells.hpp"
#include "read/decode/xml.hpp"

namespace horario::detail::fet {

const Element* Element::find(std::string_view names) const {
  for (const Element& child : children)
    if (place_in(names, child.name)) return &child;
  return nullptr;
}

std::vector<const Element*> Element::all(std::string_view names) const {
  std::vector<const Element*> found;
  for (const Element& child : children)
    if (place_in(names, child.name)) found.push_back(&child);
  return found;
}

std::string_view Element::text_of(std::string_view names) const {
  const Element* child = find(names);
  return child == nullptr ? std::string_view() : child->text;
}

std::vector<const Element*> Element::all_in(std::string_view list, std::string_view names) const {
  std::vector<const Element*> found;
  for (const Element* holder : all(list)) std::ranges::copy(holder->all(names), std::back_inserter(found));
  return found;
}

bool Element::is_active() const { return !place_in("false; no; 0", trim(text_of("Active"))); }

bool means_yes(std::string_view text) { return place_in("true; yes; 1", trim(text)).has_value(); }

Element read_tree(std::string_view bytes) {
  Element document;
  std::vector<Element*> open{&document};
  std::string version;
  std::size_t count = 0;
  const auto enter = [&](const Tag& tag) {
    require_at_most(++count, limits::fet_elements, Counted::xml_elements);
    if (count == 1) version = tag["version"];
    open.push_back(
        &open.back()->children.emplace_back(Element{std::string(tag.name), static_cast<Row>(tag.line)}));
  };
  const auto leave = [&](std::string_view) {
    if (!open.back()->children.empty()) open.back()->text = {};
    open.pop_back();
  };
  const auto add_text = [&](std::string_view text) {
    if (open.back()->children.empty()) open.back()->text += text;
  };
  const auto next_piece = [&] {
    constexpr std::size_t piece_bytes = 64 << 10;
    const std::string_view piece = bytes.substr(0, piece_bytes);
    bytes.remove_prefix(piece.size());
    return piece;
  };
  walk_xml(next_piece, {enter, leave, add_text}, XmlOrigin::document);
  if (document.children.empty() || lower_case(document.children.front().name) != "fet")
    throw Unreadable{tr("is no file of FET"), tr("Check that it is the right file")};
  document.children.front().text = version;
  return std::move(document.children.front());
}

int number_in(const Element& parent, std::string_view names, int least, int most) {
  const Element* child = parent.find(names);
  const std::string name(split_list(names).front());
  if (child == nullptr)
    throw Fault{parent.line, parent.name, "", tr("has no \"{}\"", name),
                tr("Open the file in FET, and save it again")};
  const std::optional<int> number = parse_count(trim(child->text));
  if (!number || *number < least || *number > most)
    throw Fault{child->line, child->name, child->text, tr("is not a whole number from {} to {}", least, most),
                tr("Correct it in FET")};
  return *number;
}

}  // namespace horario::detail::fet
