// Gecode's model: a binary table constraint on each pair of variables that must not overlap.
#include "gecode.hpp"

#include <algorithm>
#include <gecode/int.hh>
#include <gecode/search.hh>
#include <limits>
#include <map>
#include <memory>
#include <tuple>

namespace horario::bench {
namespace {

bool blocks_overlap(const Block& first, const Block& second) {
  for (const Meeting& a : first)
    for (const Meeting& b : second)
      if ((a.days & b.days) != 0 && a.start < b.end && b.start < a.end) return true;
  return false;
}

/// One table for each pair of domains, built when first asked for.
class PairTables {
 public:
  PairTables(const Instance& instance, bool conflicts) : instance_(instance), conflicts_(conflicts) {}

  const Gecode::TupleSet& between(Id first, Id second) {
    const auto [entry, is_new] = tables_.try_emplace({first, second}, 2);
    if (is_new) fill(entry->second, instance_.domains[first], instance_.domains[second]);
    return entry->second;
  }

 private:
  void fill(Gecode::TupleSet& table, const std::vector<Id>& first, const std::vector<Id>& second) const {
    Gecode::IntArgs tuple(2);
    for (tuple[0] = 0; tuple[0] < std::ssize(first); ++tuple[0])
      for (tuple[1] = 0; tuple[1] < std::ssize(second); ++tuple[1])
        if (blocks_overlap(instance_.blocks[first[tuple[0]]], instance_.blocks[second[tuple[1]]]) ==
            conflicts_)
          table.add(tuple);
    table.finalize();
  }

  const Instance& instance_;
  bool conflicts_;
  std::map<std::pair<Id, Id>, Gecode::TupleSet> tables_;
};

/// Each pair once, the lower domain first, so that no table is needed in both directions.
std::vector<std::pair<Id, Id>> pairs_kept_apart(const Instance& instance) {
  std::vector<std::pair<Id, Id>> pairs;
  for (const auto& group : instance.groups)
    for (const Id a : group)
      for (const Id b : group)
        if (std::tie(instance.domain_of[a], a) < std::tie(instance.domain_of[b], b)) pairs.emplace_back(a, b);
  std::sort(pairs.begin(), pairs.end());
  pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
  return pairs;
}

class TableModel : public Gecode::Space {
 public:
  TableModel(const Instance& instance, bool conflicts)
      : values_(*this, static_cast<int>(instance.domain_of.size())) {
    for (int v = 0; v < values_.size(); ++v) {
      const auto size = static_cast<int>(instance.domains[instance.domain_of[v]].size());
      values_[v] = Gecode::IntVar(*this, 0, size - 1);
    }
    PairTables tables(instance, conflicts);
    for (const auto& [a, b] : pairs_kept_apart(instance)) {
      const auto& table = tables.between(instance.domain_of[a], instance.domain_of[b]);
      if (conflicts && table.tuples() == 0) continue;
      Gecode::extensional(*this, Gecode::IntVarArgs{values_[a], values_[b]}, table, !conflicts);
    }
    for (const auto& limit : instance.limits) post_limit(limit);
    Gecode::branch(*this, values_, Gecode::INT_VAR_SIZE_MIN(), Gecode::INT_VAL_MIN());
  }

  TableModel(TableModel& other) : Gecode::Space(other) { values_.update(*this, other.values_); }

  Gecode::Space* copy() override { return new TableModel(*this); }

  [[nodiscard]] Assignment assignment() const {
    Assignment result;
    for (const auto& value : values_) result.push_back(value.val());
    return result;
  }

 private:
  void post_limit(const Instance::Limit& limit) {
    Gecode::BoolVarArgs courses;
    for (const auto& course : limit.courses) {
      const Gecode::BoolVar relies(*this, 0, 1);
      for (const auto& [variable, values] : course)
        Gecode::dom(*this, values_[variable], Gecode::IntSet(Gecode::IntArgs(values)), Gecode::pmi(relies));
      courses << relies;
    }
    Gecode::linear(*this, courses, Gecode::IRT_LQ, limit.most);
  }

  Gecode::IntVarArray values_;
};

}  // namespace

std::optional<Assignment> solve_with_gecode(const Instance& instance, GecodeTables tables) {
  const auto is_empty = [](const std::vector<Id>& domain) { return domain.empty(); };
  if (std::any_of(instance.domains.begin(), instance.domains.end(), is_empty)) return std::nullopt;
  Gecode::Search::Options search;
  // A dive that seldom fails is fastest if it copies the state only after a failure.
  search.c_d = std::numeric_limits<unsigned>::max();
  search.clone = false;  // The search takes the model over instead of copying it.
  Gecode::DFS<TableModel> engine(new TableModel(instance, tables == GecodeTables::conflicts), search);
  const std::unique_ptr<TableModel> solution(engine.next());
  if (!solution) return std::nullopt;
  return solution->assignment();
}

}  // namespace horario::bench
