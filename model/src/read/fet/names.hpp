// The things of one kind in a FET file, and what our tables call them.
#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "read/fet/element.hpp"

namespace horario::detail::fet {

/// FET tells apart names that differ only in case, and allows any text in one. So a name that a table would
/// take for another, for a list or for nobody is changed a little.
class Names {
 public:
  enum class Kind : std::uint8_t { plain, rooms, people };

  /// Gives its number, which is that of the earlier one if it is repeated.
  Id add(std::string_view name);
  /// Called once, when all are added. A table calls a room by its building first, so those are `prefixes`.
  void choose_shown_names(Kind kind, std::span<const std::string> prefixes = {});

  /// The one that the element names. Throws Fault.
  [[nodiscard]] Id find(const Element& element) const;
  [[nodiscard]] Id size() const { return static_cast<Id>(own_.size()); }
  /// As the file spells it.
  [[nodiscard]] const std::string& own(Id id) const { return own_[id]; }
  [[nodiscard]] const std::string& shown(Id id) const { return shown_[id]; }

 private:
  void make_unique(Kind kind);
  /// False if each is read as one person of their own.
  bool join_words_of_misread_people();

  std::map<std::string, Id, std::less<>> ids_;
  std::vector<std::string> own_;
  std::vector<std::string> shown_;
};

}  // namespace horario::detail::fet
