// Which times one student can have together, when each must come from a course of its own.
#pragma once

#include <algorithm>
#include <horario/model/semester.hpp>
#include <vector>

namespace horario::detail {

/// A time at which several courses may each have a section.
struct OfferedTime {
  struct Offer {
    Id course;
    Id section;
  };

  const Block* block;
  unsigned days;  ///< Those on which it matters.
  std::vector<Offer> offers;
};

/// A bipartite matching that grows by augmenting paths. It borrows the times.
class CourseMatching {
 public:
  explicit CourseMatching(std::size_t courses) : seats_(courses) {}

  /// False, with the matching as it was, if no change of courses leaves one for `time`.
  bool add(const OfferedTime& time) {
    if (size_ == seats_.size() || !seat(time)) return false;
    ++size_;  // Only now are the visits forgotten: a course that led nowhere will do so again.
    return true;
  }

  /// Adds the heaviest of `ids` that fit, and leaves only those in it, heaviest first. What can be matched is
  /// a matroid, so for every k no k times weigh more than the first k.
  template <class Weight>
  void add_heaviest(const std::vector<OfferedTime>& times, std::vector<Id>& ids,
                    const std::vector<Weight>& weights) {
    const auto lighter = [&](Id a, Id b) { return std::pair(weights[a], b) < std::pair(weights[b], a); };
    std::make_heap(ids.begin(), ids.end(), lighter);
    std::vector<Id> added;
    added.reserve(seats_.size());
    for (; !ids.empty() && size_ < seats_.size(); ids.pop_back()) {
      std::pop_heap(ids.begin(), ids.end(), lighter);
      if (add(times[ids.back()])) added.push_back(ids.back());
    }
    ids = std::move(added);
  }

  [[nodiscard]] std::vector<Id> sections() const {
    std::vector<Id> all;
    for (const Seat& held : seats_)
      if (held.time != nullptr) all.push_back(held.section);
    return all;
  }

 private:
  struct Seat {
    const OfferedTime* time = nullptr;
    Id section = 0;
    Id visited_at = ~Id{0};
  };

  bool seat(const OfferedTime& time) {
    for (const bool displace : {false, true}) {
      for (const auto [course, section] : time.offers) {
        Seat& held = seats_[course];
        if (held.time != nullptr) {
          if (!displace || held.visited_at == size_) continue;
          held.visited_at = size_;
          if (!seat(*held.time)) continue;
        }
        held = {&time, section, size_};
        return true;
      }
    }
    return false;
  }

  std::vector<Seat> seats_;
  Id size_ = 0;
};

}  // namespace horario::detail
