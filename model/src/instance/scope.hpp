// Whom a constraint is about, and which row of the input it came from.
#pragma once

#include <functional>
#include <horario/model/semester.hpp>

#include "instance/engine_parts.hpp"
#include "instance/season.hpp"

namespace horario::detail {

/// A class: the thing that is given a time and a room.
using Event = Id;

/// For a constraint that binds its events whoever teaches them.
inline constexpr Id anybody = ~Id{0};

struct Origin {
  enum Kind : std::uint8_t { professor, room, cohort, rooms, limit, rule, course, student, candidates };
  Kind kind;
  /// Among the input's own of that kind; but a semester's `course` is a section of it, and `rooms` and
  /// `candidates` number their pools.
  Id id;

  [[nodiscard]] bool is_of_rooms() const { return kind == room || kind == rooms; }

  friend auto operator<=>(const Origin&, const Origin&) = default;
};

/// An event under one of its names. The sections of a class may run in different seasons.
struct Member {
  Event event;
  Id course;  ///< The scope is sorted by it. Members with the same one are alternatives, and never a pair.
  const Season* season = &all_term;

  [[nodiscard]] bool is_wildcard() const { return season == &wildcard; }
  [[nodiscard]] bool is_undecided() const { return season == &undecided; }
};

using Scope = std::span<const Member>;
using Courses = boost::container::small_vector<Scope, 16>;

[[nodiscard]] inline Courses courses_of(Scope scope) {
  Courses courses;
  for (auto begin = scope.begin(), end = begin; begin != scope.end(); begin = end) {
    while (end != scope.end() && end->course == begin->course) ++end;
    courses.emplace_back(begin, end);
  }
  return courses;
}

/// Sorted, without repeats.
[[nodiscard]] inline std::vector<Event> events_of(Scope scope) {
  std::vector<Event> events;
  for (const Member& member : scope) events.push_back(member.event);
  sort_unique(events);
  return events;
}

/// The weekdays on which the two may not overlap. A class never clashes with itself.
[[nodiscard]] inline Days clash_days(const Member& a, const Member& b) {
  return a.event == b.event ? 0 : clash_days(*a.season, *b.season);
}

/// Constraints of one kind in flat arrays: each is a `Head` and a scope.
template <class Head>
class Batch {
 public:
  void reserve(std::size_t constraints, std::size_t members) {
    heads_.reserve(constraints);
    members_.reserve(members);
  }
  /// The members that are added next are its scope.
  void add(const Head& head) { heads_.emplace_back(head, members_.size()); }
  void add_member(const Member& member) { members_.push_back(member); }

  [[nodiscard]] Id size() const { return static_cast<Id>(heads_.size()); }
  [[nodiscard]] const Head& operator[](Id id) const { return heads_[id].first; }
  [[nodiscard]] Scope scope(Id id) const {
    const std::size_t end = id + 1 < size() ? heads_[id + 1].second : members_.size();
    return {members_.data() + heads_[id].second, members_.data() + end};
  }

 private:
  std::vector<std::pair<Head, std::size_t>> heads_;
  std::vector<Member> members_;
};

}  // namespace horario::detail
