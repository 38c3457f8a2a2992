#include "constraints/agendas/chosen_weeks.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <utility>
#include <vector>

#include "constraints/pairs/pair_relations.hpp"

namespace horario::detail {
namespace {

/// The rows grow with the cube of the offers.
constexpr std::size_t most_offers = 80;

class ChosenWeeks {
 public:
  ChosenWeeks(const Origin& origin, const Plan& plan, std::string name, LinearModel& model)
      : origin_(origin), plan_(plan), name_(std::move(name)), model_(model) {}

  void add() {
    for (auto slot = plan_.slots.begin(); slot != plan_.slots.end(); ++slot)
      for (auto later = slot + 1; later != plan_.slots.end(); ++later)
        for (const Id a : slot->offers)
          for (const Id b : later->offers) add_clash_flag(a, b);
    for (const Plan::Slot& slot : plan_.slots)
      for (const Id offer : slot.offers)
        if (!plan_.offer(offer).is_wildcard()) add_week_of(offer);
  }

 private:
  using Flags = std::vector<LinearModel::Flag>;

  /// A binary that must be 1 if some parts of the two offers clash.
  void add_clash_flag(Id a, Id b) {
    const std::string flag = name_ + "_clash_" + std::to_string(a + 1) + '_' + std::to_string(b + 1);
    const std::vector<Member> parts = plan_.members(std::array{a, b});
    const std::size_t first = model_.rows.size();
    add_pair_rows({origin_, PairRule::apart, 0, forbidden}, parts, flag, model_);
    add_travel_rows(origin_, parts, flag + "_way", model_);
    for (LinearModel::Row& row : std::span(model_.rows).subspan(first))
      row.flags.push_back({flag, {}, {}, -1});
    if (model_.rows.size() > first) clashes_[{a, b}] = flag;
  }

  /// The binary that is 1 if the offer is in the week that is being added.
  [[nodiscard]] LinearModel::Flag taken(Id offer, int weight = 1) const {
    return {week_ + "_takes_" + std::to_string(offer + 1), {}, {}, weight};
  }

  void add_at_most(int bound, Flags flags) {
    model_.rows.push_back({origin_, week_ + '_' + std::to_string(++rows_), {}, bound, std::move(flags)});
  }

  void add_between(int least, int most, const std::vector<Id>& offers) {
    Flags added;
    Flags subtracted;
    for (const Id offer : offers) {
      added.push_back(taken(offer));
      subtracted.push_back(taken(offer, -1));
    }
    add_at_most(most, std::move(added));
    if (least > 0) add_at_most(-least, std::move(subtracted));
  }

  /// A link binds if the plan has a course that it names.
  void add_link(Id offer) {
    Flags flags{taken(offer)};
    bool binds = false;
    for (const Id need : plan_.offer(offer).needs)
      for (const Plan::Slot& slot : plan_.slots) {
        if (slot.course != plan_.offer(need).course) continue;
        if (need == offer) return;
        binds = true;
        if (std::ranges::count(slot.offers, need) != 0) flags.push_back(taken(need, -1));
      }
    if (binds) add_at_most(0, std::move(flags));
  }

  void add_week_of(Id own) {
    week_ = name_ + "_of_" + std::to_string(own + 1);
    rows_ = 0;
    add_between(1, 1, {own});
    std::vector<std::vector<Id>> groups(plan_.quotas.size());
    for (const Plan::Slot& slot : plan_.slots) {
      const bool required = slot.group == Plan::required;
      add_between(required ? 1 : 0, 1, slot.offers);
      if (!required)
        groups[slot.group].insert(groups[slot.group].end(), slot.offers.begin(), slot.offers.end());
      for (const Id offer : slot.offers) add_link(offer);
    }
    for (Id group = 0; group < groups.size(); ++group)
      add_between(plan_.quotas[group].take, plan_.quotas[group].take, groups[group]);
    for (const auto& [pair, flag] : clashes_)
      add_at_most(2, {taken(pair.first), taken(pair.second), {flag, {}}});
  }

  Origin origin_;
  const Plan& plan_;
  std::string name_;
  LinearModel& model_;
  std::map<std::pair<Id, Id>, std::string> clashes_;  ///< The flag of each two offers that could clash.
  std::string week_;
  std::size_t rows_ = 0;
};

}  // namespace

bool add_chosen_weeks(const Origin& origin, const Plan& plan, const std::string& name, LinearModel& model) {
  std::size_t offers = 0;
  for (const Plan::Slot& slot : plan.slots) offers += slot.offers.size();
  if (offers > most_offers) return false;
  ChosenWeeks(origin, plan, name, model).add();
  return true;
}

}  // namespace horario::detail
