#include "read/itc/document.hpp"

#include <fmt/core.h>

#include "base/limits.hpp"
#include "read/files/load.hpp"

namespace horario::detail::itc {

const Element& Document::element_of(const Tag& tag, const Element* holder,
                                    std::span<const Element> elements) {
  const std::string_view parent = holder != nullptr ? holder->name : "";
  const bool leaf =
      holder != nullptr && std::any_of(holder + 1, elements.data() + elements.size(),
                                       [&](const Element& later) { return later.name == parent; });
  if (leaf) elements = {};
  for (const Element& element : elements)
    if (element.name == tag.name && element.parent == parent) return element;
  std::string allowed;
  for (const Element& element : elements)
    if (element.parent == parent)
      allowed += fmt::format("{}<{}>", allowed.empty() ? "" : " or ", element.name);
  if (parent.empty()) {
    refuse({tag.line, "", tag.name},
           fmt::format("stands where an ITC 2019 {} begins with {}", elements[0].name, allowed),
           "Name the problem first, and its solution second");
  } else {
    refuse({tag.line, "", tag.name}, fmt::format("is not an element of <{}>", parent),
           allowed.empty() ? "Delete it" : "Write " + allowed);
  }
  throw InputError(std::move(problems_.errors));
}

void Document::walk(std::span<const Element> elements) {
  const auto bytes = read_bytes(path_, problems_);
  problems_.throw_errors();
  std::string_view left = *bytes;
  const auto next_piece = [&] {
    const auto piece = left.substr(0, std::size_t{1} << 16);
    left.remove_prefix(piece.size());
    return piece;
  };
  std::vector<const Element*> open;
  const Element passed_over{.parent = "", .name = "", .skipped = true};
  const auto enter = [&](const Tag& tag) {
    if (!open.empty() && open.back()->skipped) return open.push_back(&passed_over);
    open.push_back(&element_of(tag, open.empty() ? nullptr : open.back(), elements));
    open.back()->open(tag);
  };
  const auto leave = [&](std::string_view) {
    open.back()->close();
    open.pop_back();
  };
  try {
    walk_xml(next_piece, {enter, leave}, XmlOrigin::document);
  } catch (const Unreadable& failure) {
    problems_.refuse(path_, failure.reason, failure.fix);
    problems_.throw_errors();
  }
}

std::string Document::text() {
  std::optional<std::string> decoded = load_text(path_, problems_);
  problems_.throw_errors();
  return std::move(*decoded);
}

std::vector<InputProblem> Document::finish() {
  problems_.throw_errors();
  return std::move(problems_.warnings);
}

void Document::refuse(const Attribute& at, std::string reason, std::string fix) {
  problems_.errors.push_back({path_, static_cast<Row>(at.line), std::string(at.name), std::string(at.value),
                              std::move(reason), std::move(fix)});
  if (problems_.errors.size() < limits::errors_in_sheet) return;
  problems_.refuse(path_, fmt::format("was read only as far as its first {} errors", limits::errors_in_sheet),
                   "Mend these, and try again");
  problems_.throw_errors();
}

void Document::warn(const Attribute& at, std::string reason, std::string fix) {
  if (problems_.warnings.size() == limits::errors_in_sheet) return;
  problems_.warnings.push_back({path_, static_cast<Row>(at.line), std::string(at.name), std::string(at.value),
                                std::move(reason), std::move(fix)});
}

bool Document::require(const Attribute& at) {
  if (at.value.empty()) refuse(at, "is missing", "Give it a value");
  return !at.value.empty();
}

int Document::number(const Attribute& at, int least, int most, std::optional<int> fallback) {
  const auto value = parse_index(at.value);
  if (value && std::cmp_greater_equal(*value, least) && std::cmp_less_equal(*value, most))
    return static_cast<int>(*value);
  if (require(at))
    refuse(at, "is out of range or no number",
           fmt::format("Write a whole number from {} to {}", least, most));
  return fallback.value_or(least);
}

bool Document::flag(const Attribute& at, bool fallback) {
  if (at.value == "true" || at.value == "false") return at.value == "true";
  if (!at.value.empty()) refuse(at, "is neither true nor false", "Write true or false");
  return fallback;
}

std::uint64_t Document::bits(const Attribute& at, int count) {
  std::uint64_t set = 0;
  bool sound = std::cmp_equal(at.value.size(), count);
  for (std::size_t bit = 0; sound && bit < at.value.size(); ++bit) {
    sound = at.value[bit] == '0' || at.value[bit] == '1';
    set |= static_cast<std::uint64_t>(at.value[bit] == '1') << bit;
  }
  if (sound) return set;
  if (require(at))
    refuse(at, fmt::format("is not a string of {} bits", count),
           fmt::format("Write 0 or 1 for each of the problem's {}", at.name));
  return 1;
}

void Document::declare(IdIndex& index, const Attribute& at, std::size_t position) {
  if (require(at) && !index.positions.try_emplace(std::string(at.value), static_cast<Id>(position)).second)
    refuse(at, fmt::format("is already the id of another {}", index.kind), "Give each its own id");
}

Id Document::find(const IdIndex& index, const Attribute& at) {
  const auto* found = index.positions.find(std::string(at.value));
  if (found != index.positions.end()) return found->second;
  if (require(at))
    refuse(at, fmt::format("is no {} of the problem", index.kind),
           fmt::format("Correct the id, or list the {} in the problem first", index.kind));
  return none;
}

}  // namespace horario::detail::itc
