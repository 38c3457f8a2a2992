// What the solver chooses: one block for each class, among those that the class's own rules leave open.
#pragma once

#include <horario/engine/detail/lists.hpp>
#include <horario/model/timetable.hpp>

#include "solve/block_index.hpp"

namespace horario::detail {

using engine::detail::Lists;

/// A class is a section, or all the sections that meet with each other. It is the engine's variable, and a
/// block is its value.
class Choices {
 public:
  /// The blocks that rely on one limited window.
  struct Reliance {
    Id window;
    ValueSet blocks;
  };

  /// `semester` must outlive this.
  explicit Choices(const Semester& semester);
  Choices(const Choices&) = delete;
  Choices& operator=(const Choices&) = delete;

  [[nodiscard]] const Semester& semester() const { return semester_; }
  [[nodiscard]] Value width() const { return static_cast<Value>(blocks_.size()); }
  [[nodiscard]] const Block& block(Value value) const { return blocks_[value]; }
  [[nodiscard]] const BlockIndex& index() const { return index_; }
  [[nodiscard]] const engine::Conflicts& overlap() const { return overlap_; }

  [[nodiscard]] Var classes() const { return static_cast<Var>(members_.size()); }
  [[nodiscard]] Var class_of(Id section) const { return class_of_[section]; }
  [[nodiscard]] std::span<const Id> members(Var var) const { return members_[var]; }
  /// True if every class is one section that runs all term, so that sections and classes have the same
  /// numbers.
  [[nodiscard]] bool plain() const { return plain_; }

  /// The blocks left by the structures, windows, pins and hard unavailability of some sections of one class.
  [[nodiscard]] ValueSet open_to(std::span<const Id> sections) const;
  [[nodiscard]] std::span<const Reliance> reliances(Id section) const;
  /// The room that the section or a section that it meets with is pinned to; empty if none.
  [[nodiscard]] const std::string& room(Id section) const;

  [[nodiscard]] std::span<const Id> taught_by(Id professor) const { return taught_[professor]; }
  /// For each pinned room, its sections.
  [[nodiscard]] std::vector<std::vector<Id>> sections_by_room() const;

  [[nodiscard]] Timetable timetable(std::span<const Value> values) const;

 private:
  struct Term {
    int number;
    ValueSet blocks;
    std::vector<Reliance> reliances;
  };

  std::span<const Block> add_pins();
  void form_classes();
  void index_terms();
  [[nodiscard]] const Term* term_of(Id section) const;
  void keep_structures(const Section& section, ValueSet& open) const;

  const Semester& semester_;
  std::vector<Block> blocks_and_pins_;  ///< Filled only if some pin is none of the semester's blocks.
  std::vector<Value> pins_;
  std::span<const Block> blocks_;
  BlockIndex index_;
  engine::Conflicts overlap_;
  std::vector<Var> class_of_;
  Lists<Id> members_;
  Lists<Id> taught_;
  Lists<Id> absences_;  ///< Hard rows of `unavailable` for each professor, and last those of rooms.
  ValueSet all_;
  std::vector<ValueSet> structures_;
  std::vector<Term> terms_;
  std::vector<Id> term_index_;
  bool plain_ = true;
};

}  // namespace horario::detail
