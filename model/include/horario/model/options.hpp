// Moving one section by hand: where it can go, and what would make way for it elsewhere.
#pragma once

#include <horario/model/solve.hpp>
#include <string_view>

namespace horario {

/// A place for a section, and for those that meet with it.
struct Move {
  Id section = 0;
  Placement placement;
  std::optional<Id> professor{};  ///< One of its candidates, if it has to be given one.
};

/// How a section can have a block that is not free.
struct Clearing {
  Status status = Status::unknown;  ///< `impossible`: no moves of unlocked sections will do.
  Move own{};                       ///< When solved. Its room and professor may not be the option's.
  std::vector<Move> others{};       ///< With these, no rule is broken that was not before.
  bool fewest = false;              ///< Proved.
};

/// One block of a section, with a room. All other sections and the enrolments stay as they are.
struct PlaceOption {
  Move move;
  std::vector<Violation> violations{};  ///< What it would break. Those that it has no share in are left out.
  /// Of a valid option. They are counted from the present place if that is valid, and else from the best.
  std::optional<double> cost_change{};
  std::optional<double> strain_change{};
  std::optional<double> change{};      ///< What the style goes by: the first, or their sum.
  std::optional<Clearing> clearing{};  ///< Of one that is not valid, if it was asked for.

  [[nodiscard]] bool valid() const { return violations.empty(); }
};

/// The section called "Course-1", or "Course" if that has only one; of several parts, the first. Throws
/// InputError.
[[nodiscard]] Id find_section(const Semester& semester, std::string_view name);

/// One for each block of the section's structures, and for its pin: the valid first, and by `change`.
/// Clearings are quick: the others go to any valid place, and in a large semester only nearby ones move.
/// Those not found in 3 s are unknown.
[[nodiscard]] std::vector<PlaceOption> options_of(const Semester& semester, const Timetable& timetable,
                                                  Id section, bool with_clearings = true);

/// The fewest other moves that let the section have `block`, to the best places found. The stop token of
/// `search` ends it early, and so does its time limit, which is 8 s by default.
[[nodiscard]] Clearing clear_block(const Semester& semester, const Timetable& timetable, Id section,
                                   const Block& block, const engine::Options& search = {});

/// Makes the move, whatever it breaks.
void make_move(const Semester& semester, const Move& move, Timetable& timetable);

}  // namespace horario
