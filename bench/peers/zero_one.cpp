#include "zero_one.hpp"

#include <algorithm>
#include <boost/dynamic_bitset.hpp>
#include <map>
#include <numeric>
#include <set>
#include <stdexcept>

namespace horario::bench {
namespace {

using BlockSet = boost::dynamic_bitset<>;

template <class Visit>
void for_each_block(const BlockSet& blocks, Visit visit) {
  for (auto block = blocks.find_first(); block != BlockSet::npos; block = blocks.find_next(block))
    visit(block);
}

/// The positions of the sets that no other contains; of equal sets, one.
std::vector<Id> maximal_sets(const std::vector<BlockSet>& sets) {
  std::vector<std::pair<std::size_t, Id>> by_size;
  for (Id i = 0; i < sets.size(); ++i)
    if (sets[i].any()) by_size.emplace_back(sets[i].count(), i);
  std::sort(by_size.rbegin(), by_size.rend());
  std::vector<Id> kept;
  for (const auto& entry : by_size) {
    const auto contains = [&](Id other) { return sets[entry.second].is_subset_of(sets[other]); };
    if (std::none_of(kept.begin(), kept.end(), contains)) kept.push_back(entry.second);
  }
  std::sort(kept.begin(), kept.end());
  return kept;
}

/// The blocks in session at each maximal point in time. Two blocks overlap just when they share one.
std::vector<BlockSet> time_points(const std::vector<Block>& blocks) {
  std::set<std::pair<unsigned, Minute>> starts;
  for (const Block& block : blocks)
    for (const Meeting& meeting : block)
      for (unsigned day = 1; day <= meeting.days; day *= 2)
        if ((meeting.days & day) != 0) starts.emplace(day, meeting.start);
  std::vector<BlockSet> all;
  for (const auto& [day, minute] : starts) {
    BlockSet& in_session = all.emplace_back(blocks.size());
    for (std::size_t block = 0; block < blocks.size(); ++block)
      for (const Meeting& meeting : blocks[block])
        if ((meeting.days & day) != 0 && meeting.start <= minute && minute < meeting.end)
          in_session.set(block);
  }
  std::vector<BlockSet> times;
  for (const Id time : maximal_sets(all)) times.push_back(std::move(all[time]));
  return times;
}

/// The points in time that matter to a group that may use certain blocks.
struct GroupTimes {
  std::vector<Id> maximal;
  std::vector<std::vector<Id>> of_block;  ///< Positions in `maximal`.
  std::vector<Id> piercing;               ///< Positions such that each block covers one; empty if none do.
};

std::vector<Id> greedy_piercing(const std::vector<BlockSet>& sets, const std::vector<Id>& maximal,
                                BlockSet left) {
  std::vector<Id> chosen;
  BlockSet hit;
  while (left.any()) {
    std::pair<std::size_t, Id> best{0, 0};
    for (Id i = 0; i < maximal.size(); ++i) {
      hit = left;
      hit &= sets[maximal[i]];
      best = std::max(best, {hit.count(), i});
    }
    if (best.first == 0) return {};
    chosen.push_back(best.second);
    left -= sets[maximal[best.second]];
  }
  return chosen;
}

GroupTimes group_times(std::vector<BlockSet> times, const BlockSet& usable) {
  for (BlockSet& time : times) time &= usable;
  GroupTimes result{maximal_sets(times), std::vector<std::vector<Id>>(usable.size()), {}};
  for (Id i = 0; i < result.maximal.size(); ++i)
    for_each_block(times[result.maximal[i]], [&](std::size_t block) { result.of_block[block].push_back(i); });
  result.piercing = greedy_piercing(times, result.maximal, usable);
  return result;
}

class ZeroOneBuilder {
 public:
  explicit ZeroOneBuilder(const TimesOnly& instance)
      : instance_(instance), times_(time_points(instance.blocks)) {
    std::vector<BlockSet> domains;
    for (const auto& domain : instance.domains) {
      domains.emplace_back(instance.blocks.size());
      for (const Id block : domain) domains.back().set(block);
    }
    for (const Id domain : instance.domain_of) open_.push_back(domains[domain]);
  }

  ZeroOne build() && {
    propagate_pins();
    model_.wiped_out = std::any_of(open_.begin(), open_.end(), [](const BlockSet& s) { return s.none(); });
    if (model_.wiped_out) return std::move(model_);
    add_choices();
    for (const auto& group : instance_.groups) add_group(group);
    for (const auto& limit : instance_.limits) add_limit(limit);
    return std::move(model_);
  }

