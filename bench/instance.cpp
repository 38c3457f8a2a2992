#include "instance.hpp"

#include <map>

#include "solve/encoding.hpp"

namespace horario::bench {
namespace {

void add_domains(const detail::Choices& choices, Instance& instance) {
  std::map<std::vector<Id>, Id> known;
  for (engine::Var var = 0; var < choices.classes(); ++var) {
    std::vector<Id> blocks;
    choices.open_to(choices.members(var)).for_each([&](engine::Value block) { blocks.push_back(block); });
    const auto [entry, is_new] = known.try_emplace(blocks, static_cast<Id>(known.size()));
    if (is_new) instance.domains.push_back(std::move(blocks));
    instance.domain_of.push_back(entry->second);
  }
}

void add_limit(std::uint32_t most, const std::vector<engine::Use>& uses, Instance& instance) {
  std::map<Id, std::vector<Instance::Reliance>> courses;
  for (const engine::Use& use : uses) {
    const std::vector<Id>& domain = instance.domains[instance.domain_of[use.var]];
    std::vector<int> values;
    for (int value = 0; value < std::ssize(domain); ++value)
      if (use.values.contains(domain[value])) values.push_back(value);
    if (!values.empty()) courses[use.item].push_back({use.var, std::move(values)});
  }
  if (courses.size() <= most) return;
  Instance::Limit& limit = instance.limits.emplace_back();
  limit.most = static_cast<int>(most);
  for (auto& course : courses) limit.courses.push_back(std::move(course.second));
}

}  // namespace

Instance make_instance(const Semester& semester) {
  const detail::Choices choices(semester);
  Instance instance;
  for (engine::Value value = 0; value < choices.width(); ++value)
    instance.blocks.push_back(choices.block(value));
  add_domains(choices, instance);
  const detail::GroupSink add_group = [&](std::span<const engine::Var> group) {
    instance.groups.emplace_back(group.begin(), group.end());
  };
  detail::for_each_resource_group(choices, add_group);
  detail::for_each_dealt_group(choices, add_group);
  detail::for_each_limit(choices, [&](std::uint32_t most, const std::vector<engine::Use>& uses) {
    add_limit(most, uses, instance);
  });
  return instance;
}

Timetable to_timetable(const Semester& semester, const Instance& instance, const Assignment& assignment) {
  std::vector<engine::Value> blocks(assignment.size());
  for (std::size_t var = 0; var < blocks.size(); ++var)
    blocks[var] = instance.domains[instance.domain_of[var]][assignment[var]];
  return detail::Choices(semester).timetable(blocks);
}

}  // namespace horario::bench
