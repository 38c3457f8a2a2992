// The rows of our tables that FET's constraints become.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "read/fet/constraint.hpp"

namespace horario::detail::fet {

using Cells = std::vector<std::string>;

/// Whom a row is about. Each is a list of names as our tables have them.
struct Who {
  Cells courses{};
  Cells tags{};
  Cells professors{};
  Cells programs{};
};

struct RuleRow {
  std::string rule;
  Who who;
  Block during{};
  std::vector<Id> rooms{};
  bool is_hard = false;  ///< Whatever the constraint's weight.
  /// The minutes of a breach that the weight is for, where a rule's cost is for an hour.
  int minutes_a_weight = 60;
  bool binds_each_alone = false;  ///< Whether a long list of courses may be cut into several rows.
};

/// What a constraint wishes for an activity's room.
struct RoomWish {
  std::vector<Id> rooms;
  double weight;
  bool is_home = false;
};

/// Each table starts with its header.
class Rows {
 public:
  explicit Rows(const File& source);

  /// A soft constraint costs its weight for each breach. One of no weight adds no row.
  void add_rule(const Constraint& constraint, const RuleRow& row);
  /// `column` is professor, program or room.
  void add_unavailable(const Constraint& constraint, std::string_view column, const Cells& names,
                       const Block& times);
  void add_breaks(const Block& times);

  [[nodiscard]] Who who_are(std::span<const Id> activities) const;
  /// "2 hours" or "90 minutes", for so many hours of the grid. `what` may come before the unit.
  [[nodiscard]] std::string hours(int count, std::string_view what = {}) const;
  /// Counts towards the limit on what a file may ask to be worked out.
  void spend(std::size_t steps);

  const File& file;
  std::vector<bool> teaches;                  ///< For each teacher, whether they have an activity.
  std::vector<bool> is_used;                  ///< The same for each tag.
  std::vector<std::vector<RoomWish>> wishes;  ///< For each activity.
  std::vector<Cells> rules;
  std::vector<Cells> unavailable;
  std::vector<Cells> breaks;

 private:
  std::size_t spent_ = 0;
};

/// A list as one cell.
[[nodiscard]] std::string cell_of(std::span<const std::string> items);

// Each of these adds the rows of a constraint, and is false if it does not know its kind. They throw
// Unstated.

/// On the week of a teacher, or of some students.
[[nodiscard]] bool add_rule_on_people(Constraint& constraint, Rows& rows);
/// On the times of some activities.
[[nodiscard]] bool add_rule_on_activities(Constraint& constraint, Rows& rows);
/// On the rooms that activities take.
[[nodiscard]] bool add_rule_on_rooms(Constraint& constraint, Rows& rows);
/// A home room is for those who have no other wish, so it comes after all other constraints.
[[nodiscard]] bool is_home_room(const Element& constraint);

/// The activities that a constraint names by their teacher, students, subject, tag, duration or component.
struct Filtered {
  std::vector<Id> activities;
  Who who;  ///< By subject and tag, where that says just these.
};
[[nodiscard]] Filtered filter_activities(Constraint& constraint, Rows& rows);

}  // namespace horario::detail::fet
