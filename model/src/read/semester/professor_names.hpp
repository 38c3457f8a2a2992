// Which of a semester's professors a name in another file stands for, however that file spells it.
#pragma once

#include <optional>
#include <span>

#include "base/names.hpp"

namespace horario::detail {

class ProfessorNames {
 public:
  /// `professors` must outlive this.
  explicit ProfessorNames(const std::vector<std::string>& professors);

  /// The one who is spelt so; or else but for titles, accents, punctuation and the order of words; or else
  /// the only one of `expected` whose name it shortens. Those who are `expected` come first each time.
  [[nodiscard]] std::optional<Id> find(std::string_view name, const Ids& expected);

  /// Whether `names` are those of `professors`, in a list that was parted at other places.
  [[nodiscard]] bool are_parted_otherwise(std::span<const std::string> names, const Ids& professors) const;

 private:
  const std::vector<std::string>& professors_;
  IdByName by_name_;
  FlatMap<std::string, Id> by_words_;  ///< Filled when it is first needed.
};

}  // namespace horario::detail
