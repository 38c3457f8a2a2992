// A FET file as a tree of elements.
#pragma once

#include <horario/model/semester.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace horario::detail::fet {

/// FET has renamed many elements, so each is asked for by a list of names with `;` between.
struct Element {
  std::string name;
  Row line = 0;
  std::string text{};
  std::vector<Element> children{};

  /// The first of that name; null if there is none.
  [[nodiscard]] const Element* find(std::string_view names) const;
  [[nodiscard]] std::vector<const Element*> all(std::string_view names) const;
  /// Of the first of that name; empty if there is none.
  [[nodiscard]] std::string_view text_of(std::string_view names) const;
  /// Those of that name in the first `list`.
  [[nodiscard]] std::vector<const Element*> all_in(std::string_view list, std::string_view names) const;

  [[nodiscard]] bool is_active() const;
};

[[nodiscard]] bool means_yes(std::string_view text);

/// The root, whose text is the version that it states. Throws Unreadable.
[[nodiscard]] Element read_tree(std::string_view bytes);

/// Thrown for an element whose content is wrong.
struct Fault {
  Row line;
  std::string element;
  std::string value;
  Text reason;
  Text fix;
};

/// A whole number within those bounds, of the child `names`. Throws Fault.
[[nodiscard]] int number_in(const Element& parent, std::string_view names, int least, int most);

}  // namespace horario::detail::fet
