// A kind that only costs, with one term for each scope.
#pragma once

#include "instance/assignment.hpp"

namespace horario::detail {

/// A `Head` has an `origin`, and `Prices` is a tracker made from the batch and an assignment.
template <class Head, class Prices>
class PlainTerms final : public Constraints {
 public:
  explicit PlainTerms(Batch<Head> batch) : batch_(std::move(batch)) {}

  void for_each_scope(const ScopeSink& sink) const override {
    for (Id id = 0; id < batch_.size(); ++id) sink(batch_[id].origin, batch_.scope(id), false);
  }

  [[nodiscard]] std::unique_ptr<Tracker> track(Assignment& assignment,
                                               const Solution& /*start*/) const override {
    if (!assignment.priced()) return std::make_unique<Tracker>();
    auto prices = std::make_unique<Prices>(batch_, assignment);
    for (Id id = 0; id < batch_.size(); ++id) assignment.terms.add(*prices, id, batch_.scope(id));
    return prices;
  }

 private:
  Batch<Head> batch_;
};

/// For each event, the constraints that it is in.
template <class Head>
[[nodiscard]] Lists<Id> by_event(const Batch<Head>& batch, Event events) {
  return {events, [&](auto add) {
            for (Id id = 0; id < batch.size(); ++id)
              for (const Member& member : batch.scope(id)) add(member.event, id);
          }};
}

}  // namespace horario::detail
