#include "lp/program.hpp"

#include <fmt/core.h>
#include <horario/model/read.hpp>

#include <algorithm>
#include <map>
#include <set>

#include "base/describe.hpp"
#include "base/problems.hpp"
#include "solve/encoding.hpp"

namespace horario::detail {
namespace {

/// A minute of the week, and the blocks that are meeting in it.
struct TimePoint {
  std::string name;
  ValueSet blocks;
};

/// Two blocks overlap just if both are meeting when one of their meetings starts, so starts are enough.
std::vector<TimePoint> time_points(const Choices& choices) {
  std::set<std::pair<int, Minute>> starts;
  for (Value value = 0; value < choices.width(); ++value)
    for (const Meeting& meeting : choices.block(value))
      for (int day = 0; day < days_in_week; ++day)
        if ((meeting.days >> day & 1) != 0) starts.emplace(day, meeting.start);
  std::vector<TimePoint> points;
  points.reserve(starts.size());
  for (const auto& [day, start] : starts) {
    const Meeting minute{static_cast<Days>(1 << day), start, static_cast<Minute>(start + 1)};
    points.push_back({fmt::format("{}{:02}{:02}", format_days(minute.days), start / 60, start % 60),
                      choices.index().overlapping(minute)});
  }
  return points;
}

bool holds_all(const ValueSet& whole, const ValueSet& part) {
  return std::equal(part.words().begin(), part.words().end(), whole.words().begin(),
                    [](Word some, Word all) { return (some & ~all) == 0; });
}

/// Among `open` blocks, the points that no other point implies; of equal ones, the first.
std::vector<TimePoint> maximal_points(const std::vector<TimePoint>& points, const ValueSet& open) {
  std::vector<TimePoint> kept;
  for (TimePoint point : points) {
    point.blocks &= open;
    const auto implies = [&](const TimePoint& other) { return holds_all(other.blocks, point.blocks); };
    if (std::any_of(kept.rbegin(), kept.rend(), implies)) continue;
    std::erase_if(kept, [&](const TimePoint& other) { return holds_all(point.blocks, other.blocks); });
    kept.push_back(std::move(point));
  }
  return kept;
}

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

class ProgramBuilder {
 public:
  explicit ProgramBuilder(const Choices& choices) : choices_(choices), points_(time_points(choices)) {}

  IntegerProgram build() && {
    for (Var var = 0; var < choices_.classes(); ++var) add_class(var);
    for_each_resource_group(choices_, [&](std::span<const Var> group) { add_group("resource", group); });
    for_each_dealt_group(choices_, [&](std::span<const Var> group) { add_group("week", group); });
    for_each_limit(
        choices_, [&](std::uint32_t limit, const std::vector<engine::Use>& uses) { add_limit(limit, uses); });
    const Id mark = add_column({fmt::format("{}{:016x}", mark_prefix, fingerprint())});
    add({"mark", {mark}, 1, true});
    // The format has no empty sum, so "0 = 1" is said by contradicting the mark.
    for (const Var var : program_.unplaceable) add({fmt::format("no_block_{}", var + 1), {mark}, 0, true});
    return std::move(program_);
  }

 private:
  Id add_column(IntegerProgram::Column column) {
    program_.columns.push_back(std::move(column));
    return static_cast<Id>(program_.columns.size() - 1);
  }

  void add(IntegerProgram::Constraint constraint) { program_.constraints.push_back(std::move(constraint)); }

  void add_class(Var var) {
    std::vector<Id>& columns = columns_of_.emplace_back();
    open_.push_back(choices_.open_to(choices_.members(var)));
    open_.back().for_each([&](Value value) {
      columns.push_back(add_column({fmt::format("x{}_{}", var + 1, value + 1), var, value}));
    });
    if (columns.empty()) {
      program_.unplaceable.push_back(var);
    } else {
      add({fmt::format("place_{}", var + 1), columns, 1, true});
    }
  }

  void collect(Var var, const ValueSet& blocks, std::vector<Id>& columns) const {
    for (const Id column : columns_of_[var])
      if (blocks.contains(program_.columns[column].value)) columns.push_back(column);
  }

  void add_group(std::string_view kind, std::span<const Var> classes) {
    const auto [group, added] = groups_.emplace(classes.begin(), classes.end());
    if (!added) return;
    ValueSet open(choices_.width());
    for (const Var var : *group) open |= open_[var];
    for (const TimePoint& point : maximal_points(points_, open)) {
      std::vector<Id> columns;
      for (const Var var : *group) collect(var, point.blocks, columns);
      // One class cannot clash with itself.
      if (columns.empty() || program_.columns[columns.front()].var == program_.columns[columns.back()].var)
        continue;
      add({fmt::format("{}_{}_{}", kind, groups_.size(), point.name), std::move(columns)});
    }
  }

  /// A course counts once however many of its sections rely on the window, so it has a binary of its own.
  void add_limit(std::uint32_t limit, const std::vector<engine::Use>& uses) {
    ++limits_;
    std::map<std::uint32_t, Id> of_course;
    std::vector<Id> counted;
    for (std::size_t i = 0; i < uses.size(); ++i) {
      std::vector<Id> columns;
      collect(uses[i].var, uses[i].values, columns);
      if (columns.empty()) continue;
      const auto [course, added] = of_course.try_emplace(uses[i].item);
      if (added) {
        course->second = add_column({fmt::format("y{}_{}", limits_, uses[i].item + 1)});
        counted.push_back(course->second);
      }
      add({fmt::format("rely_{}_{}", limits_, i + 1), std::move(columns), 0, false, course->second});
    }
    if (!counted.empty()) add({fmt::format("limit_{}", limits_), std::move(counted), limit});
  }

  /// Covers the rows, and what the columns stand for.
  [[nodiscard]] std::uint64_t fingerprint() const {
    Fingerprint hash;
    for (Id id = 0; id < choices_.semester().sections.size(); ++id) {
      hash.add(section_label(choices_.semester(), id));
      hash.mix(choices_.class_of(id));
    }
    for (Value value = 0; value < choices_.width(); ++value) hash.add(format_block(choices_.block(value)));
    for (const auto& column : program_.columns) hash.add(column.name);
    for (const auto& constraint : program_.constraints) {
      hash.add(constraint.name);
      for (const Id column : constraint.added) hash.mix(column);
      hash.mix(constraint.bound);
    }
    return hash.value();
  }

  const Choices& choices_;
  std::vector<TimePoint> points_;
  std::vector<ValueSet> open_;
  std::vector<std::vector<Id>> columns_of_;
  std::set<std::set<Var>> groups_;
  std::size_t limits_ = 0;
  IntegerProgram program_;
};

}  // namespace

IntegerProgram integer_program(const Choices& choices) {
  if (!choices.semester().rooms.empty())
    throw InputError({{"rooms", 0, "", "", "cannot be stated in the integer program",
                       "Move the rooms table elsewhere to work with times alone"}});
  Problems problems;
  for (const Rule& rule : choices.semester().rules)
    if (!rule.cost && (problems.errors.empty() || problems.errors.back().row != rule.row))
      problems.errors.push_back({"rules", rule.row, "", "",
                                 "is a hard house rule, which an .lp file cannot hold",
                                 "Give it a cost, or delete the row"});
  problems.throw_errors();
  return ProgramBuilder(choices).build();
}

}  // namespace horario::detail
