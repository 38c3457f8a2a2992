// At most so many of a cohort's courses rely on a limited window.
#include "constraints/kinds.hpp"
#include "instance/assignment.hpp"
#include "instance/encoding.hpp"
#include "instance/linear_model.hpp"
#include "instance/twins.hpp"

namespace horario::detail {
namespace {

class LimitTracker final : public Tracker {
 public:
  LimitTracker(std::span<const Limit> all, const Assignment& assignment)
      : assignment_(assignment), uses_of_(assignment.instance.events, [&](auto add) {
          for (const Limit& limit : all)
            for (const Limit::Use& use : limit.uses) add(use.event, std::pair(&limit, &use));
        }) {
    roles = blocks_times;
  }

  bool block_time(Event event, const Seat& seat, Blockers& blockers) override {
    for (const auto& [limit, use] : uses_of_[event])
      if (use->times->contains(seat.time) && !make_room(*limit, event, seat.time, blockers)) return false;
    return true;
  }

 private:
  /// While too many items count, lists the events of the lightest that `event` is not in.
  bool make_room(const Limit& limit, Event event, Time time, Blockers& blockers) const {
    const auto counts = [&](const Limit::Use& use) {
      return use.times->contains(use.event == event        ? time
                                 : blockers.has(use.event) ? no_time
                                                           : assignment_.seat(use.event).time);
    };
    for (;;) {
      Id items = 0;
      std::pair<Weight, Id> lightest{Blockers::unlimited, 0};
      for (auto use = limit.uses.begin(); use != limit.uses.end();) {
        Weight weight = 0;
        const Id item = use->item;
        for (; use != limit.uses.end() && use->item == item; ++use)
          if (counts(*use))
            weight = use->event == event ? Blockers::unlimited : weight + blockers.weights[use->event];
        items += weight != 0 ? 1 : 0;
        if (weight != 0) lightest = std::min(lightest, {weight, item});
      }
      if (items <= limit.most) return true;
      if (lightest.first == Blockers::unlimited) return false;
      for (const Limit::Use& use : limit.uses)
        if (use.item == lightest.second && counts(use) && !blockers.add(use.event)) return false;
    }
  }

  const Assignment& assignment_;
  Lists<std::pair<const Limit*, const Limit::Use*>> uses_of_;
};

class Limits final : public Constraints {
 public:
  explicit Limits(std::vector<Limit> all) : all_(std::move(all)) {}

  void for_each_scope(const ScopeSink& sink) const override {
    for (const Limit& limit : all_) sink(limit.origin, scope_of(limit), true);
  }

  void post(Encoding& encoding) const override {
    for (const Limit& limit : all_) {
      if (std::none_of(limit.uses.begin(), limit.uses.end(),
                       [&](const auto& use) { return encoding.active(use.event); }))
        continue;
      std::vector<engine::Use> uses;
      uses.reserve(limit.uses.size());
      for (const auto& [item, event, times] : limit.uses)
        if (encoding.present(event)) uses.push_back({item, encoding.time_var(event), encoding.widen(*times)});
      encoding.problem.at_most(limit.most, std::move(uses));
    }
  }

  [[nodiscard]] bool treats_alike(Event a, Event b) const override {
    return std::ranges::all_of(all_, [&](const Limit& limit) {
      if (!has_alike(scope_of(limit), a, b)) return false;
      const auto first = std::ranges::find(limit.uses, a, &Limit::Use::event);
      const auto second = std::ranges::find(limit.uses, b, &Limit::Use::event);
      return first == limit.uses.end() || *first->times == *second->times;
    });
  }

  /// An item counts once however many of its events do, so it has a flag. Counting can only branch on flags,
  /// so it also gets a row with the first event of each item.
  void linearise(LinearModel& model) const override {
    for (Id id = 0; id < all_.size(); ++id) {
      const Limit& limit = all_[id];
      if (!model.needs(limit.origin, scope_of(limit))) continue;
      LinearModel::Row flagged = flagged_row(limit, std::to_string(id + 1), model);
      LinearModel::Row firsts{limit.origin, flagged.name, {}, flagged.bound};
      bool has_more = false;
      for (const LinearModel::Flag& flag : flagged.flags) {
        firsts.terms.push_back(flag.terms.front());
        has_more = has_more || flag.terms.size() > 1;
      }
      if (!model.sufficient) model.rows.push_back(std::move(firsts));
      if (model.sufficient || has_more) model.rows.push_back(std::move(flagged));
    }
  }

  [[nodiscard]] std::unique_ptr<Tracker> track(Assignment& assignment,
                                               const Solution& /*start*/) const override {
    return std::make_unique<LimitTracker>(all_, assignment);
  }

 private:
  static std::vector<Member> scope_of(const Limit& limit) {
    std::vector<Member> scope;
    for (const Limit::Use& use : limit.uses) scope.push_back({use.event, use.item});
    return scope;
  }

  static LinearModel::Row flagged_row(const Limit& limit, const std::string& number,
                                      const LinearModel& model) {
    LinearModel::Row row{limit.origin, "limit_" + number, {}, static_cast<int>(limit.most)};
    std::optional<Id> last;
    for (std::size_t i = 0; i < limit.uses.size(); ++i) {
      const auto& [item, event, times] = limit.uses[i];
      if (!model.has(event) || (model.times_of(event) &= *times).empty()) continue;
      if (std::exchange(last, item) != item)
        row.flags.push_back({"y" + number + '_' + std::to_string(item + 1), {}});
      row.flags.back().terms.push_back({event, *times});
      if (model.sufficient)
        row.flags.back().term_names.push_back("rely_" + number + '_' + std::to_string(i + 1));
    }
    return row;
  }

  std::vector<Limit> all_;
};

}  // namespace

Kind window_limits(std::vector<Limit> all) { return std::make_unique<Limits>(std::move(all)); }

}  // namespace horario::detail
