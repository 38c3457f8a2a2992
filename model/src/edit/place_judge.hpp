// Has the checker judge each place of one class. It is shown only the class's vicinity, so an answer takes no
// longer on a campus than in a department.
#pragma once

#include <horario/model/options.hpp>
#include <map>

#include "check/schedule.hpp"
#include "edit/neighbours.hpp"
#include "edit/reach.hpp"

namespace horario::detail {

/// The other moves that a blocked place takes at least. Another of its candidates may be all that it needs.
[[nodiscard]] inline std::size_t fewest_conceivable(const Move& blocked) { return blocked.professor ? 0 : 1; }

class PlaceJudge {
 public:
  /// Its cost and strain differ from the whole timetable's by the same amounts at every valid place.
  struct Verdict {
    PlaceOption option;
    double cost = 0;
    double strain = 0;
    double score = 0;  ///< What the style goes by.
  };

  /// The arguments must outlive this.
  PlaceJudge(const Neighbours& neighbours, Id section, const Reach& reach);

  /// With the first room and professor that make it valid; if none do, with the first that are free.
  [[nodiscard]] Verdict at(const Block& block);
  /// Where it is now.
  [[nodiscard]] Verdict at_present();

 private:
  struct Occupant {
    Id section;
    Block block;
  };
  struct Room {
    std::string name;
    std::vector<Occupant> occupants{};
    std::vector<Meeting> closed{};
    Id kind = 0;  ///< The checker can tell two free rooms of one kind apart only by their cost.
  };

  void list_rooms(const Reach& reach);
  void tell_rooms_apart();
  void split_broken_cohorts();
  [[nodiscard]] Timetable without_class() const;
  [[nodiscard]] bool is_free(const Room& room, const Block& block) const;
  [[nodiscard]] Verdict with(const Block& block, std::optional<Id> professor);
  [[nodiscard]] Verdict judge(const Move& move);
  [[nodiscard]] Verdict judge(const Move& move, const Timetable& after);

  const Semester& semester_;
  Id section_;
  std::vector<Id> members_;
  Timetable whole_;    ///< The class moves in it, for the strain of all classes together.
  Schedule schedule_;  ///< Of `whole_`.
  std::vector<Room> rooms_;
  std::vector<std::optional<Id>> professors_;
  Vicinity near_;
  std::size_t priced_cohorts_ = 0;
  std::set<std::string> standing_;  ///< The violations that the class has no share in.
};

}  // namespace horario::detail
