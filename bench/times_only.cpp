#include "times_only.hpp"

#include <map>
#include <stdexcept>

#include "compile/semester.hpp"
#include "instance/linear_model.hpp"

namespace horario::bench {
namespace {

void add_domains(const detail::CompiledSemester& compiled, TimesOnly& instance) {
  std::map<std::vector<Id>, Id> known;
  for (engine::Var var = 0; var < compiled.instance.events; ++var) {
    std::vector<Id> blocks;
    compiled.open_to(var).for_each([&](engine::Value block) { blocks.push_back(block); });
    const auto [entry, is_new] = known.try_emplace(blocks, static_cast<Id>(known.size()));
    if (is_new) instance.domains.push_back(std::move(blocks));
    instance.domain_of.push_back(entry->second);
  }
}

/// A limit's row has a flag for each course.
void add_limit(const detail::LinearModel::Row& row, TimesOnly& instance) {
  if (std::ssize(row.flags) <= row.bound) return;
  TimesOnly::Limit& limit = instance.limits.emplace_back();
  limit.most = row.bound;
  for (const detail::LinearModel::Flag& flag : row.flags) {
    std::vector<TimesOnly::Reliance>& course = limit.courses.emplace_back();
    for (const detail::LinearModel::Term& term : flag.terms) {
      const std::vector<Id>& domain = instance.domains[instance.domain_of[term.event]];
      course.push_back({term.event, {}});
      for (int value = 0; value < std::ssize(domain); ++value)
        if (term.times.contains(domain[value])) course.back().values.push_back(value);
    }
  }
}

}  // namespace

TimesOnly make_times_only(const Semester& semester) {
  const detail::CompiledSemester compiled(semester);
  TimesOnly instance;
  for (engine::Value value = 0; value < compiled.width(); ++value)
    instance.blocks.push_back(compiled.block(value));
  add_domains(compiled, instance);
  detail::LinearModel model(compiled.instance);
  model.build();
  instance.tightened = !model.tightened.empty();
  for (const detail::LinearModel::Group& group : model.groups) {
    instance.groups.push_back(group.events);
    instance.tightened = instance.tightened || group.days != detail::every_day;
  }
  for (const detail::LinearModel::Row& row : model.rows)
    if (row.origin.kind == detail::Origin::limit) add_limit(row, instance);
  return instance;
}

Timetable to_timetable(const Semester& semester, const TimesOnly& instance, const Assignment& assignment) {
  bool fits = assignment.size() == instance.domain_of.size();
  for (std::size_t var = 0; fits && var < assignment.size(); ++var)
    fits = assignment[var] >= 0 && assignment[var] < std::ssize(instance.domains[instance.domain_of[var]]);
  if (!fits) throw std::runtime_error("the answer does not give each variable one of its values");
  const detail::CompiledSemester compiled(semester);
  std::vector<detail::Place> places;
  for (Id var = 0; var < assignment.size(); ++var)
    places.push_back({instance.domains[instance.domain_of[var]][assignment[var]],
                      compiled.instance.rooms_of(var).front().id});
  return compiled.timetable(places);
}

}  // namespace horario::bench
