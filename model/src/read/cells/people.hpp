// The cells of a file that name people. What parts a list depends on the whole column, so all are heard
// first.
#pragma once

#include <deque>

#include "base/names.hpp"

namespace horario::detail {

class People {
 public:
  /// In a semester of our own, only `;` surely parts a list, and more evidence is needed for anything else.
  explicit People(bool is_export) : is_export_(is_export) {}

  /// `cell` must outlive this, here and below.
  void hear(std::string_view cell);
  /// Those whom it names, who are added if they are new.
  [[nodiscard]] const Ids& read(std::string_view cell);
  /// Those whom `name` stands for; empty if any is unknown.
  [[nodiscard]] Ids find(std::string_view name);

  /// Each as first spelt, without a role.
  [[nodiscard]] const std::vector<std::string>& names() const { return names_; }

 private:
  [[nodiscard]] Items split(std::string_view cell);
  [[nodiscard]] Items listed(std::string_view cell);
  void split_at_words(std::string_view item, Items& out) const;
  void split_at_mark(std::string_view item, char mark, Items& out) const;
  [[nodiscard]] bool is_no_one(std::string_view name) const;
  [[nodiscard]] bool stands_alone(std::string_view name) const;
  [[nodiscard]] std::optional<Id> identify(std::string_view name, bool add);

  bool is_export_;
  std::deque<std::string> texts_;  ///< Cells without their roles, and names without their accents.
  FlatMap<std::string_view, std::optional<Ids>> cells_;
  IdByName alone_;
  bool has_lists_ = false;  ///< Whether any cell has a mark that surely parts a list.
  std::size_t items_ = 0;
  std::size_t with_comma_ = 0;
  std::size_t with_slash_ = 0;
  std::size_t one_word_ = 0;
  IdByName ids_;
  std::vector<std::string> names_;
};

/// `Dr. Ana Ruiz, PhD` is `Ana Ruiz`.
[[nodiscard]] std::string_view without_titles(std::string_view name);

}  // namespace horario::detail
