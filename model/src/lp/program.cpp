#include "lp/program.hpp"

#include <fmt/core.h>

#include <map>
#include <set>

#include "base/describe.hpp"
#include "base/wording.hpp"
#include "lp/place_columns.hpp"

namespace horario::detail {
namespace {

/// FNV-1a, which unlike std::hash is the same everywhere.
class Fingerprint {
 public:
  void add(std::string_view text) {
    for (const char byte : text) mix(static_cast<unsigned char>(byte));
    mix(text.size());
  }
  void mix(std::uint64_t number) { hash_ = (hash_ ^ number) * 0x100000001b3; }
  [[nodiscard]] std::uint64_t value() const { return hash_; }

 private:
  std::uint64_t hash_ = 0xcbf29ce484222325;
};

/// A stored solution is known by the names and order of the rows, so those of a released semester must not
/// change.
class ProgramBuilder {
 public:
  explicit ProgramBuilder(const CompiledSemester& compiled)
      : compiled_(compiled),
        instance_(compiled.instance),
        moments_(list_moments(instance_.times, ValueSet::all(compiled.width()))) {}

  IntegerProgram build(LinearModel model) && {
    program_.tightened = !model.tightened.empty();
    for (Event event = 0; event < instance_.events; ++event) add_class(event);
    for (Event event = instance_.events; event < model.events(); ++event) add_stand_in(event, model);
    std::ranges::stable_sort(model.groups, {},
                             [](const LinearModel::Group& group) { return group.origin.kind; });
    for (const LinearModel::Group& group : model.groups)
      if (groups_.emplace(group.events, group.days).second)
        add_group(
            fmt::format("{}_{}", group.origin.kind == Origin::cohort ? "week" : "resource", groups_.size()),
            group.events, group.days, any_room);
    for (Id room = 0; !instance_.native() && room < instance_.rooms(); ++room) add_room(room);
    for (const LinearModel::Row& row : model.rows) add_row(row);
    const Id mark = add_column({fmt::format("{}{:016x}", mark_prefix, fingerprint())});
    add({"mark", {mark}, 1, true});
    // The format has no empty sum, so "0 = 1" is said by contradicting the mark.
    for (const Event event : program_.unplaceable)
      add({fmt::format("no_block_{}", event + 1), {mark}, 0, true});
    for (const std::string& name : contradictions_) add({name, {mark}, 0, true});
    return std::move(program_);
  }

 private:
  Id add_column(IntegerProgram::Column column) {
    program_.columns.push_back(std::move(column));
    return static_cast<Id>(program_.columns.size() - 1);
  }

  void add(IntegerProgram::Constraint constraint) {
    if (!constraint.added.empty()) program_.constraints.push_back(std::move(constraint));
  }

  void add_class(Event event) {
    const std::span<const Option> rooms = instance_.rooms_of(event);
    std::vector<Id> all;
    instance_.time_sets[event].for_each([&](Time time) {
      const Id taken = add_column({fmt::format("x{}_{}", event + 1, time + 1), event, {time, any_room}});
      all.push_back(columns_.add(event, {time, any_room}, taken));
      if (rooms.size() == 1) return static_cast<void>(columns_.add(event, {time, rooms.front().id}, taken));
      IntegerProgram::Constraint seat{fmt::format("seat_{}_{}", event + 1, time + 1), {}, 0, true, taken};
      for (const Option& room : rooms)
        if (!instance_.is_closed(room.id, time))
          seat.added.push_back(columns_.add(
              event, {time, room.id},
              add_column(
                  {fmt::format("z{}_{}_{}", event + 1, time + 1, room.id + 1), event, {time, room.id}})));
      add(std::move(seat));
    });
    if (instance_.time_sets[event].empty()) program_.unplaceable.push_back(event);
    add({fmt::format("place_{}", event + 1), std::move(all), 1, true});
  }

  /// It takes the time of one of the events that it stands for.
  void add_stand_in(Event event, const LinearModel& model) {
    std::vector<Id> all;
    model.times_of(event).for_each([&](Time time) {
      const std::string name = fmt::format("s{}_{}", event + 1, time + 1);
      IntegerProgram::Constraint copies{"copies_" + name, {}, 0};
      for (const Event real : model.behind(event))
        columns_.collect(real, any_room, ValueSet(compiled_.width(), {time}), copies.added);
      copies.weights.assign(copies.added.size(), -1);
      all.push_back(columns_.add(event, {time, any_room}, add_column({name})));
      copies.added.push_back(all.back());
      copies.weights.push_back(1);
      add(std::move(copies));
    });
    add({fmt::format("place_{}", event + 1), std::move(all), 1, true});
  }