 private:
  void propagate_pins() {
    std::vector<std::vector<Id>> groups_of(open_.size());
    for (Id group = 0; group < instance_.groups.size(); ++group)
      for (const Id variable : instance_.groups[group]) groups_of[variable].push_back(group);
    std::vector<Id> pinned;
    for (Id variable = 0; variable < open_.size(); ++variable)
      if (open_[variable].count() == 1) pinned.push_back(variable);
    while (!pinned.empty()) {
      const Id pin = pinned.back();
      pinned.pop_back();
      BlockSet clashing(instance_.blocks.size());
      for (const BlockSet& time : times_)
        if (time.intersects(open_[pin])) clashing |= time;
      for (const Id group : groups_of[pin])
        for (const Id other : instance_.groups[group])
          if (other != pin && open_[other].intersects(clashing) && (open_[other] -= clashing).count() == 1)
            pinned.push_back(other);
    }
  }

  void add_choices() {
    model_.first.push_back(0);
    for (Id variable = 0; variable < open_.size(); ++variable) {
      const auto& domain = instance_.domains[instance_.domain_of[variable]];
      for (int value = 0; value < std::ssize(domain); ++value) {
        if (!open_[variable].test(domain[value])) continue;
        model_.choices.push_back({variable, value});
        block_of_.push_back(domain[value]);
      }
      model_.columns = static_cast<int>(model_.choices.size());
      model_.first.push_back(model_.columns);
    }
  }

  void add_group(std::vector<Id> group) {
    std::erase_if(group, [&](Id variable) { return open_[variable].count() == 1; });
    if (group.size() < 2) return;
    BlockSet usable(instance_.blocks.size());
    for (const Id variable : group) usable |= open_[variable];
    const auto [entry, is_new] = known_.try_emplace(usable);
    if (is_new) entry->second = group_times(times_, usable);
    const GroupTimes& times = entry->second;

    std::vector<ZeroOne::Point> points(times.maximal.size());
    for (const Id variable : group)
      for (int column = model_.first[variable]; column < model_.first[variable + 1]; ++column)
        for (const Id i : times.of_block[block_of_[column]]) points[i].columns.push_back(column);
    // Each member needs a piercing point to itself, so with none to spare all are taken.
    if (times.piercing.size() <= group.size())
      for (const Id i : times.piercing) points[i].taken = true;
    for (Id i = 0; i < points.size(); ++i) {
      ZeroOne::Point& point = points[i];
      point.time = times.maximal[i];
      const bool contested =
          model_.choices[point.columns.front()].variable != model_.choices[point.columns.back()].variable;
      if (contested || point.taken) model_.points.push_back(std::move(point));
    }
  }

  void add_limit(const TimesOnly::Limit& limit) {
    ZeroOne::Limit row{limit.most, {}};
    for (const auto& course : limit.courses) {
      row.courses.push_back(model_.columns++);
      for (const TimesOnly::Reliance& reliance : course) {
        std::vector<int> columns = model_.columns_of(reliance.variable);
        std::erase_if(columns, [&](int column) {
          return !std::binary_search(reliance.values.begin(), reliance.values.end(),
                                     model_.choices[column].value);
        });
        if (!columns.empty()) model_.reliances.push_back({row.courses.back(), std::move(columns)});
      }
    }
    model_.limits.push_back(std::move(row));
  }

  const TimesOnly& instance_;
  std::vector<BlockSet> times_;
  std::vector<BlockSet> open_;  ///< For each variable.
  std::vector<Id> block_of_;    ///< For each column.
  std::map<BlockSet, GroupTimes> known_;
  ZeroOne model_;
};

}  // namespace

std::vector<int> ZeroOne::columns_of(Id variable) const {
  std::vector<int> result(first[variable + 1] - first[variable]);
  std::iota(result.begin(), result.end(), first[variable]);
  return result;
}

Assignment ZeroOne::assignment(std::span<const int> ones) const {
  Assignment result(variables(), -1);
  for (const int column : ones)
    if (column < std::ssize(choices)) result[choices[column].variable] = choices[column].value;
  if (std::count(result.begin(), result.end(), -1) != 0)
    throw std::runtime_error("a peer's answer leaves a section without a block");
  return result;
}

Program ZeroOne::program() const {
  Program result{columns, {}};
  for (Id variable = 0; variable < variables(); ++variable)
    result.rows.push_back(Program::exactly(1, columns_of(variable)));
  for (const Point& point : points)
    result.rows.push_back(point.taken ? Program::exactly(1, point.columns)
                                      : Program::at_most(1, point.columns));
  for (const Reliance& reliance : reliances)
    result.rows.emplace_back(Program::at_most(0, reliance.columns)).add(reliance.course, -1);
  for (const Limit& limit : limits) result.rows.push_back(Program::at_most(limit.most, limit.courses));
  return result;
}

ZeroOne make_zero_one(const TimesOnly& instance) { return ZeroOneBuilder(instance).build(); }

}  // namespace horario::bench
