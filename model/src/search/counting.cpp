// Put a price on each row: if the cheapest times of the events cost more than all rows hold, they cannot fit.
// A linear program finds the best prices, and whole numbers check them. Where it fits only fractions, we
// branch. Events that the rows treat alike are one kind with a count, so they are never permuted.
#include "search/counting.hpp"

#include <horario/engine/detail/counting/simplex.hpp>
#include <map>
#include <optional>

namespace horario::detail {
namespace {

class Counting {
 public:
  Counting(const LinearModel& model, std::uint64_t work, Run& run) : model_(model), work_(work), run_(run) {}

  Found run() && {
    if (!read_model()) return {};
    std::vector<Node> open{{capacities_, std::vector<bool>(columns_.size())}};
    while (!open.empty()) {
      Node node = std::move(open.back());
      open.pop_back();
      const std::vector<double> amounts = relax(node);
      if (spent()) return {};
      if (amounts.empty()) continue;
      if (!branch_on_flags(node, amounts, open) && !branch_on_column(node, amounts, open))
        return {Status::solved, times_taken(node, amounts)};
      branched_ = true;
    }
    if (branched_) culprits_.clear();
    for (Id kind = 0; branched_ && kind < kinds_.size(); ++kind) blame(kinds_[kind]);
    return {Status::impossible, {}, std::move(culprits_)};
  }

  Excess excess() && {
    excess_.emplace();
    if (read_model()) relax({capacities_, std::vector<bool>(columns_.size())});
    return std::move(*excess_);
  }

 private:
  static constexpr std::int64_t boundless = 1'000'000;
  static constexpr Time most_times = 2'000;

  struct Use {
    Id row;
    const ValueSet* times;
    int weight;
  };
  /// A time of one kind, as the weight that it adds to each row, sorted by row. The last row is the kind's
  /// count.
  using Column = std::vector<std::pair<Id, int>>;
  /// At most `most` of these boundless rows may be used at all.
  struct Flags {
    std::vector<Id> rows;
    int most;
  };
  struct Node {
    std::vector<std::int64_t> left;  ///< In each row.
    std::vector<bool> barred;        ///< Each column.
    std::vector<Id> taken{};
  };

  [[nodiscard]] bool spent() const { return work_ == 0 || run_.spent(); }
  void spend(std::uint64_t work) {
    work_ -= std::min(work, work_);
    run_.slow_work += work / 48;
  }
  Id add_row(std::int64_t capacity) {
    capacities_.push_back(capacity);
    return static_cast<Id>(capacities_.size() - 1);
  }

  /// False if it is too large.
  bool read_model() {
    ValueSet open(model_.instance.times.size());
    for (Event event = 0; event < model_.events(); ++event)
      if (model_.has(event)) open |= model_.times_of(event);
    if (open.size() > most_times) return false;
    for (const LinearModel::Group& group : model_.groups) {
      const auto implies = [&](const LinearModel::Group& other) {
        const bool is_larger = other.events.size() > group.events.size() || other.days != group.days;
        return (is_larger || &other < &group) && other.rooms.empty() && (group.days & ~other.days) == 0 &&
               other.gap >= group.gap && std::ranges::includes(other.events, group.events);
      };
      spend(8 * model_.groups.size());
      if (!spent() && std::ranges::none_of(model_.groups, implies)) read_group(group);
    }
    for (const LinearModel::Row& row : model_.rows) {
      read_terms(add_row(row.bound), row.terms);
      if (!row.flags.empty()) flags_.push_back({{}, row.bound});
      for (const LinearModel::Flag& flag : row.flags)
        read_terms(flags_.back().rows.emplace_back(add_row(boundless)), flag.terms);
    }
    first_kind_ = static_cast<Id>(capacities_.size());
    std::map<std::pair<std::vector<Word>, std::vector<Id>>, Id> known;
    for (const auto& [event, bundles] : bundles_of_) {
      // Leaving out one event may do away with several stand-ins.
      if (excess_ && event >= model_.instance.events) break;
      const ValueSet times = model_.times_of(event);
      const auto [kind, added] =
          known.try_emplace({{times.words().begin(), times.words().end()}, bundles}, kinds_.size());
      if (added) add_kind(times, bundles);
      kinds_[kind->second].push_back(event);
      ++capacities_[first_kind_ + kind->second];
      if (spent()) return false;
    }
    return true;
  }

