#include "instance/terms.hpp"

namespace horario::detail {

void Terms::add(Tracker& tracker, Id own_id, Scope scope) {
  for (const Event event : events_of(scope)) memberships_.emplace_back(event, size());
  all_.push_back({&tracker, own_id, tracker.surveys(own_id)});
}

void Terms::index() {
  of_event_ = Lists<Id>(seats_.size(), [this](auto add) {
    for (const auto& [event, term] : memberships_) add(event, term);
  });
  if (followers_.empty()) return;
  followed_.resize(seats_.size());
  unfollowed_ = Changed(seats_.size());
}

/// All leave before any arrives, so that no follower sees two in one place who never were.
void Terms::tell_followers() {
  for (const int change : {-1, 1})
    for (const Event event : unfollowed_.list()) {
      const Place now = seats_[event].place();
      const Place place = change < 0 ? followed_[event] : now;
      if (now == followed_[event] || place.time == no_time) continue;
      for (Tracker* follower : followers_) follower->follow(event, place, change);
    }
  unfollowed_.drain([this](Event event) { followed_[event] = seats_[event].place(); });
}

}  // namespace horario::detail
