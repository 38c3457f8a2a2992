#include "alternatives/scout.hpp"

#include <horario/engine/solve.hpp>
#include <numeric>
#include <set>
#include <stdexcept>

#include "alternatives/apart.hpp"
#include "solve/first.hpp"

namespace horario::detail {
namespace {

constexpr std::string_view scouting = "seeking alternatives";
constexpr double most_assignments_to_list = 1e6;
constexpr std::size_t most_looks_to_list = 20'000;
constexpr std::uint64_t scouting_nodes = 200'000;

}  // namespace

Scout::Scout(const Choices& choices, const Likeness& likeness, std::span<const Value> best,
             const SolveOptions& options, Run& run)
    : choices_(choices),
      likeness_(likeness),
      options_(options),
      run_(run),
      stays_(options.from ? std::make_optional<Stays>(choices, *options.from) : std::nullopt),
      shortlist_(likeness, candidate(best), wanted_distance(best)) {}

std::vector<Id> Scout::moved(std::span<const Value> values) const {
  return stays_ ? stays_->moved(values) : std::vector<Id>();
}

Candidate Scout::candidate(std::span<const Value> values) const {
  const Report report = check(choices_.semester(), choices_.timetable(values));
  if (!report.cost)
    throw std::logic_error("horario: the checker refused an alternative: " +
                           report.violations.front().message);
  return {{values.begin(), values.begin() + choices_.classes()},
          likeness_.look(values),
          moved(values).size(),
          *report.cost};
}

std::size_t Scout::wanted_distance(std::span<const Value> best) const {
  std::size_t sections = choices_.semester().sections.size();
  if (options_.from) {
    // The sections that stay cannot tell two answers apart.
    sections = moved(best).size();
    for (const Placement& old : options_.from->placements) sections += old.block.empty() ? 1U : 0U;
  }
  return std::max<std::size_t>(1, (sections + 4) / 5);
}

Encoding Scout::encode_within_moves() const {
  Encoding encoding = encode_complete(choices_);
  if (!stays_) return encoding;
  std::vector<engine::Use> uses;
  for (Id id = 0; id < stays_->size(); ++id) {
    const Stay& stay = (*stays_)[id];
    ValueSet elsewhere = ValueSet::all(choices_.width());
    elsewhere -= stay.blocks;
    for (std::uint32_t i = 0; i < stay.sections; ++i)
      uses.push_back({static_cast<std::uint32_t>(uses.size()), stay.var, elsewhere});
  }
  encoding.problem.at_most(stays_->moves(shortlist_.chosen().front().values), std::move(uses));
  return encoding;
}

engine::Options Scout::next_options() {
  engine::Options search = run_.options_for(scouting);
  search.seed += ++seed_;
  search.node_limit = scouting_nodes + std::uint64_t{20} * choices_.classes();
  return search;
}

void Scout::count(const engine::Statistics& statistics) {
  run_.count(statistics);
  statistics_ += statistics;
}

bool Scout::enumerate() {
  double assignments = 1;
  for (Var var = 0; var < choices_.classes() && assignments <= most_assignments_to_list; ++var)
    assignments *= choices_.open_to(choices_.members(var)).size();
  if (assignments > most_assignments_to_list) return false;

  std::set<std::pair<Likeness::Look, std::size_t>> seen;
  const auto visit = [&](std::span<const Value> values) {
    if (seen.emplace(likeness_.look(values), moved(values).size()).second)
      shortlist_.offer(candidate(values));
    return seen.size() < most_looks_to_list && !run_.stopped();
  };
  const engine::Result result =
      engine::for_each_solution(encode_within_moves().problem, visit, next_options());
  count(result.statistics);
  return result.exhausted;
}

void Scout::anneal(std::vector<Value> start, double toll, double share, const Bias& bias) {
  // The optimiser asks twice a step, so the answers are looked up.
  const std::size_t width = choices_.width();
  std::vector<float> tolls(choices_.classes() * width);
  for (const Candidate& other : shortlist_.chosen())
    for (const std::vector<Var>& kind : likeness_.kinds())
      for (const Var var : kind)
        for (const Var twin : kind)
          tolls[var * width + other.look[twin]] =
              static_cast<float>(toll * static_cast<double>(likeness_.sections_in(var)));
  const Bias away = [&](Var var, Value value) {
    return (bias ? bias(var, value) : 0) + static_cast<double>(tolls[var * width + likeness_.time(value)]);
  };
  shortlist_.offer(
      candidate(improve(choices_, std::move(start), run_, {.share = share, .seed = ++seed_}, away)));
}

void Scout::reseed() {
  const First first = find_first(choices_, next_options());
  count(first.statistics);
  if (first.status == Status::solved) shortlist_.offer(candidate(first.values));
}

engine::Result Scout::search(std::size_t distance) {
  Encoding encoding = encode_within_moves();
  std::vector<Var> classes(choices_.classes());
  std::iota(classes.begin(), classes.end(), Var{0});
  for (const Candidate& other : shortlist_.chosen())
    encoding.problem.add(classes, std::make_shared<Apart>(likeness_, other.look, distance));
  engine::Result result = engine::solve(encoding.problem, next_options());
  count(result.statistics);
  if (result.status == Status::solved) {
    result.values.resize(classes.size());
    shortlist_.offer(candidate(result.values));
  }
  return result;
}

}  // namespace horario::detail
