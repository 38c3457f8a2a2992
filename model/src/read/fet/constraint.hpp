// One constraint of a FET file, as it is read.
#pragma once

#include <horario/model/detail/tr.hpp>
#include <set>

#include "read/fet/file.hpp"

namespace horario::detail::fet {

/// Thrown for a constraint that our rules cannot state.
struct Unstated {
  Text reason = tr("is a constraint that Horario cannot state");
};

/// It notes which elements are asked for, so that none that has a meaning is passed over. Its functions throw
/// Fault.
class Constraint {
 public:
  Constraint(const File& source, const Element& own);

  [[nodiscard]] bool is_hard() const { return weight == 100; }

  /// Null if there is none, or if it is empty.
  [[nodiscard]] const Element* find(std::string_view names);
  [[nodiscard]] const Element& require(std::string_view names);
  [[nodiscard]] std::vector<const Element*> all(std::string_view names);
  [[nodiscard]] int number(std::string_view names);
  [[nodiscard]] bool flag(std::string_view names, bool otherwise = false);

  /// The active ones among those that it lists, in its order and without repeats.
  [[nodiscard]] std::vector<Id> activities(std::string_view names = "Activity_Id");
  /// The times that it lists, whatever it calls them.
  [[nodiscard]] Block times();
  /// Throws Unstated if one stands for several.
  [[nodiscard]] std::vector<Id> rooms();

  /// Throws Unstated if it has an element that was not asked for, and says something.
  void require_all_read() const;

  const File& file;
  const Element& element;
  const std::string kind;
  const double weight;

 private:
  std::set<const Element*> read_;
};

}  // namespace horario::detail::fet
