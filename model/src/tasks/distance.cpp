#include "tasks/distance.hpp"

#include <numeric>

namespace horario::detail {

Distance::Distance(const Instance& instance, std::vector<Id> roles)
    : instance_(instance), roles_(std::move(roles)) {
  for (auto event = static_cast<Event>(roles_.size()); event < instance.events; ++event)
    roles_.push_back(event);
  twins_ = Lists<Event>(std::ranges::max(roles_) + 1, [this](auto add) {
    for (Event event = 0; event < roles_.size(); ++event) add(roles_[event], event);
  });
}

Distance::Look Distance::look(std::span<const Place> places) const {
  Look look(places.size());
  std::vector<Time> times;
  for (Id role = 0; role < twins_.size(); ++role) {
    times.clear();
    for (const Event event : twins_[role]) times.push_back(places[event].time);
    std::sort(times.begin(), times.end());
    for (std::size_t i = 0; i < times.size(); ++i) look[twins_[role][i]] = times[i];
  }
  return look;
}

std::vector<Event> Distance::differing(const Look& a, const Look& b) const {
  std::vector<Event> events;
  for (Id role = 0; role < twins_.size(); ++role) {
    const std::span<const Event> twins = twins_[role];
    auto partner = twins.begin();
    for (const Event event : twins) {
      while (partner != twins.end() && b[*partner] < a[event]) ++partner;
      if (partner != twins.end() && b[*partner] == a[event])
        ++partner;
      else
        events.push_back(event);
    }
  }
  return events;
}

std::size_t Distance::between(const Look& a, const Look& b) const {
  std::size_t sections = 0;
  for (const Event event : differing(a, b)) sections += instance_.sections_in(event);
  return sections;
}

std::size_t Distance::count(const Look& look, Event event, Time time) const {
  return std::ranges::count_if(twins_[roles_[event]], [&](Event twin) { return look[twin] == time; });
}

/// Its variables are the times, which are numbered as the events are.
class Distance::KeepAway final : public engine::Propagator {
 public:
  KeepAway(const Distance& distance, const Look& other, std::size_t sections)
      : distance_(distance), other_(other), sections_(sections) {}

  [[nodiscard]] bool propagate(engine::Domains& domains, Var fixed) const override {
    if (fixed != no_var && distance_.count(other_, fixed, domains.value(fixed)) == 0) return true;
    std::size_t most = 0;  // The sections that differ, or still may.
    for (Event event = 0; event < other_.size(); ++event)
      if (!domains.fixed(event) || !matches(domains, event, domains.value(event)))
        most += distance_.instance_.sections_in(event);
    if (most < sections_) return false;
    for (Event event = 0; event < other_.size(); ++event)
      for (const Event twin : distance_.twins_[distance_.roles_[event]])
        if (most - sections_ < distance_.instance_.sections_in(event) && !domains.fixed(event) &&
            matches(domains, event, other_[twin]) && !domains.remove(event, other_[twin]))
          return false;
    return true;
  }

 private:
  /// Whether the other timetable has a twin at `time` that no fixed twin has claimed. Of fixed ones, the
  /// first claim.
  [[nodiscard]] bool matches(const engine::Domains& domains, Event event, Time time) const {
    const auto claims = [&](Event twin) {
      return (twin < event || !domains.fixed(event)) && domains.fixed(twin) && domains.value(twin) == time;
    };
    return std::cmp_less(std::ranges::count_if(distance_.twins_[distance_.roles_[event]], claims),
                         distance_.count(other_, event, time));
  }

  const Distance& distance_;
  const Look& other_;
  std::size_t sections_;
};

void Distance::post(Encoding& encoding, const Look& other, std::size_t sections) const {
  std::vector<Var> times(other.size());
  std::iota(times.begin(), times.end(), 0);
  encoding.problem.add(times, std::make_shared<KeepAway>(*this, other, sections));
}

}  // namespace horario::detail
