// The costs that depend on several events at once, and the trackers that price them.
#pragma once

#include <span>
#include <utility>
#include <vector>

#include "instance/changed.hpp"
#include "instance/tracker.hpp"

namespace horario::detail {

/// Terms are numbered in the order in which they are added, whichever tracker adds them.
class Terms {
 public:
  /// `seats` are those of the assignment, and must outlive this.
  explicit Terms(std::span<const Seat> seats) : seats_(seats) {}

  /// A tracker adds its terms as it is built. `own_id` is what its price() is then called with.
  void add(Tracker& tracker, Id own_id, Scope scope);
  void add_follower(Tracker& tracker) { followers_.push_back(&tracker); }
  /// Called once, when all are added and before any event is placed.
  void index();

  [[nodiscard]] Id size() const { return static_cast<Id>(all_.size()); }
  /// Those whose scope has the event.
  [[nodiscard]] std::span<const Id> of(Event event) const { return of_event_[event]; }
  [[nodiscard]] bool is_surveyed(Id term) const { return all_[term].surveyed; }

  /// The assignment calls it when the event's seat has changed.
  void note_change(Event event) {
    if (!followers_.empty()) unfollowed_.add(event);
  }

  // As Tracker's, with the seats as they are now.
  [[nodiscard]] double price(Id term) {
    Tracker& tracker = *all_[term].tracker;
    if ((tracker.roles & Tracker::follows) != 0 && !unfollowed_.empty()) tell_followers();
    return tracker.price(all_[term].own_id);
  }
  void survey(Id term, Event event, std::span<Prospect> prospects) const {
    all_[term].tracker->survey(all_[term].own_id, event, prospects);
  }
  /// The sum over the trackers that have that role.
  [[nodiscard]] double foresee(std::span<const Shift> shifts, Tracker::Role role) {
    if (!unfollowed_.empty()) tell_followers();
    double change = 0;
    for (Tracker* tracker : followers_)
      if ((tracker->roles & role) != 0) change += tracker->foresee(shifts);
    return change;
  }

 private:
  struct Term {
    Tracker* tracker;
    Id own_id;
    bool surveyed;
  };

  void tell_followers();

  std::span<const Seat> seats_;
  std::vector<Term> all_;
  std::vector<std::pair<Event, Id>> memberships_;
  Lists<Id> of_event_;

  // Followers hear of changes only when one of them is asked, since most moves are given up before that.
  std::vector<Tracker*> followers_;
  std::vector<Place> followed_;  ///< The place of each event, as they know it.
  Changed unfollowed_;
};

}  // namespace horario::detail
