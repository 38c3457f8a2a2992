// A kind that only costs, with one term for each scope, priced afresh from the seats of its members.
#pragma once

#include "constraints/kinds.hpp"
#include "instance/assignment.hpp"

namespace horario::detail {

/// A `Head` has an `origin`. `price_of` must not fall as an event is placed or given its room.
template <class Head, double (*price_of)(const Head&, Scope, const Assignment&)>
class PlainTerms final : public Constraints {
 public:
  explicit PlainTerms(Batch<Head> batch) : batch_(std::move(batch)) {}

  void for_each_scope(const ScopeSink& sink) const override {
    for (Id id = 0; id < batch_.size(); ++id) sink(batch_[id].origin, batch_.scope(id), false);
  }

  [[nodiscard]] std::unique_ptr<Tracker> track(Assignment& assignment,
                                               const Solution& /*start*/) const override {
    if (!assignment.priced()) return std::make_unique<Tracker>();
    return std::make_unique<Prices>(batch_, assignment);
  }

 private:
  class Prices final : public Tracker {
   public:
    Prices(const Batch<Head>& batch, Assignment& assignment) : batch_(batch), assignment_(assignment) {
      for (Id id = 0; id < batch.size(); ++id) assignment.add_term(*this, id, batch.scope(id));
    }

    [[nodiscard]] double price(Id term) override {
      assignment_.work += batch_.scope(term).size();
      return price_of(batch_[term], batch_.scope(term), assignment_);
    }

   private:
    const Batch<Head>& batch_;
    Assignment& assignment_;
  };

  Batch<Head> batch_;
};

}  // namespace horario::detail
