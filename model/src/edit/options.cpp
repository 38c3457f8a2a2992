#include <horario/model/options.hpp>

#include <horario/model/detail/problem.hpp>
#include <stdexcept>

#include "api/answer.hpp"
#include "base/candidates.hpp"
#include "base/describe.hpp"
#include "base/names.hpp"
#include "base/wording.hpp"
#include "edit/alarm.hpp"
#include "edit/clearer.hpp"
#include "edit/place_judge.hpp"
#include "edit/step_aside.hpp"

namespace horario {
namespace {

using detail::PlaceJudge;
using detail::tr;

/// A department fits, and on a campus a clearing still takes milliseconds.
constexpr std::size_t most_in_vicinity = 300;
constexpr std::uint64_t most_quick_nodes = 2'000;
constexpr std::uint64_t most_nodes_in_vicinity = 600;  ///< Where a failure would prove nothing anyway.
constexpr std::uint64_t most_nodes = 300'000;
// Under some rules a node takes milliseconds, and a person is waiting.
constexpr std::chrono::seconds longest_list{3};
constexpr std::chrono::seconds longest_clearing{8};

void expect_section(const Semester& semester, const Timetable& timetable, Id section) {
  if (timetable.placements.size() != semester.sections.size() || section >= semester.sections.size())
    throw std::invalid_argument("horario: the timetable is of another semester, or there is no such section");
}

/// A section with no structure and no pin of its own has those of its class.
std::vector<Block> blocks_of(const Semester& semester, Id section, std::span<const Id> members) {
  std::vector<Block> blocks;
  const auto add = [&](const Section& source) {
    for (const Id structure : source.structures)
      for (const Id block : semester.structures[structure].blocks) blocks.push_back(semester.blocks[block]);
  };
  add(semester.sections[section]);
  for (const Id id : blocks.empty() ? members : std::span<const Id>()) add(semester.sections[id]);
  for (const Id id : members)
    if (!semester.sections[id].pin.empty()) blocks.push_back(semester.sections[id].pin);
  std::ranges::sort(blocks, {}, [](const Block& block) {
    return std::tuple(std::countr_zero(block.front().days), block.front().days, block);
  });
  blocks.erase(std::unique(blocks.begin(), blocks.end()), blocks.end());
  return blocks;
}

std::vector<PlaceOption> ranked(std::vector<PlaceJudge::Verdict> verdicts,
                                const PlaceJudge::Verdict& present) {
  // Sums in different orders must not tell equal places apart.
  const auto rounded = [](double number) { return std::round(number * 1e6) / 1e6 + 0.0; };
  std::ranges::stable_sort(verdicts, {}, [&](const PlaceJudge::Verdict& verdict) {
    return verdict.option.valid() ? rounded(verdict.score) : detail::forbidden;
  });
  const bool stays = !present.option.move.placement.block.empty() && present.option.valid();
  std::vector<PlaceOption> options;
  for (const PlaceJudge::Verdict& verdict : verdicts) {
    PlaceOption& option = options.emplace_back(verdict.option);
    if (!option.valid()) continue;
    const PlaceJudge::Verdict& base = stays ? present : verdicts.front();
    option.cost_change = rounded(verdict.cost - base.cost);
    option.strain_change = rounded(verdict.strain - base.strain);
    option.change = rounded(verdict.score - base.score);
  }
  return options;
}

/// The solver knows only valid timetables. So where the timetable is broken elsewhere, it proves nothing
/// about what one move needs.
Clearing without_proofs(Clearing clearing, std::size_t least) {
  if (clearing.status == Status::impossible) return {};
  clearing.fewest = clearing.status == Status::solved && clearing.others.size() <= least;
  return clearing;
}

/// Has the checker judge the user's own semester with the moves made. They must break no rule anew.
Clearing confirmed(const Semester& semester, const Timetable& old, Clearing clearing, bool broken) {
  if (clearing.status != Status::solved) return clearing;
  Timetable now = old;
  make_move(semester, clearing.own, now);
  for (const Move& move : clearing.others) make_move(semester, move, now);
  std::vector<Violation> faults = check(semester, now).violations;
  std::erase_if(faults, [](const Violation& fault) { return fault.kind == "missing"; });
  if (faults.empty()) return clearing;
  const std::vector<Violation> before = check(semester, old).violations;
  for (const Violation& fault : faults) {
    if (std::ranges::count(before, fault.message, &Violation::message) != 0) continue;
    if (!broken) detail::refuse_own_timetable(fault);
    return {};
  }
  return clearing;
}

Clearing clear_with_solver(const detail::Neighbours& neighbours, Id section, const Block& block,
                           std::size_t least, const SolveOptions& options) {
  detail::Clearer nearby(neighbours, section, most_in_vicinity, true);
  Clearing near = nearby.clear(block, least, options);
  if (near.fewest || nearby.sees_all()) return near;
  const std::size_t all = neighbours.semester.sections.size();
  Clearing any = detail::Clearer(neighbours, section, all, true).clear(block, least, options);
  const bool better = any.status == Status::solved && any.others.size() <= near.others.size();
  return near.status != Status::solved || better ? any : near;
}

void add_clearings(const detail::Neighbours& neighbours, Id section, const detail::Reach& reach,
                   std::span<PlaceOption> options) {
  const detail::Alarm alarm(longest_list);
  SolveOptions quick;
  quick.search.stop = alarm.token();
  quick.first = true;
  const bool broken = detail::is_broken_elsewhere(neighbours.semester, neighbours.timetable, section);
  std::optional<detail::Clearer> clearer;
  for (PlaceOption& option : options) {
    const Block& block = option.move.placement.block;
    if (option.valid()) continue;
    Clearing& clearing = option.clearing.emplace(Clearing{Status::impossible});
    if (!reach.open.contains(block)) continue;
    clearing = {};
    if (alarm.token().stop_requested()) continue;
    if (broken) clearing = detail::step_aside(neighbours.semester, neighbours.timetable, option.move, false);
    if (clearing.status == Status::solved) continue;
    if (!clearer) clearer.emplace(neighbours, section, most_in_vicinity, false);
    quick.search.node_limit = clearer->sees_all() ? most_quick_nodes : most_nodes_in_vicinity;
    const std::size_t least = detail::fewest_conceivable(option.move);
    clearing =
        confirmed(neighbours.semester, neighbours.timetable, clearer->clear(block, least, quick), broken);
    if (broken) clearing = without_proofs(std::move(clearing), least);
  }
}

}  // namespace

Id find_section(const Semester& semester, std::string_view name) {
  std::vector<Id> exact;
  std::vector<Id> by_name;
  std::vector<Id> by_course;
  std::vector<Id> alike;
  for (Id id = 0; id < semester.sections.size(); id = detail::end_of_parts(semester, id)) {
    const std::string label = detail::section_label(semester, id);
    const std::string& course = semester.sections[id].course;
    if (label == name) exact.push_back(id);
    if (!exact.empty()) continue;
    if (detail::same_name(label, name)) by_name.push_back(id);
    if (detail::same_name(course, name)) by_course.push_back(id);
    if (detail::resembles(name, label) || detail::resembles(name, course)) alike.push_back(id);
  }
  const std::vector<Id>& found = !exact.empty() ? exact : !by_name.empty() ? by_name : by_course;
  if (found.size() == 1) return found.front();
  const std::span<const Id> near = found.empty() ? alike : found;
  const detail::Texts labels =
      detail::section_texts(semester, near.first(std::min<std::size_t>(near.size(), 6)));
  detail::refuse("",
                 found.empty() ? tr("\"{}\" is no section of the semester", name)
                               : tr("\"{}\" is several sections", name),
                 !labels.empty() ? tr("Try {}", detail::or_list(labels))
                 : semester.sections.empty()
                     ? tr("Add it to the sections table")
                     : tr("Give its course and section, as in {}", detail::section_label(semester, 0)));
}

std::vector<PlaceOption> options_of(const Semester& semester, const Timetable& timetable, Id section,
                                    bool with_clearings) {
  expect_section(semester, timetable, section);
  const std::vector<Id> members = detail::class_with(semester, section);
  const detail::Neighbours neighbours(semester, timetable);
  const detail::Reach reach(semester, timetable, members);
  PlaceJudge judge(neighbours, section, reach);
  std::vector<PlaceJudge::Verdict> verdicts;
  for (const Block& block : blocks_of(semester, section, members)) verdicts.push_back(judge.at(block));
  std::vector<PlaceOption> options = ranked(std::move(verdicts), judge.at_present());
  if (with_clearings) add_clearings(neighbours, section, reach, options);
  return options;
}

Clearing clear_block(const Semester& semester, const Timetable& timetable, Id section, const Block& block,
                     const engine::Options& search) {
  expect_section(semester, timetable, section);
  const detail::Reach reach(semester, timetable, detail::class_with(semester, section));
  if (!reach.open.contains(block)) return {Status::impossible};
  const detail::Neighbours neighbours(semester, timetable);
  const PlaceOption option = PlaceJudge(neighbours, section, reach).at(block).option;
  if (option.valid()) return {Status::solved, option.move, {}, true};
  const bool broken = detail::is_broken_elsewhere(semester, timetable, section);
  if (broken)
    if (Clearing local = detail::step_aside(semester, timetable, option.move, true);
        local.status == Status::solved)
      return local;
  const detail::Alarm alarm(search.time_limit.value_or(longest_clearing), search.stop);
  SolveOptions options;
  options.search = search;
  options.search.stop = alarm.token();
  options.search.time_limit.reset();
  options.search.node_limit = search.node_limit.value_or(most_nodes);
  const std::size_t least = detail::fewest_conceivable(option.move);
  Clearing clearing =
      confirmed(semester, timetable, clear_with_solver(neighbours, section, block, least, options), broken);
  return broken ? without_proofs(std::move(clearing), least) : clearing;
}

void make_move(const Semester& semester, const Move& move, Timetable& timetable) {
  expect_section(semester, timetable, move.section);
  for (const Id id : detail::class_with(semester, move.section)) {
    timetable.placements[id] = move.placement;
    std::erase_if(timetable.other_rooms, [id](const OtherRoom& other) { return other.section == id; });
    if (!move.professor || !detail::is_vacant(semester.sections[id])) continue;
    std::vector<Appointment>& all = timetable.appointments;
    std::erase_if(all, [id](const Appointment& old) { return old.section == id; });
    all.insert(std::ranges::lower_bound(all, id, {}, &Appointment::section), {id, *move.professor});
  }
}

}  // namespace horario
