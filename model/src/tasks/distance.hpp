// How different two timetables look to a person. Rooms make no difference.
#pragma once

#include "instance/encoding.hpp"

namespace horario::detail {

/// Events are twins if swapping their places changes only names.
class Distance {
 public:
  /// For each event, a time; sorted among twins, so that timetables that look alike are equal.
  using Look = std::vector<Time>;

  /// Twins have the same role, numbered from 0. If `roles` is empty there are none.
  Distance(const Instance& instance, std::vector<Id> roles);

  [[nodiscard]] Look look(std::span<const Place> places) const;
  /// The fewest events that must move to make one look like the other, up to twins.
  [[nodiscard]] std::vector<Event> differing(const Look& a, const Look& b) const;
  /// The sections in those.
  [[nodiscard]] std::size_t between(const Look& a, const Look& b) const;
  /// How many of the event and its twins are at the time.
  [[nodiscard]] std::size_t count(const Look& look, Event event, Time time) const;

  /// A solution must be `sections` or more from `other`, which must outlive the encoding. All events are
  /// present.
  void post(Encoding& encoding, const Look& other, std::size_t sections) const;

 private:
  class KeepAway;

  const Instance& instance_;
  std::vector<Id> roles_;
  Lists<Event> twins_;
};

}  // namespace horario::detail
