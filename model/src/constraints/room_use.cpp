// A room holds one event at a time, and none while it is closed. The Assignment itself knows who is in the
// way.
#include <array>
#include <map>
#include <set>

#include "constraints/kinds.hpp"
#include "instance/encoding.hpp"
#include "instance/linear_model.hpp"
#include "instance/tracker.hpp"

namespace horario::detail {
namespace {

/// Once three of the times and rooms of two events are fixed, it narrows the fourth.
class OneAtATime final : public engine::Propagator {
 public:
  OneAtATime(Encoding& encoding, std::span<const Event> events)
      : encoding_(encoding), instance_(encoding.instance), user_of_(encoding.problem.variables()) {
    list_overlaps(encoding, events);
    for (const bool active : {true, false}) {
      for (const Event event : events)
        if (encoding.active(event) == active)
          users_.push_back({event, encoding.time_var(event), encoding.room_var(event),
                            instance_.rooms_of(event).front().id});
      if (active) active_ = users_.size();
    }
    for (Id i = 0; i < users_.size(); ++i)
      for (const Var var : {users_[i].time, users_[i].room})
        if (var != no_var) user_of_[scope.emplace_back(var)] = i;
    for (const ValueSet& times : instance_.closed)
      closed_.push_back(times.empty() ? times : encoding.widen(times));
  }

  [[nodiscard]] bool propagate(engine::Domains& domains, Var fixed) const override {
    if (fixed == no_var) return true;
    if (users_.size() > most_quick_users && encoding_.gives_up()) return false;
    const User& user = users_[user_of_[fixed]];
    const Place mine = known(domains, user);
    if (!avoid_closed(domains, user, mine)) return false;
    // Those who are settled are known to fit with each other.
    for (const User& other : std::span(users_).first(user_of_[fixed] < active_ ? users_.size() : active_)) {
      if (&other == &user) continue;
      const Place theirs = known(domains, other);
      if (!make_way(domains, user, mine, other, theirs) || !make_way(domains, other, theirs, user, mine))
        return false;
    }
    return true;
  }

  std::vector<Var> scope;

 private:
  /// With no more, a call takes less than a look at the clock is worth.
  static constexpr std::size_t most_quick_users = 500;

  struct User {
    Event event;
    Var time;
    Var room;
    Id sole_room;
  };

  /// Has the tables ready for all the days that two of the events may share.
  void list_overlaps(Encoding& encoding, std::span<const Event> events) {
    overlap_on_[every_day] = &encoding.overlap();
    if (!instance_.has_seasons()) return;
    std::map<std::vector<const Season*>, Event> kinds;
    for (const Event event : events)
      kinds.try_emplace({instance_.seasons_of[event].begin(), instance_.seasons_of[event].end()}, event);
    for (const auto& first : kinds)
      for (const auto& second : kinds)
        if (const Days days = instance_.room_clash_days(first.second, second.second); days != 0)
          overlap_on_[days] = &encoding.overlap(days);
  }

  static Place known(const engine::Domains& domains, const User& user) {
    return {domains.fixed(user.time) ? domains.value(user.time) : no_time,
            user.room == no_var        ? user.sole_room
            : domains.fixed(user.room) ? domains.value(user.room)
                                       : any_room};
  }

  [[nodiscard]] bool avoid_closed(engine::Domains& domains, const User& user, Place place) const {
    if (user.room == no_var) return true;  // Its times leave those out.
    if (place.room != any_room) {
      domains.because({user.room});
      return closed_[place.room].empty() || domains.remove(user.time, closed_[place.room]);
    }
    domains.because({user.time});
    bool alive = true;
    domains.for_each(user.room, [&](Id room) {
      if (alive && closed_[room].contains(place.time)) alive = domains.remove(user.room, room);
    });
    return alive;
  }

  /// Keeps `guest` out of the way of `holder`, if that has both its time and its room.
  [[nodiscard]] bool make_way(engine::Domains& domains, const User& holder, Place held, const User& guest,
                              Place wanted) const {
    if (held.time == no_time || held.room == any_room) return true;
    if (wanted.room != held.room && (wanted.room != any_room || wanted.time == no_time)) return true;
    const Days days = instance_.room_clash_days(holder.event, guest.event);
    if (days == 0) return true;
    const engine::Conflicts& overlap = *overlap_on_[days];
    if (wanted.room == held.room) {
      domains.because({holder.time, holder.room, guest.room});
      return domains.remove(guest.time, ValueSet::from_words(overlap.width(), overlap.row(held.time)));
    }
    if (!overlap(held.time, wanted.time)) return true;
    domains.because({holder.time, holder.room, guest.time});
    return domains.remove(guest.room, held.room);
  }

