// Gecode's model: `distinct` on a group whose blocks are disjoint, and conflict tables on the other pairs.
#include <algorithm>
#include <gecode/int.hh>
#include <gecode/search.hh>
#include <limits>
#include <map>
#include <memory>
#include <tuple>

#include "solvers.hpp"

namespace horario::bench {
namespace {

bool blocks_overlap(const Block& first, const Block& second) {
  for (const Meeting& a : first)
    for (const Meeting& b : second)
      if ((a.days & b.days) != 0 && a.start < b.end && b.start < a.end) return true;
  return false;
}

/// For each pair of domains, the pairs of blocks that overlap, built when first asked for.
class PairTables {
 public:
  explicit PairTables(const TimesOnly& instance) : instance_(instance) {}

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
        if (blocks_overlap(instance_.blocks[first[tuple[0]]], instance_.blocks[second[tuple[1]]]))
          table.add(tuple);
    table.finalize();
  }

  const TimesOnly& instance_;
  std::map<std::pair<Id, Id>, Gecode::TupleSet> tables_;
};

/// Whether, among the blocks open to `group`, each overlaps itself and no other.
bool has_disjoint_blocks(const TimesOnly& instance, const std::vector<Id>& group) {
  std::vector<bool> seen(instance.blocks.size());
  std::vector<Id> blocks;
  for (const Id variable : group)
    for (const Id block : instance.domains[instance.domain_of[variable]]) {
      if (seen[block]) continue;
      seen[block] = true;
      const auto overlaps = [&](Id other) {
        return blocks_overlap(instance.blocks[block], instance.blocks[other]);
      };
      if (!overlaps(block) || std::any_of(blocks.begin(), blocks.end(), overlaps)) return false;
      blocks.push_back(block);
    }
  return true;
}

/// Each pair once, the lower domain first, so that no table is needed in both directions.
std::vector<std::pair<Id, Id>> pairs_kept_apart(const TimesOnly& instance, const std::vector<Id>& groups) {
  std::vector<std::pair<Id, Id>> pairs;
  for (const Id group : groups)
    for (const Id a : instance.groups[group])
      for (const Id b : instance.groups[group])
        if (std::tie(instance.domain_of[a], a) < std::tie(instance.domain_of[b], b)) pairs.emplace_back(a, b);
  std::sort(pairs.begin(), pairs.end());
  pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
  return pairs;
}

/// Tables are densest over positions in a domain, and `distinct` needs blocks. The variables range over
/// blocks if `distinct` is all there is; otherwise over positions, with a twin where it is needed.
class GecodeModel : public Gecode::Space {
 public:
  GecodeModel(const TimesOnly& instance, Tuning tuning, unsigned seed)
      : values_(*this, static_cast<int>(instance.domain_of.size())) {
    std::vector<Id> disjoint;
    std::vector<Id> tabled;
    for (Id group = 0; group < instance.groups.size(); ++group) {
      if (instance.groups[group].size() < 2) continue;
      (has_disjoint_blocks(instance, instance.groups[group]) ? disjoint : tabled).push_back(group);
    }
    by_block_ = tabled.empty() && instance.limits.empty();
    for (int v = 0; v < values_.size(); ++v) {
      const auto& domain = instance.domains[instance.domain_of[v]];
      values_[v] = by_block_ ? Gecode::IntVar(*this, Gecode::IntSet(as_args(domain)))
                             : Gecode::IntVar(*this, 0, static_cast<int>(domain.size()) - 1);
    }
    if (!by_block_ && tuning == Tuning::easy) {
      tabled.insert(tabled.end(), disjoint.begin(), disjoint.end());
      disjoint.clear();
    }
    post_distinct(instance, disjoint, tuning == Tuning::hard ? Gecode::IPL_DOM : Gecode::IPL_VAL);
    post_tables(instance, tabled);
    for (const auto& limit : instance.limits) post_limit(limit);
    post_branching(tuning, seed);
  }

  GecodeModel(GecodeModel& other) : Gecode::Space(other), by_block_(other.by_block_) {
    values_.update(*this, other.values_);
  }

  Gecode::Space* copy() override { return new GecodeModel(*this); }

  [[nodiscard]] unsigned size() const { return values_.size(); }

  [[nodiscard]] Assignment assignment(const TimesOnly& instance) const {
    Assignment result;
    for (int v = 0; v < values_.size(); ++v) {
      const auto& domain = instance.domains[instance.domain_of[v]];
      const int value = values_[v].val();
      const auto block = std::find(domain.begin(), domain.end(), static_cast<Id>(value));
      result.push_back(by_block_ ? static_cast<int>(block - domain.begin()) : value);
    }
    return result;
  }

 private:
  static Gecode::IntArgs as_args(const std::vector<Id>& blocks) { return {blocks.begin(), blocks.end()}; }

