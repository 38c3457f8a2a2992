// Finds the fewest other moves that let one class have a block: `solve --from`, with the class held there.
#pragma once

#include <horario/model/options.hpp>

#include "compile/semester.hpp"
#include "edit/neighbours.hpp"

namespace horario::detail {

/// Without a `rooms` table the solver gives no rooms, so those that the timetable has are pinned.
void pin_unlisted_rooms(Semester& semester, const Timetable& timetable);

class Clearer {
 public:
  /// Of a larger semester, only about `most` sections round this one are looked at.
  Clearer(const Neighbours& neighbours, Id section, std::size_t most, bool priced);

  /// `least` other moves are known to be needed. Unless `options.first`, they go to the best places found.
  [[nodiscard]] Clearing clear(const Block& block, std::size_t least, const SolveOptions& options);

  /// Whether it looks at every section, so that its answers are proofs.
  [[nodiscard]] bool sees_all() const { return sees_all_; }

 private:
  void cut_out(const Neighbours& neighbours, std::size_t most);
  void close_outsiders_rooms(const Neighbours& neighbours);
  void hold_the_rest();
  [[nodiscard]] Homes homes_in(const CompiledSemester& compiled, const Block& block) const;
  [[nodiscard]] Clearing read_moves(const CompiledSemester& compiled, std::span<const Place> places) const;

  Id section_;
  bool priced_;
  std::string room_;  ///< That the section has now.
  bool sees_all_ = true;
  Vicinity near_;  ///< The class has no place in its timetable.
};

}  // namespace horario::detail
