// What reading a problem and reading a solution share: nesting, attributes, ids and errors.
#pragma once

#include <span>

#include "base/flat_map.hpp"
#include "base/itc_problem.hpp"
#include "base/problems.hpp"
#include "read/decode/xml.hpp"

namespace horario::detail::itc {

/// An attribute or a word of a line, and where it stands.
struct Attribute {
  std::size_t line = 0;
  std::string_view name;
  std::string_view value;
};

inline Attribute attribute(const Tag& tag, std::string_view name) { return {tag.line, name, tag[name]}; }

/// The positions of the things of one kind, by the file's ids.
struct IdIndex {
  enum class Of : std::uint8_t { rooms, courses, classes, students, curricula };

  Of kind;
  FlatMap<std::string, Id> positions = {};
};

template <class Things>
IdIndex index_of(IdIndex::Of kind, const Things& things) {
  IdIndex index{kind};
  for (Id id = 0; id < things.size(); ++id) index.positions.try_emplace(things[id].id, id);
  return index;
}

/// What to do on meeting `name` inside `parent`, which is empty for the root. Where two elements share a
/// name, the later is the one that may hold others.
struct Element {
  std::string_view parent;
  std::string_view name;
  std::function<void(const Tag&)> open = [](const Tag&) {};
  std::function<void()> close = [] {};
  bool skipped = false;  ///< Whatever it holds is passed over.
};

/// After an error each reader gives a harmless value, so that one pass finds the other errors too.
class Document {
 public:
  explicit Document(std::string path) : path_(std::move(path)) {}

  /// The first of `elements` is the root. Throws InputError at once if the walk cannot go on.
  void walk(std::span<const Element> elements);
  /// For a file that is not XML. Throws InputError if it is no text.
  std::string text();
  [[nodiscard]] std::size_t errors() const { return problems_.errors.size(); }
  /// Throws the errors, or else gives the warnings.
  std::vector<InputProblem> finish();

  void refuse(const Attribute& at, Text reason, Text fix);
  void warn(const Attribute& at, Text reason, Text fix);

  /// False, with an error, if it is missing.
  bool require(const Attribute& at);
  /// A faulty one is `fallback`, or else `least`.
  int number(const Attribute& at, int least, int most, std::optional<int> fallback = {});
  /// A missing one is `fallback`.
  bool flag(const Attribute& at, bool fallback);
  std::uint64_t bits(const Attribute& at, int count);
  /// Gives a new id the next position.
  void declare(IdIndex& index, const Attribute& at, std::size_t position);
  /// `none`, with an error, for an unknown id.
  Id find(const IdIndex& index, const Attribute& at);

 private:
  const Element& element_of(const Tag& tag, const Element* holder, std::span<const Element> elements);

  std::string path_;
  Problems problems_;
};

}  // namespace horario::detail::itc
