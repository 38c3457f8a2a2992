#include "improve/landscape.hpp"

#include <cmath>
#include <stdexcept>

namespace horario::detail {
namespace {

template <class Item>
Lists<Item> without_repeats(std::vector<std::vector<Item>> lists) {
  for (std::vector<Item>& list : lists) {
    std::sort(list.begin(), list.end());
    list.erase(std::unique(list.begin(), list.end()), list.end());
  }
  return Lists<Item>(lists.size(), [&](auto add) {
    for (std::size_t index = 0; index < lists.size(); ++index)
      for (const Item& item : lists[index]) add(index, item);
  });
}

}  // namespace

Landscape::Landscape(const Choices& choices, std::span<const Value> start)
    : choices_(choices),
      agendas_(list_agendas(choices, start)),
      pricer_(choices, agendas_.all),
      rules_(choices),
      prices_(agendas_.all.size()) {
  for (Var var = 0; var < choices.classes(); ++var) open_.push_back(choices.open_to(choices.members(var)));
  link_classes();
  add_limits();
  add_penalties();
  before_.reserve(choices.classes());
  repriced_.reserve(agendas_.all.size());
  if (!reset(start)) throw std::logic_error("horario: the timetable to improve is not valid");
}

void Landscape::link_classes() {
  std::vector<std::vector<Id>> agendas(choices_.classes());
  std::vector<std::vector<Var>> rivals(choices_.classes());
  std::vector<std::vector<Var>> companions(choices_.classes());
  for (Id id = 0; id < agendas_.all.size(); ++id) {
    const Agenda& agenda = agendas_.all[id];
    std::vector<Occupant> all = agenda.always;
    for (const auto& course : agenda.courses) all.insert(all.end(), course.begin(), course.end());
    for (std::size_t i = 0; i < all.size(); ++i) {
      agendas[all[i].var].push_back(id);
      for (std::size_t j = 0; j < all.size(); ++j) {
        if (all[i].var != all[j].var && agenda.weight > 0) companions[all[i].var].push_back(all[j].var);
        if (std::min(i, j) < agenda.always.size() && may_clash(all[i], all[j]))
          rivals[all[i].var].push_back(all[j].var);
      }
    }
  }
  agendas_of_ = without_repeats(std::move(agendas));
  rivals_ = without_repeats(std::move(rivals));
  companions_ = without_repeats(std::move(companions));
}

void Landscape::add_limits() {
  for_each_limit(choices_, [this](std::uint32_t most, std::vector<engine::Use> uses) {
    limits_.push_back({most, std::move(uses)});
  });
  uses_of_ = Lists<std::pair<Id, Id>>(choices_.classes(), [this](auto add) {
    for (Id limit = 0; limit < limits_.size(); ++limit)
      for (Id use = 0; use < limits_[limit].uses.size(); ++use)
        add(limits_[limit].uses[use].var, std::pair(limit, use));
  });
}

void Landscape::add_penalties() {
  const Semester& semester = choices_.semester();
  std::vector<std::pair<Var, Id>> charged;
  for (const Unavailable& row : semester.unavailable) {
    if (!row.cost) continue;
    const auto charge = [&](Id section) {
      charged.emplace_back(choices_.class_of(section), penalties_.size());
    };
    if (row.professor) {
      for (const Id section : choices_.taught_by(*row.professor)) charge(section);
    } else {
      for (Id section = 0; section < semester.sections.size(); ++section)
        if (choices_.room(section) == row.room) charge(section);
    }
    penalties_.push_back({choices_.index().overlapping(row.span), *row.cost});
  }
  penalties_of_ = Lists<Id>(choices_.classes(), [&](auto add) {
    for (const auto& [var, id] : charged) add(var, id);
  });
}

bool Landscape::fits(Var var) const {
  const Word* overlapping = choices_.overlap().row(values_[var]).data();
  for (const Var rival : rivals_[var])
    if (engine::detail::test_bit(overlapping, values_[rival])) return false;
  for (const auto& [id, mine] : uses_of_[var]) {
    const Limit& limit = limits_[id];
    if (!limit.uses[mine].values.contains(values_[var])) continue;
    // The uses of one course are next to each other.
    std::uint32_t courses = 0;
    std::uint32_t last = ~0U;
    for (const engine::Use& use : limit.uses)
      if (use.values.contains(values_[use.var]) && std::exchange(last, use.item) != use.item) ++courses;
    if (courses > limit.most) return false;
  }
  return true;
}

double Landscape::penalty(Var var) const {
  double sum = 0;
  for (const Id id : penalties_of_[var])
    sum += penalties_[id].blocks.contains(values_[var]) ? penalties_[id].cost : 0;
  return sum;
}

std::optional<double> Landscape::reset(std::span<const Value> values) {
  values_.assign(values.begin(), values.end());
  cost_ = rules_.reset(values_);
  for (Var var = 0; var < values_.size(); ++var) {
    if (!fits(var)) return std::nullopt;
    cost_ += penalty(var);
  }
  for (Id id = 0; id < prices_.size(); ++id) cost_ += prices_[id] = pricer_.price(agendas_.all[id], values_);
  return std::isinf(cost_) ? std::nullopt : std::optional(cost_);
}

/// The change in the prices of the agendas that `moves` touch; infinite once it is sure to pass `allowance`.
double Landscape::reprice(std::span<const Move> moves, double allowance) {
  repriced_.clear();
  double at_stake = 0;
  for (const Move& move : moves)
    for (const Id id : agendas_of_[move.var])
      if (std::none_of(repriced_.begin(), repriced_.end(),
                       [id](const auto& entry) { return entry.first == id; })) {
        repriced_.emplace_back(id, 0);
        at_stake += prices_[id];
      }
  double change = 0;
  for (auto& [id, price] : repriced_) {
    if (change - at_stake > allowance) return HUGE_VAL;
    price = pricer_.price(agendas_.all[id], values_);
    change += price - prices_[id];
    at_stake -= prices_[id];
  }
  return change;
}

bool Landscape::apply(std::span<const Move> moves, double allowance) {
  double change = 0;
  before_.clear();
  for (const Move& move : moves) {
    change -= penalty(move.var);
    before_.push_back(std::exchange(values_[move.var], move.value));
    change += penalty(move.var);
  }
  if (std::all_of(moves.begin(), moves.end(), [this](const Move& move) { return fits(move.var); })) {
    rules_.begin();
    if (!rules_.empty())
      for (const Move& move : moves) change += rules_.reprice(move.var, values_);
    if (!std::isinf(change)) change += reprice(moves, allowance - change);
    if (change <= allowance && !std::isinf(change)) {
      for (const auto& [id, price] : repriced_) prices_[id] = price;
      rules_.commit();
      cost_ += change;
      return true;
    }
  }
  for (std::size_t i = 0; i < moves.size(); ++i) values_[moves[i].var] = before_[i];
  return false;
}

}  // namespace horario::detail
