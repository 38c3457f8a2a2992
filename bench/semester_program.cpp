#include "semester_program.hpp"

#include <map>
#include <set>
#include <stdexcept>

#include "lp/place_columns.hpp"

namespace horario::bench {
namespace {

using detail::any_room;
using detail::Event;
using detail::LinearModel;
using engine::ValueSet;

class SemesterProgramBuilder {
 public:
  SemesterProgramBuilder(const detail::Instance& instance, Strictness strictness)
      : instance_(instance),
        hard_(hard_rows(instance, strictness)),
        moments_(detail::list_moments(instance.times, ValueSet::all(instance.times.size()))),
        groups_of_(instance.events) {}

  SemesterProgram build() && {
    result_.exact = hard_.exact;
    for (Event event = 0; event < instance_.events; ++event) add_class(event);
    for (std::size_t id = 0; id < hard_.groups.size(); ++id) {
      add_group(hard_.groups[id], any_room);
      for (const Event event : hard_.groups[id]) groups_of_[event].push_back(id);
    }
    for (Id room = 0; room < instance_.rooms(); ++room)
      columns_.for_each_contest(instance_, room, [&](std::span<const Event> events, Days days) {
        add_group(events, room);
        result_.exact = result_.exact && days == detail::every_day;
      });
    for (const LinearModel::Row& row : hard_.rows) add_row(row);
    return std::move(result_);
  }

 private:
  int add_column(Event event, detail::Place place) {
    result_.placements.push_back({event, place});
    return result_.program.columns++;
  }

  /// Leaves out a row that cannot be broken, or that is there already.
  void add(Program::Row row) {
    int most = 0;
    for (const int weight : row.weights) most += std::max(weight, 0);
    if ((row.exact || most > row.bound) && known_.insert(row).second)
      result_.program.rows.push_back(std::move(row));
  }

  void add_class(Event event) {
    std::vector<int> all;
    instance_.for_each_time(event, [&](const detail::Option& time) {
      std::vector<Id> rooms;
      for (const detail::Option& room : instance_.rooms_of(event))
        if (!instance_.is_closed(room.id, time.id)) rooms.push_back(room.id);
      if (rooms.empty()) return;
      const int taken = add_column(event, {time.id, rooms.size() == 1 ? rooms.front() : any_room});
      all.push_back(columns_.add(event, {time.id, any_room}, taken));
      if (rooms.size() == 1) return static_cast<void>(columns_.add(event, {time.id, rooms.front()}, taken));
      Program::Row seat = Program::exactly(0, {});
      for (const Id room : rooms)
        seat.add(columns_.add(event, {time.id, room}, add_column(event, {time.id, room})));
      seat.add(taken, -1);
      add(std::move(seat));
    });
    add(Program::exactly(1, all));
  }

  /// Calls `visit(columns)` for each maximal moment at which two or more of the terms may count.
  template <class Visit>
  void for_each_contest(std::span<const LinearModel::Term> terms, Id room, Visit visit) {
    ValueSet open(instance_.times.size());
    for (const LinearModel::Term& term : terms) open |= (instance_.times_of(term.event) &= term.times);
    for (const detail::Moment& moment : detail::maximal_moments(moments_, open)) {
      std::vector<int> columns;
      for (const LinearModel::Term& term : terms)
        columns_.collect(term.event, room, ValueSet(moment.times) &= term.times, columns);
      if (!columns.empty() &&
          result_.placements[columns.front()].event != result_.placements[columns.back()].event)
        visit(columns);
    }
  }

  void add_group(std::span<const Event> events, Id room) {
    std::vector<LinearModel::Term> terms;
    for (const Event event : events) terms.push_back({event, instance_.times_of(event)});
    for_each_contest(terms, room,
                     [&](const std::vector<int>& columns) { add(Program::at_most(1, columns)); });
  }

  [[nodiscard]] bool never_overlap(std::span<const LinearModel::Term> terms) const {
    return terms.size() > 1 && std::ranges::any_of(groups_of_[terms.front().event], [&](std::size_t id) {
             return std::ranges::all_of(terms, [&](const LinearModel::Term& term) {
               return std::ranges::binary_search(hard_.groups[id], term.event);
             });
           });
  }

  /// Each term raises the flag. So does each moment of one person's, which has a far tighter relaxation.
  void tie_flag(const LinearModel::Flag& flag, int raised) {
    const auto raises = [&](const std::vector<int>& columns) {
      Program::Row row = Program::at_most(0, columns);
      row.add(raised, -1);
      add(std::move(row));
    };
    std::set<Event> events;
    for (const LinearModel::Term& term : flag.terms) {
      std::vector<int> columns;
      columns_.collect(term.event, any_room, term.times, columns);
      raises(columns);
      events.insert(term.event);
    }
    if (events.size() == flag.terms.size() && never_overlap(flag.terms))
      for_each_contest(flag.terms, any_room, raises);
  }

  void add_row(const LinearModel::Row& row) {
    std::map<int, int> weights = columns_.weigh(row.terms);
    for (const LinearModel::Flag& flag : row.flags) {
      const int next = result_.program.columns;
      const int raised = row.name.empty() ? next : flags_.try_emplace(flag.name, next).first->second;
      if (raised == next) ++result_.program.columns;
      weights[raised] = flag.weight;
      tie_flag(flag, raised);
    }
    Program::Row sum = Program::at_most(row.bound, {});
    for (const auto& [column, weight] : weights)
      if (weight != 0) sum.add(column, weight);
    add(std::move(sum));
  }

  const detail::Instance& instance_;
  HardRows hard_;
  std::vector<detail::Moment> moments_;
  std::vector<std::vector<std::size_t>> groups_of_;
  detail::PlaceColumns<int> columns_;
  std::map<std::string, int> flags_;
  std::set<Program::Row> known_;
  SemesterProgram result_;
};

}  // namespace

std::vector<detail::Place> SemesterProgram::places(std::span<const int> ones, Event events) const {
  std::vector<detail::Place> result(events, {detail::no_time, any_room});
  for (const int column : ones)
    if (column < std::ssize(placements) && placements[column].place.room != any_room)
      result[placements[column].event] = placements[column].place;
  if (std::ranges::count(result, any_room, &detail::Place::room) != 0)
    throw std::runtime_error("a peer's answer leaves a section without a block or a room");
  return result;
}

SemesterProgram semester_program(const detail::Instance& instance, Strictness strictness) {
  return SemesterProgramBuilder(instance, strictness).build();
}

}  // namespace horario::bench