  void post_distinct(const TimesOnly& instance, const std::vector<Id>& groups, Gecode::IntPropLevel level) {
    std::map<Id, Gecode::IntVar> twins;
    const auto block_of = [&](Id variable) {
      const Gecode::IntVar value = values_[static_cast<int>(variable)];
      if (by_block_) return value;
      const auto [entry, is_new] = twins.try_emplace(variable);
      if (is_new) {
        const Gecode::IntArgs blocks = as_args(instance.domains[instance.domain_of[variable]]);
        entry->second = Gecode::IntVar(*this, Gecode::IntSet(blocks));
        Gecode::element(*this, Gecode::IntSharedArray(blocks), value, entry->second);
      }
      return entry->second;
    };
    for (const Id group : groups) {
      Gecode::IntVarArgs members;
      for (const Id variable : instance.groups[group]) members << block_of(variable);
      Gecode::distinct(*this, members, members.size() > 2 ? level : Gecode::IPL_VAL);
    }
  }

  void post_tables(const TimesOnly& instance, const std::vector<Id>& groups) {
    PairTables tables(instance);
    for (const auto& [a, b] : pairs_kept_apart(instance, groups)) {
      const auto& table = tables.between(instance.domain_of[a], instance.domain_of[b]);
      if (table.tuples() == 0) continue;
      Gecode::extensional(*this, Gecode::IntVarArgs{values_[a], values_[b]}, table, false);
    }
  }

  void post_limit(const TimesOnly::Limit& limit) {
    Gecode::BoolVarArgs courses;
    for (const auto& course : limit.courses) {
      const Gecode::BoolVar relies(*this, 0, 1);
      for (const auto& [variable, values] : course)
        Gecode::dom(*this, values_[variable], Gecode::IntSet(Gecode::IntArgs(values)), Gecode::pmi(relies));
      courses << relies;
    }
    Gecode::linear(*this, courses, Gecode::IRT_LQ, limit.most);
  }

  void post_branching(Tuning tuning, unsigned seed) {
    if (tuning == Tuning::easy) {
      Gecode::branch(*this, values_, Gecode::INT_VAR_SIZE_MIN(), Gecode::INT_VAL_MIN());
      return;
    }
    const Gecode::Rnd random(seed + 1);
    Gecode::branch(*this, values_,
                   Gecode::tiebreak(Gecode::INT_VAR_AFC_SIZE_MAX(0.99), Gecode::INT_VAR_RND(random)),
                   Gecode::INT_VAL_MIN());
  }

  Gecode::IntVarArray values_;
  bool by_block_ = false;
};

class GecodeStop : public Gecode::Search::Stop {
 public:
  explicit GecodeStop(const PeerClock& clock) : clock_(clock) {}
  bool stop(const Gecode::Search::Statistics& /*statistics*/,
            const Gecode::Search::Options& /*options*/) override {
    return clock_.expired();
  }

 private:
  const PeerClock& clock_;
};

/// The search takes `model` over instead of copying it.
std::unique_ptr<Gecode::Search::Base<GecodeModel>> make_search(GecodeModel* model, Tuning tuning,
                                                               GecodeStop& stop) {
  Gecode::Search::Options options;
  options.stop = &stop;
  options.clone = false;
  if (tuning == Tuning::easy) {
    // A dive that seldom fails is fastest if it copies the state only after a failure.
    options.c_d = std::numeric_limits<unsigned>::max();
    return std::make_unique<Gecode::DFS<GecodeModel>>(model, options);
  }
  // A dive keeps a bounded number of copies, however many variables there are.
  options.c_d = std::max(options.c_d, model->size() / 32);
  options.cutoff = Gecode::Search::Cutoff::geometric(100, 1.5);
  options.nogoods_limit = 128;
  return std::make_unique<Gecode::RBS<GecodeModel, Gecode::DFS>>(model, options);
}

}  // namespace

PeerRun run_gecode(Tuning tuning, const TimesOnly& instance, double time_limit, unsigned seed) {
  PeerClock clock(time_limit);
  const auto is_empty = [](const std::vector<Id>& domain) { return domain.empty(); };
  if (std::any_of(instance.domains.begin(), instance.domains.end(), is_empty))
    return {engine::Status::impossible, {}, clock.lap(), 0};
  auto model = std::make_unique<GecodeModel>(instance, tuning, seed);
  PeerRun run;
  run.setup = clock.lap();
  if (model->status() == Gecode::SS_FAILED) return {engine::Status::impossible, {}, run.setup, clock.lap()};
  GecodeStop stop(clock);
  const auto search = make_search(model.release(), tuning, stop);
  const std::unique_ptr<GecodeModel> solution(search->next());
  run.search = clock.lap();
  if (solution) {
    run.status = engine::Status::solved;
    run.assignment = solution->assignment(instance);
  } else if (!search->stopped()) {
    run.status = engine::Status::impossible;
  }
  return run;
}

}  // namespace horario::bench