  const Encoding& encoding_;
  const Instance& instance_;
  std::array<const engine::Conflicts*, every_day + 1> overlap_on_{};  ///< For each set of days.
  std::vector<User> users_;                                           ///< The active first.
  std::size_t active_ = 0;
  std::vector<Id> user_of_;
  std::vector<ValueSet> closed_;
};

class OneClassARoom final : public Constraints {
 public:
  OneClassARoom(const Instance& instance, std::vector<Member> users)
      : instance_(instance), users_(std::move(users)) {
    confined_ = Lists<Member>(instance.rooms(), [this](auto add) {
      for (const Member& user : users_) {
        const std::span<const Option> rooms = instance_.rooms_of(user.event);
        if (rooms.size() == 1) add(rooms.front().id, user);
        choice_ = choice_ || rooms.size() > 1;
      }
    });
  }

  [[nodiscard]] bool native() const override { return !choice_; }

  void for_each_scope(const ScopeSink& sink) const override {
    for (Id room = 0; room < instance_.rooms(); ++room) sink({Origin::room, room}, confined_[room], true);
    for (Id id = 0; id < pools().size(); ++id) sink({Origin::rooms, id}, pools()[id].users, true);
  }

  void post(Encoding& encoding) const override {
    for (Id room = 0; room < instance_.rooms(); ++room)
      if (encoding.needs(confined_[room])) encoding.no_overlap(confined_[room]);
    if (!choice_ || encoding.options.native_only) return;
    std::vector<Event> events = events_of(users_);
    std::erase_if(events, [&](Event event) { return !encoding.present(event); });
    const auto propagator = std::make_shared<OneAtATime>(encoding, events);
    encoding.problem.add(propagator->scope, propagator);
  }

  /// A program gives each event a room of its own accord, so only counting needs the pools.
  void linearise(LinearModel& model) const override {
    for (Id room = 0; room < instance_.rooms(); ++room)
      if (model.needs({Origin::room, room}, confined_[room]))
        model.no_overlap({Origin::room, room}, confined_[room]);
    for (Id id = 0; !model.sufficient && id < pools().size(); ++id)
      if (model.needs({Origin::rooms, id}, pools()[id].users))
        model.no_overlap({Origin::rooms, id}, pools()[id].users, 0, pools()[id].rooms);
  }

  [[nodiscard]] std::unique_ptr<Tracker> track(Assignment& /*assignment*/,
                                               const Solution& /*start*/) const override {
    return std::make_unique<Tracker>();
  }

 private:
  /// Several rooms, and those who can use no other. By Hall's theorem a moment has rooms for all just if no
  /// pool is short.
  struct Pool {
    std::vector<Id> rooms;
    std::vector<Member> users;
  };

  /// The events' own sets of rooms, all of them together, and as many unions as there is time for.
  [[nodiscard]] std::vector<ValueSet> list_room_sets(std::span<const ValueSet> lists) const {
    constexpr std::size_t most_united = 48;
    const std::size_t most_sets = std::clamp<std::size_t>(1'000'000 / users_.size(), 1, 400);
    std::vector<ValueSet> sets;
    std::set<std::vector<Word>> seen;
    const auto add = [&](const ValueSet& set) {
      if (sets.size() < most_sets && set.size() > 1 &&
          seen.emplace(set.words().begin(), set.words().end()).second)
        sets.push_back(set);
    };
    ValueSet all(instance_.rooms());
    for (const ValueSet& list : lists) all |= list;
    add(all);
    std::for_each(lists.begin(), lists.end(), add);
    const std::size_t own = std::min(sets.size(), most_united);
    for (std::size_t a = 1; a < sets.size() && sets.size() < most_sets; ++a)
      for (std::size_t b = 1; b < std::min(a, own); ++b)
        if (ValueSet both = sets[a]; !(both &= sets[b]).empty()) add((both = sets[a]) |= sets[b]);
    return sets;
  }

  /// Only counting needs them.
  [[nodiscard]] const std::vector<Pool>& pools() const {
    return pools_.get([this] { return choice_ ? list_pools() : std::vector<Pool>(); });
  }

  [[nodiscard]] std::vector<Pool> list_pools() const {
    std::vector<ValueSet> lists(instance_.room_lists.size(), ValueSet(instance_.rooms()));
    for (Id list = 1; list < lists.size(); ++list)
      for (const Option& room : instance_.room_lists[list]) lists[list].insert(room.id);
    std::vector<Pool> pools;
    for (const ValueSet& set : list_room_sets(lists)) {
      Pool& pool = pools.emplace_back();
      set.for_each([&](Id room) { pool.rooms.push_back(room); });
      for (const Member& user : users_) {
        const std::span<const Word> own = lists[instance_.room_list_of[user.event]].words();
        if (std::equal(own.begin(), own.end(), set.words().begin(),
                       [](Word a, Word b) { return (a & ~b) == 0; }))
          pool.users.push_back(user);
      }
    }
    return pools;
  }

  const Instance& instance_;
  std::vector<Member> users_;
  Lists<Member> confined_;  ///< For each room, those who can use no other.
  bool choice_ = false;
  Lazy<std::vector<Pool>> pools_;
};

}  // namespace

Kind room_use(const Instance& instance, std::vector<Member> users) {
  return std::make_unique<OneClassARoom>(instance, std::move(users));
}

}  // namespace horario::detail
