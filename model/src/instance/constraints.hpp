// What a kind of constraint must tell the searches. They know a rule in no other way.
#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "instance/scope.hpp"
#include "instance/solution.hpp"

namespace horario::detail {

class Assignment;
class Encoding;
class LinearModel;
class Tracker;

/// All the constraints of one kind, hard and costed. It is built once by a compiler and then only read, by
/// several threads at once, so whatever changes during a search belongs in its Tracker.
///
/// A kind states its hard constraints three times: to the engine, as linear rows, and through its tracker.
/// All must agree with the checker. A kind that only costs needs just for_each_scope() and track().
class Constraints {
 public:
  using ScopeSink = std::function<void(const Origin&, Scope, bool hard)>;

  virtual ~Constraints() = default;

  /// Calls `sink` once for each constraint, with every event that bears on it. Events that share no scope are
  /// optimised apart, so to leave one out makes a proof false. The scope need last only for the call.
  virtual void for_each_scope(const ScopeSink& sink) const = 0;

  /// Adds the hard constraints to `encoding.problem`, so that its solutions are just the places that keep
  /// them.
  /// - An event that is not present() has no variable, and must be taken to fit with everything.
  /// - A constraint for which needs() is false may be skipped.
  /// - With `options.native_only`, a kind that is not native() may leave out whatever needs a propagator.
  virtual void post(Encoding& /*encoding*/) const {}
  /// Whether post() states them all even with `native_only`. If every kind is native, one call of the engine
  /// finds the first timetable.
  [[nodiscard]] virtual bool native() const { return true; }
  /// Whether the hard constraints stay the same if two events change places. The two have the same times and
  /// rooms, and no candidates. A wrong yes makes a proof false, so by default it is yes only if none binds
  /// them.
  [[nodiscard]] virtual bool treats_alike(Event a, Event b) const;

  /// Adds groups and rows for the hard constraints, each with its constraint's origin.
  /// - If `model.sufficient`, whatever keeps the rows must keep the constraint. Where a valid timetable could
  ///   break them, add the origin to `model.tightened`. Each row needs a name of its own.
  /// - Otherwise every valid timetable must keep the rows, even one that lacks some events. Only events
  ///   that the model has() may be in them, and to add none is always right.
  virtual void linearise(LinearModel& /*model*/) const {}

  /// Makes the tracker that follows `assignment`, which is being built and has no event placed yet. `start`
  /// is what it was given. Never null: a plain Tracker has no roles, and is never asked anything.
  [[nodiscard]] virtual std::unique_ptr<Tracker> track(Assignment& assignment,
                                                       const Solution& start) const = 0;

  // For a kind that is much cheaper to post if it may ask more than it must. It then does so for each
  // constraint that is not `encoding.loose()`, and the search loosens those that are in its way.

  /// Whether post() would ask more of any constraint.
  [[nodiscard]] virtual bool tightens() const { return false; }
  /// Appends each such constraint that chooses for `least` or more courses with an event in `blamed`.
  virtual void list_tightened(const std::vector<bool>& /*blamed*/, int /*least*/,
                              std::vector<Origin>& /*out*/) const {}

  /// For a kind whose tracker `decides`: appends every value that Solution::enrolments could have, so that an
  /// optimum can be proved over them all. False if they are more than `most`.
  virtual bool list_enrolments(std::size_t /*most*/, std::vector<std::vector<Choice>>& /*out*/) const {
    return true;
  }
};

using Kind = std::unique_ptr<const Constraints>;

}  // namespace horario::detail