  void read_group(const LinearModel::Group& group) {
    ValueSet open(model_.instance.times.size());
    for (const Event event : group.events) {
      open |= model_.times_of(event);
      bundles_of_[event].push_back(static_cast<Id>(bundles_.size()));
    }
    std::map<std::int64_t, std::vector<Moment>> by_capacity;
    for (Moment& moment : moments_on(group.days, list_moments(model_.instance.times, open, group.gap))) {
      const int capacity = model_.capacity_of(group, moment.times &= open);
      if (capacity < std::ssize(group.events)) by_capacity[capacity].push_back(std::move(moment));
      spend(100 * open.words().size());
    }
    std::vector<Use>& uses = bundles_.emplace_back();
    for (const auto& [capacity, moments] : by_capacity)
      for (const Moment& moment : moments_.emplace_back(maximal_moments(moments, open)))
        uses.push_back({add_row(capacity), &moment.times, 1});
  }

  void read_terms(Id row, std::span<const LinearModel::Term> terms) {
    const LinearModel::Term* last = nullptr;
    for (const LinearModel::Term& term : terms) {
      if (last == nullptr || last->weight != term.weight || last->times != term.times)
        bundles_.push_back({{row, &term.times, term.weight}});
      last = &term;
      bundles_of_[term.event].push_back(static_cast<Id>(bundles_.size() - 1));
    }
  }

  /// A kind never needs a time if another of its own adds no more to any row.
  void add_kind(const ValueSet& times, std::span<const Id> bundles) {
    const Id count = add_row(0);
    kinds_.emplace_back();
    const auto no_more = [](const Column& a, const Column& b) {
      auto other = b.begin();
      return std::all_of(a.begin(), a.end(), [&](const auto& use) {
        while (other->first < use.first) ++other;
        return other->first == use.first && use.second <= other->second;
      });
    };
    std::vector<std::pair<Column, Time>> kept;
    times.for_each([&](Time time) {
      Column column;
      for (const Id bundle : bundles) {
        spend(4 * bundles_[bundle].size());
        for (const Use& use : bundles_[bundle])
          if (use.times->contains(time)) column.emplace_back(use.row, use.weight);
      }
      column.emplace_back(count, 1);
      spend(20 * kept.size());
      if (std::any_of(kept.begin(), kept.end(),
                      [&](const auto& other) { return no_more(other.first, column); }))
        return;
      std::erase_if(kept, [&](const auto& other) { return no_more(column, other.first); });
      kept.emplace_back(std::move(column), time);
    });
    for (auto& [column, time] : kept) {
      columns_.push_back(std::move(column));
      times_.push_back(time);
    }
  }

  /// How much of each column the linear program takes; empty if its prices refute the node.
  std::vector<double> relax(const Node& node) {
    std::vector<Id> usable;
    for (Id id = 0; id < columns_.size(); ++id)
      if (!node.barred[id] && std::ranges::all_of(columns_[id], [&](const auto& use) {
            return use.second <= node.left[use.first];
          }))
        usable.push_back(id);
    const std::uint64_t cells = node.left.size() * (usable.size() + 1);
    if (cells > std::min<std::uint64_t>(work_ / 4, 4'000'000)) work_ = 0;
    if (spent()) return {};
    engine::detail::PackingProgram program(std::vector<double>(node.left.begin(), node.left.end()),
                                           usable.size());
    for (Id i = 0; i < usable.size(); ++i)
      for (const auto& [row, weight] : columns_[usable[i]]) program.add(row, i, weight);
    program.solve([&] {
      spend(cells / 8 + 100);
      return spent();
    });
    ++run_.statistics.nodes;
    run_.report();
    if (priced_out(node, usable, program.prices())) return {};
    std::vector<double> amounts(columns_.size() + 1);
    const auto found = program.amounts();
    for (Id i = 0; i < usable.size(); ++i) amounts[usable[i]] = found[i];
    return amounts;
  }

