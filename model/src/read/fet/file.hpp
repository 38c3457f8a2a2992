// What a FET file lists: its grid, people, rooms and activities, and where it locks those.
#pragma once

#include <map>

#include "read/fet/grid.hpp"

namespace horario::detail::fet {

struct Activity {
  std::string id;
  std::string section;  ///< Its name in our tables, where its subject is its course.
  Id subject = 0;
  std::vector<Id> teachers{};
  std::vector<Id> tags{};
  std::vector<Id> sets{};     ///< Of students.
  std::vector<Id> cohorts{};  ///< Sorted.
  int duration = 1;           ///< In hours of the grid.
  int size = 0;
  int component = 1;  ///< Its place among the activities that were split from one.

  // The last constraint at 100% that gives it one time, and one room.
  const Element* time_lock = nullptr;
  const Element* room_lock = nullptr;
  Slot slot{};
  Id room = 0;
};

struct ListedRoom {
  int capacity;
  std::string building;
  bool is_virtual;  ///< It stands for several rooms at once.
};

/// It never moves, since its activities point into its tree.
class File {
 public:
  /// Throws Unreadable or Fault.
  explicit File(std::string content);
  File(const File&) = delete;
  File& operator=(const File&) = delete;

  /// Those on times, and then those on rooms, but for any that is switched off.
  [[nodiscard]] std::vector<const Element*> constraints() const;
  /// Nothing if that activity is switched off. Throws Fault if there is none.
  [[nodiscard]] std::optional<Id> find_activity(const Element& id) const;
  /// "Optics-12"
  [[nodiscard]] std::string label_of(Id activity) const;

  const std::string bytes;
  const Element root;
  const Grid grid;
  Names subjects;
  Names tags;
  Names teachers;
  Names sets;  ///< The years, groups and subgroups.
  Names rooms;
  std::vector<ListedRoom> room_list;
  std::vector<Activity> activities;  ///< Those that are active, which are the sections in their order.
  /// A cohort is all the subgroups that the file cannot tell apart, and is called after the first. One with
  /// no activity is left out.
  std::vector<Id> set_of_cohort;
  std::vector<std::vector<Id>> cohorts_of_set;  ///< Sorted.

 private:
  /// Returns its subgroups, which are itself if it has none.
  std::vector<Id> read_set(const Element& element);
  void read_rooms();
  void read_activity(const Element& element);
  void form_cohorts();
  void name_sections();
  void read_lock(const Element& constraint);

  std::vector<std::vector<Id>> subgroups_;  ///< Of each set.
  std::vector<int> set_sizes_;
  std::map<int, std::optional<Id>> activity_ids_;
  std::size_t links_ = 0;
};

/// From 0 to 100, at which it is hard. Throws Fault.
[[nodiscard]] double weight_of(const Element& constraint);

/// The name of a constraint without its first word, as the latest versions have it.
[[nodiscard]] std::string kind_of(const Element& constraint);

}  // namespace horario::detail::fet
