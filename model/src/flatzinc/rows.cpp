#include "flatzinc/rows.hpp"

#include "instance/linear_model.hpp"

namespace horario::detail {
namespace {

class RowPoster {
 public:
  explicit RowPoster(Encoding& encoding) : encoding_(encoding), problem_(encoding.problem) {}

  void post(const LinearModel::Row& row) {
    engine::Expression sum;
    for (const LinearModel::Term& term : row.terms) sum += term.weight * counts(term);
    for (const LinearModel::Flag& flag : row.flags) {
      const auto [entry, is_new] = flags_.try_emplace(flag.name);
      if (is_new) entry->second = problem_.add_boolean();
      for (const LinearModel::Term& term : flag.terms) problem_.post(implies(counts(term), entry->second));
      sum += flag.weight * entry->second;
    }
    problem_.post(sum <= row.bound);
  }

 private:
  engine::BoolVar counts(const LinearModel::Term& term) {
    return encoding_.takes(term.event, term.times, term.rooms);
  }

  Encoding& encoding_;
  engine::Problem& problem_;
  std::map<std::string, engine::BoolVar> flags_;
};

}  // namespace

bool post_as_rows(const std::set<Origin>& origins, Encoding& encoding) {
  if (origins.empty()) return false;
  LinearModel model(encoding.instance);
  model.chooses_weeks = true;
  model.build();
  for (const LinearModel::Group& group : model.groups)
    if (origins.contains(group.origin))
      encoding.problem.no_overlap(group.events, encoding.overlap(group.days));
  RowPoster poster(encoding);
  for (const LinearModel::Row& row : model.rows)
    if (origins.contains(row.origin)) poster.post(row);
  return std::ranges::any_of(origins, [&](const Origin& origin) { return model.tightened.contains(origin); });
}

}  // namespace horario::detail
