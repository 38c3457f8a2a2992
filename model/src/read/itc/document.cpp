#include "read/itc/document.hpp"

#include "base/limits.hpp"
#include "base/wording.hpp"
#include "read/files/load.hpp"

namespace horario::detail::itc {
namespace {

/// What is said of an id that is used twice, and of one that is not known.
struct IdFaults {
  Text repeated;
  Text unknown;
  Text unknown_fix;
};

IdFaults id_faults(IdIndex::Of kind) {
  switch (kind) {
    case IdIndex::Of::rooms:
      return {tr("is already the id of another room"), tr("is no room of the problem"),
              tr("Correct the id, or list the room in the problem first")};
    case IdIndex::Of::courses:
      return {tr("is already the id of another course"), tr("is no course of the problem"),
              tr("Correct the id, or list the course in the problem first")};
    case IdIndex::Of::classes:
      return {tr("is already the id of another class"), tr("is no class of the problem"),
              tr("Correct the id, or list the class in the problem first")};
    case IdIndex::Of::students:
      return {tr("is already the id of another student"), tr("is no student of the problem"),
              tr("Correct the id, or list the student in the problem first")};
    case IdIndex::Of::curricula:
      return {tr("is already the id of another curriculum"), {}, {}};  // Nothing refers to one.
  }
  return {};
}

}  // namespace

const Element& Document::element_of(const Tag& tag, const Element* holder,
                                    std::span<const Element> elements) {
  const std::string_view parent = holder != nullptr ? holder->name : "";
  const bool leaf =
      holder != nullptr && std::any_of(holder + 1, elements.data() + elements.size(),
                                       [&](const Element& later) { return later.name == parent; });
  if (leaf) elements = {};
  for (const Element& element : elements)
    if (element.name == tag.name && element.parent == parent) return element;
  Text allowed;
  for (const Element& element : elements) {
    if (element.parent != parent) continue;
    const Text name = combine("<{}>", element.name);
    allowed = allowed.empty() ? name : or_list({allowed, name});
  }
  if (parent.empty()) {
    refuse({tag.line, "", tag.name},
           elements[0].name == "problem" ? tr("stands where an ITC 2019 problem begins with {}", allowed)
                                         : tr("stands where an ITC 2019 solution begins with {}", allowed),
           tr("Name the problem first, and its solution second"));
  } else {
    refuse({tag.line, "", tag.name}, tr("is not an element of <{}>", parent),
           allowed.empty() ? tr("Delete it") : tr("Write {}", allowed));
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

void Document::refuse(const Attribute& at, Text reason, Text fix) {
  problems_.errors.push_back(
      problem_at(path_, static_cast<Row>(at.line), at.name, at.value, std::move(reason), std::move(fix)));
  if (problems_.errors.size() < limits::errors_in_sheet) return;
  problems_.refuse(path_, tr("was read only as far as its first {} errors", limits::errors_in_sheet),
                   tr("Mend these, and try again"));
  problems_.throw_errors();
}

void Document::warn(const Attribute& at, Text reason, Text fix) {
  if (problems_.warnings.size() == limits::errors_in_sheet) return;
  problems_.warnings.push_back(
      problem_at(path_, static_cast<Row>(at.line), at.name, at.value, std::move(reason), std::move(fix)));
}

bool Document::require(const Attribute& at) {
  if (at.value.empty()) refuse(at, tr("is missing"), tr("Give it a value"));
  return !at.value.empty();
}

int Document::number(const Attribute& at, int least, int most, std::optional<int> fallback) {
  const auto value = parse_index(at.value);
  if (value && std::cmp_greater_equal(*value, least) && std::cmp_less_equal(*value, most))
    return static_cast<int>(*value);
  if (require(at))
    refuse(at, tr("is out of range or no number"), tr("Write a whole number from {} to {}", least, most));
  return fallback.value_or(least);
}

bool Document::flag(const Attribute& at, bool fallback) {
  if (at.value == "true" || at.value == "false") return at.value == "true";
  if (!at.value.empty()) refuse(at, tr("is neither true nor false"), tr("Write true or false"));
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
    refuse(at, tr("is not a string of {} bits", count),
           at.name == "days" ? tr("Write 0 or 1 for each of the problem's days")
                             : tr("Write 0 or 1 for each of the problem's weeks"));
  return 1;
}

void Document::declare(IdIndex& index, const Attribute& at, std::size_t position) {
  if (require(at) && !index.positions.try_emplace(std::string(at.value), static_cast<Id>(position)).second)
    refuse(at, id_faults(index.kind).repeated, tr("Give each its own id"));
}

Id Document::find(const IdIndex& index, const Attribute& at) {
  const auto* found = index.positions.find(std::string(at.value));
  if (found != index.positions.end()) return found->second;
  const IdFaults faults = id_faults(index.kind);
  if (require(at)) refuse(at, faults.unknown, faults.unknown_fix);
  return none;
}

}  // namespace horario::detail::itc
