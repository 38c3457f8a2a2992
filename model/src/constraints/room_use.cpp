// A room holds one event at a time, and none while it is closed. The Assignment itself knows who is in the
// way.
#include <set>

#include "constraints/kinds.hpp"
#include "instance/encoding.hpp"
#include "instance/linear_model.hpp"
#include "instance/running.hpp"
#include "instance/tracker.hpp"
#include "instance/twins.hpp"

namespace horario::detail {
namespace {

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
    std::vector<Member> present = users_;
    std::erase_if(present, [&](const Member& user) { return !encoding.present(user.event); });
    for (const Event event : events_of(present))
      if (encoding.active(event) && encoding.room_var(event) != no_var) post_closures(event, encoding);
    if (!instance_.has_seasons()) return post_sharing(present, every_day, encoding);
    for_each_running(present, [&](Scope running, Days days) { post_sharing(running, days, encoding); });
  }

  [[nodiscard]] bool treats_alike(Event a, Event b) const override { return has_alike(users_, a, b); }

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

  /// An event with one room has none of its closed times to begin with.
  void post_closures(Event event, Encoding& encoding) const {
    for (const Option& room : instance_.rooms_of(event)) {
      if (instance_.closed[room.id].empty()) continue;
      const ValueSet only(encoding.problem.width(), {room.id});
      encoding.problem.post(
          implies(in(encoding.room_var(event), only),
                  !in(encoding.time_var(event), encoding.widen(instance_.closed[room.id]))));
    }
  }

  void post_sharing(Scope running, Days days, Encoding& encoding) const {
    engine::Expressions rooms;
    for (const Event event : events_of(running)) {
      if (encoding.room_var(event) == no_var)
        rooms.emplace_back(engine::Int{instance_.rooms_of(event).front().id});
      else
        rooms.emplace_back(encoding.problem.as_integer(encoding.room_var(event)));
    }
    if (rooms.size() > 1)
      encoding.problem.no_overlap(encoding.time_vars(running), rooms, encoding.overlap(days));
  }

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