  /// The proof itself. It blames as few events as the prices allow.
  bool priced_out(const Node& node, std::span<const Id> usable, std::span<const double> prices) {
    const auto price = [&](Id row) {
      return row < first_kind_ ? std::llround(std::min(prices[row], 1.0) * 0x1p26) : 0;
    };
    std::int64_t supply = 0;
    for (Id row = 0; row < first_kind_; ++row) supply += price(row) * node.left[row];
    std::vector<std::pair<std::int64_t, Id>> demands;
    for (Id kind = 0; kind < kinds_.size(); ++kind) demands.emplace_back(supply + 1, kind);
    for (const Id id : usable) {
      std::int64_t cost = 0;
      for (const auto& [row, weight] : columns_[id]) cost += price(row) * weight;
      std::int64_t& least = demands[columns_[id].back().first - first_kind_].first;
      least = std::min(least, cost);
    }
    std::sort(demands.rbegin(), demands.rend());
    if (excess_) note_excess(demands, supply);
    culprits_.clear();
    for (const auto& [demand, kind] : demands)
      for (const Event event : std::span(kinds_[kind]).first(node.left[first_kind_ + kind])) {
        blame({&event, 1});
        if ((supply -= demand) < 0) return true;
      }
    return false;
  }

  /// No more events fit than the cheapest do. `demands` are the dearest first.
  void note_excess(std::span<const std::pair<std::int64_t, Id>> demands, std::int64_t supply) {
    for (auto next = demands.rbegin(); excess_ && next != demands.rend(); ++next)
      for (const Event event : kinds_[next->second]) {
        if (next->first != 0) excess_->events.push_back(event);
        if ((supply -= next->first) < 0) ++excess_->count;
      }
  }

  void blame(std::span<const Event> events) {
    for (const Event event : events)
      for (const Event real : model_.behind(event)) culprits_.push_back(real);
  }

  /// If too many flags are used, one of any `most` + 1 must not be.
  bool branch_on_flags(Node& node, std::span<const double> amounts, std::vector<Node>& open) const {
    std::vector<bool> used(node.left.size());
    for (Id id = 0; id < columns_.size(); ++id)
      for (const auto& [row, weight] : columns_[id]) used[row] = used[row] || amounts[id] > 1e-3;
    for (auto [rows, most] : flags_) {
      std::erase_if(rows, [&](Id row) { return !used[row] && node.left[row] % boundless == 0; });
      if (std::ssize(rows) <= most) continue;
      for (const Id row : std::span(rows).first(most + 1)) {
        if (node.left[row] != boundless) continue;
        open.emplace_back(node).left[row] = 0;
        --node.left[row];  // In the later branches it is used.
      }
      return true;
    }
    return false;
  }

  /// Either some event takes the column that is furthest from a whole amount, or none does.
  bool branch_on_column(Node& node, std::span<const double> amounts, std::vector<Node>& open) const {
    const auto doubt = [](double amount) { return std::abs(amount - std::round(amount)); };
    const auto id = static_cast<Id>(std::ranges::max_element(amounts, {}, doubt) - amounts.begin());
    if (doubt(amounts[id]) < 1e-3) return false;
    open.emplace_back(node).barred[id] = true;
    for (const auto& [row, weight] : columns_[id]) node.left[row] -= weight;
    node.taken.push_back(id);
    open.push_back(std::move(node));
    return true;
  }

  std::vector<Place> times_taken(Node& node, std::span<const double> amounts) {
    for (Id id = 0; id < columns_.size(); ++id)
      node.taken.insert(node.taken.end(), std::lround(amounts[id]), id);
    std::vector<Place> places(model_.events(), {no_time, any_room});
    for (const Id id : node.taken)
      if (std::vector<Event>& kind = kinds_[columns_[id].back().first - first_kind_]; !kind.empty()) {
        places[kind.back()].time = times_[id];
        kind.pop_back();
      }
    return places;
  }

  const LinearModel& model_;
  std::uint64_t work_;
  Run& run_;
  std::vector<std::vector<Moment>> moments_;
  std::vector<std::vector<Use>> bundles_;  ///< What it adds to the rows to be in one group, or in one term.
  std::map<Event, std::vector<Id>> bundles_of_;
  std::vector<std::int64_t> capacities_;
  Id first_kind_ = 0;  ///< The rows from here on hold the count of each kind.
  std::vector<std::vector<Event>> kinds_;
  std::vector<Column> columns_;
  std::vector<Time> times_;  ///< Of each column.
  std::vector<Flags> flags_;
  std::vector<Event> culprits_;
  bool branched_ = false;
  std::optional<Excess> excess_;  ///< If that is what is asked for.
};

}  // namespace

Excess count_excess(const LinearModel& model, std::uint64_t work, Run& run) {
  return Counting(model, work, run).excess();
}

Found count_rows(const LinearModel& model, std::uint64_t work, Run& run) {
  return Counting(model, work, run).run();
}

}  // namespace horario::detail
