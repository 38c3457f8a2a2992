// A rule on two sections, of which one or both are several events that are judged together.
#include <optional>

#include "constraints/pairs/pair_relations.hpp"
#include "constraints/plain_terms.hpp"
#include "instance/encoding.hpp"
#include "instance/linear_model.hpp"

namespace horario::detail {
namespace {

/// All the meetings of one of the two.
struct Side {
  boost::container::small_vector<Meeting, 8> meetings;
  Span first{};
  unsigned days = 0;

  void add(const Meeting& meeting) {
    if (days == 0 || std::pair(std::countr_zero(meeting.days), meeting.start) <
                         std::pair(std::countr_zero(first.days), first.start))
      first = {all_weeks, meeting.start, meeting.end, meeting.days};
    days |= meeting.days;
    meetings.push_back(meeting);
  }
};

/// False while any member has no time.
template <class TimeOf>
bool is_broken(const Instance& instance, const PairRule& rule, Scope scope, TimeOf time_of) {
  std::array<Side, 2> sides;
  for (const Member& member : scope) {
    const Time time = time_of(member.event);
    if (time == no_time) return false;
    if (!instance.attends(rule.teacher, member.event, time)) continue;
    for (const Meeting& meeting : instance.times.block(time)) sides[member.course].add(meeting);
  }
  const auto& [a, b] = sides;
  if (a.days == 0 || b.days == 0) return false;
  if (rule.relation == PairRule::same_days) return !nested(a.days, b.days);
  if (rule.relation == PairRule::same_start) return a.first.start != b.first.start;
  if (rule.relation == PairRule::before) return !precedes(a.first, b.first);
  const unsigned days = adjoining_days(rule, a.meetings, b.meetings);
  return days != a.days && days != b.days;
}

class JointPairTracker final : public Tracker {
 public:
  JointPairTracker(const Batch<PairRule>& pairs, Assignment& assignment)
      : pairs_(pairs), assignment_(assignment), of_event_(by_event(pairs, assignment.instance.events)) {
    for (Id id = 0; id < pairs.size(); ++id) {
      if (pairs[id].cost == forbidden)
        roles = blocks_times;
      else if (assignment.priced())
        assignment.terms.add(*this, id, pairs.scope(id));
    }
  }

  /// Any one other member's leaving opens the question again, so the lightest is listed.
  bool block_time(Event event, const Seat& seat, Blockers& blockers) override {
    const auto time_of = [&](Event other) {
      return other == event ? seat.time : blockers.has(other) ? no_time : assignment_.seat(other).time;
    };
    return std::ranges::all_of(of_event_[event], [&](Id id) {
      if (pairs_[id].cost != forbidden || !breaks(id, time_of)) return true;
      const auto weight = [&](const Member& member) {
        return member.event == event ? Blockers::unlimited : blockers.weights[member.event];
      };
      return blockers.add(std::ranges::min(pairs_.scope(id), {}, weight).event);
    });
  }

  [[nodiscard]] double price(Id term) override {
    return breaks(term, [this](Event event) { return assignment_.seat(event).time; }) ? pairs_[term].cost : 0;
  }

 private:
  template <class TimeOf>
  bool breaks(Id id, TimeOf time_of) {
    assignment_.work += pairs_.scope(id).size();
    return is_broken(assignment_.instance, pairs_[id], pairs_.scope(id), time_of);
  }

  const Batch<PairRule>& pairs_;
  Assignment& assignment_;
  Lists<Id> of_event_;
};

class JointPairs final : public Constraints {
 public:
  explicit JointPairs(Batch<PairRule> batch) : batch_(std::move(batch)) {}

  void for_each_scope(const ScopeSink& sink) const override {
    for (Id id = 0; id < batch_.size(); ++id)
      sink(batch_[id].origin, batch_.scope(id), batch_[id].cost == forbidden);
  }

  [[nodiscard]] bool native() const override {
    for (Id id = 0; id < batch_.size(); ++id)
      if (batch_[id].cost == forbidden) return false;
    return true;
  }

  void post(Encoding& encoding) const override {
    for (Id id = 0; id < batch_.size() && !encoding.options.native_only; ++id) {
      const Scope scope = batch_.scope(id);
      if (batch_[id].cost != forbidden || !encoding.needs(scope) || !encoding.all_present(scope)) continue;
      if (post_joint_pair(batch_[id], scope, encoding)) continue;
      encoding.require(batch_[id].origin, scope,
                       [&instance = encoding.instance, &rule = batch_[id], scope](auto time_of) {
                         return !is_broken(instance, rule, scope, time_of);
                       });
    }
  }

  /// The rule holds if it holds of every two parts. That asks more, so counting has no rows.
  void linearise(LinearModel& model) const override {
    for (Id id = 0; id < batch_.size() && model.sufficient; ++id) {
      if (batch_[id].cost != forbidden) continue;
      add_pair_rows(batch_[id], batch_.scope(id), "parts_" + std::to_string(id + 1), model);
      model.tightened.insert(batch_[id].origin);
    }
  }

  [[nodiscard]] std::unique_ptr<Tracker> track(Assignment& assignment,
                                               const Solution& /*start*/) const override {
    return std::make_unique<JointPairTracker>(batch_, assignment);
  }

 private:
  Batch<PairRule> batch_;
};

}  // namespace

Kind joint_pairs(Batch<PairRule> batch) { return std::make_unique<JointPairs>(std::move(batch)); }

}  // namespace horario::detail
