// Whom a constraint is about, and which row of the input it came from.
#pragma once

#include <functional>
#include <horario/model/semester.hpp>

#include "instance/engine_parts.hpp"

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

/// An event under one of its names. The sections of a class may run in different weeks.
struct Member {
  Event event;
  Id course;  ///< The scope is sorted by it. Members with the same one are alternatives, and never a pair.
  Weeks weeks = all_weeks;  ///< None for a wildcard, or for an event that may go to another candidate.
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

[[nodiscard]] inline bool may_clash(const Member& a, const Member& b) {
  return a.event != b.event && (a.weeks & b.weeks) != 0;
}

/// Calls `visit(events)` for each largest set of members that run in one same week.
template <class Visit>
void for_each_running(Scope scope, Visit visit) {
  Weeks starts = 0;
  Weeks ends = 0;
  for (const Member& member : scope) {
    starts |= member.weeks & ~(member.weeks << 1);
    ends |= member.weeks & ~(member.weeks >> 1);
  }
  // Those running at once are most numerous just before one ends, if another has begun since.
  std::vector<Member> running;
  bool grown = false;
  Weeks seen = 0;  // Those with the same members as one that was visited, as odd weeks are.
  for (Weeks week = 1; week != 0; week <<= 1) {
    grown = grown || (starts & week) != 0;
    if ((ends & week) == 0 || !std::exchange(grown, false) || (seen & week) != 0) continue;
    running.clear();
    Weeks alike = all_weeks;
    for (const Member& member : scope) {
      alike &= (member.weeks & week) != 0 ? member.weeks : ~member.weeks;
      if ((member.weeks & week) != 0) running.push_back(member);
    }
    seen |= alike;
    visit(Scope(running));
  }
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
