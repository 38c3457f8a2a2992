// A semester's engine problem as a FlatZinc file.
#include <fmt/core.h>

#include <horario/engine/detail/network.hpp>
#include <horario/model/write.hpp>

#include "flatzinc/constraints.hpp"
#include "flatzinc/rows.hpp"
#include "lp/legend.hpp"

namespace horario {
namespace detail {
namespace {

/// A block is listed once for each candidate, so it also says who teaches.
void add_candidates(const CompiledSemester& compiled, const ValueSet& used, std::vector<std::string>& lines) {
  const Instance& instance = compiled.instance;
  for (Event event = 0; event < instance.events; ++event)
    for (Id pick = 1; const Id professor : instance.candidates[event])
      lines.push_back(fmt::format("candidate {} of class {}: {}", pick++, event + 1,
                                  compiled.semester.professors[professor]));
  used.for_each([&](Time time) {
    lines.push_back(fmt::format("candidate of block {}: {}", time, instance.pick_of_time[time] + 1));
  });
}

std::string comments_of(const CompiledSemester& compiled, bool tightened) {
  constexpr std::size_t longest_line = 200;
  std::vector<std::string> lines{
      "A timetable as a constraint problem, from Horario.",
      "Every solution is a valid timetable. The cost and the students' seats are left out.",
      tightened ? "Some rules are stated more strictly than they are, so unsatisfiable is no proof that "
                  "there is no timetable."
                : "Every valid timetable is a solution, so if this is unsatisfiable there is no timetable.",
      "block[C] is the block of class C."};
  if (!compiled.semester.rooms.empty()) lines.emplace_back("room[C] is its room, or -1 if it needs none.");
  if (compiled.instance.first_blank < compiled.instance.rooms())
    lines.push_back("A room from " + std::to_string(compiled.instance.first_blank) + " on is no room.");
  ValueSet used(compiled.width());
  for (Event event = 0; event < compiled.instance.events; ++event) used |= compiled.instance.times_of(event);
  add_legend(compiled, used, 0, lines);
  if (!compiled.instance.pick_of_time.empty()) add_candidates(compiled, used, lines);
  std::string comments;
  for (const std::string& line : lines) comments += comment_line("% ", line, longest_line) + '\n';
  return comments;
}

std::string room_text(const Encoding& encoding, Event event) {
  if (encoding.room_var(event) != no_var) return FlatZincText::name_of(encoding.room_var(event));
  const std::span<const Option> rooms = encoding.instance.rooms_of(event);
  return rooms.empty() || rooms.front().id >= any_room ? "-1" : std::to_string(rooms.front().id);
}

std::string flatzinc_of(const CompiledSemester& compiled) {
  std::set<Origin> left_out;
  Encoding encoding(compiled.instance, {.left_out = &left_out});
  const bool tightened = post_as_rows(left_out, encoding);

  std::vector<std::string> blocks;
  std::vector<std::string> rooms;
  Var times_and_rooms = 0;
  for (Event event = 0; event < compiled.instance.events; ++event) {
    blocks.push_back(FlatZincText::name_of(encoding.time_var(event)));
    rooms.push_back(room_text(encoding, event));
    times_and_rooms += encoding.room_var(event) == no_var ? 1 : 2;
  }
  const engine::detail::Network network(encoding.problem);
  FlatZincText text(network.blueprint,
                    [&](Var var) { return var < times_and_rooms || encoding.is_witness(var); });
  text.add_output("block", blocks);
  if (!compiled.semester.rooms.empty()) text.add_output("room", rooms);
  write_constraints(encoding, network.blueprint, text);
  return comments_of(compiled, tightened) + text.text();
}

}  // namespace
}  // namespace detail

std::string to_flatzinc(const Semester& semester) {
  using detail::CompiledSemester;
  return detail::flatzinc_of(CompiledSemester(semester, CompiledSemester::Repeats::merged_if_many, false));
}

}  // namespace horario