  void add_group(const std::string& name, std::span<const Event> events, Days days, Id room) {
    ValueSet open(compiled_.width());
    for (const Event event : events) open |= instance_.time_sets[event];
    const std::vector<Moment> moments = days == every_day ? maximal_moments(moments_, open)
                                                          : maximal_moments(moments_on(days, moments_), open);
    for (const auto& [day, minute, times] : moments) {
      std::vector<Id> columns;
      for (const Event event : events) columns_.collect(event, room, times, columns);
      // One class cannot clash with itself.
      if (!columns.empty() &&
          program_.columns[columns.front()].event != program_.columns[columns.back()].event)
        add({fmt::format("{}_{}{:02}{:02}", name, format_days(static_cast<Days>(1 << day)), minute / 60,
                         minute % 60),
             std::move(columns)});
    }
  }

  void add_room(Id room) {
    int week = 0;
    columns_.for_each_contest(instance_, room, [&](std::span<const Event> events, Days days) {
      add_group(fmt::format("room_{}_{}", room + 1, ++week), events, days, room);
    });
  }

  void add_row(const LinearModel::Row& row) {
    std::map<Id, int> weights = columns_.weigh(row.terms);
    for (const LinearModel::Flag& flag : row.flags) {
      const auto [known, is_new] = flags_.try_emplace(flag.name, program_.columns.size());
      const Id raised = is_new ? add_column({flag.name}) : known->second;
      weights[raised] = flag.weight;
      for (std::size_t i = 0; i < flag.terms.size(); ++i) {
        const std::string name =
            flag.term_names.empty() ? fmt::format("sets_{}_{}", flag.name, i + 1) : flag.term_names[i];
        IntegerProgram::Constraint sets{name, {}, 0, false, raised};
        columns_.collect(flag.terms[i].event, any_room, flag.terms[i].times, sets.added);
        add(std::move(sets));
      }
    }
    if (weights.empty() && row.bound < 0) contradictions_.push_back(row.name);
    IntegerProgram::Constraint sum{row.name, {}, row.bound};
    for (const auto& [column, weight] : weights) {
      sum.added.push_back(column);
      sum.weights.push_back(weight);
    }
    if (std::ranges::all_of(sum.weights, [](int weight) { return weight == 1; })) sum.weights.clear();
    add(std::move(sum));
  }

  /// Covers the rows, and what the columns stand for.
  [[nodiscard]] std::uint64_t fingerprint() const {
    Fingerprint hash;
    for (Id id = 0; id < compiled_.semester.sections.size(); ++id) {
      hash.add(section_label(compiled_.semester, id));
      hash.mix(compiled_.class_of(id));
    }
    for (Time time = 0; time < compiled_.width(); ++time)
      hash.add(block_text(compiled_.block(time)).english());
    for (const Room& room : compiled_.semester.rooms) hash.add(room.name);
    for (const auto& column : program_.columns) hash.add(column.name);
    for (const auto& constraint : program_.constraints) {
      hash.add(constraint.name);
      for (const Id column : constraint.added) hash.mix(column);
      for (const int weight : constraint.weights) hash.mix(weight);
      hash.mix(constraint.bound);
    }
    return hash.value();
  }

  const CompiledSemester& compiled_;
  const Instance& instance_;
  std::vector<Moment> moments_;
  PlaceColumns<Id> columns_;
  std::set<std::pair<std::vector<Event>, Days>> groups_;
  std::map<std::string, Id> flags_;
  std::vector<std::string> contradictions_;  ///< Rows that have no columns, and cannot hold.
  IntegerProgram program_;
};

}  // namespace

IntegerProgram integer_program(const CompiledSemester& compiled, LinearModel model) {
  return ProgramBuilder(compiled).build(std::move(model));
}

IntegerProgram integer_program(const CompiledSemester& compiled) {
  LinearModel model(compiled.instance);
  model.build();
  return integer_program(compiled, std::move(model));
}

}  // namespace horario::detail
