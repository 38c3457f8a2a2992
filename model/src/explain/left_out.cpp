#include "explain/left_out.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <span>

#include <vector>

#include "base/describe.hpp"
#include "explain/cause.hpp"
#include "explain/counts.hpp"
#include "explain/excerpt.hpp"
#include "explain/narrate.hpp"
#include "explain/phrases.hpp"

namespace horario::detail {
namespace {

constexpr std::size_t most_nearby = 40;

Text some_labels(const Semester& semester, std::span<const Id> sections) {
  std::vector<std::string> labels;
  for (const Id id : sections) labels.push_back(section_label(semester, id));
  labels.erase(std::unique(labels.begin(), labels.end()), labels.end());
  return join_some(verbatim(labels), 5);
}

}  // namespace

Text reason_by_cause(const Semester& semester, const Conflict& cause, std::span<const Id> own,
                     Oracle& oracle) {
  if (!cause.minimal) return {};
  std::vector<Id> others;
  std::ranges::copy_if(cause.members, std::back_inserter(others),
                       [&](Id id) { return std::ranges::count(own, id) == 0; });
  Texts sentences;
  if (!others.empty())
    sentences.push_back(tr("It cannot be placed together with {}.", some_labels(semester, others)));
  const Semester part = excerpt(semester, cause.members, Rest::wildcards);
  const CompiledSemester compiled(part);
  const std::vector<BindingRule> reasons = find_binding_rules(compiled, oracle);
  const Texts counts = find_counts(compiled, reasons, oracle);
  const bool counted = !counts.empty() && counts.front().english().find('\n') == std::string::npos;
  if (counted) sentences.push_back(counts.front());
  if (!counted || others.empty()) sentences.push_back(narrate_briefly(compiled, reasons));
  const Text text = joined(sentences, " ");
  return text.empty() ? tr("No blocks suit all of its meetings.") : text;
}

Obstacles::Obstacles(const CompiledSemester& compiled, const std::vector<Place>& places)
    : compiled_(compiled),
      assignment_(compiled.instance, {places}, Assignment::Use::placing, 0),
      blockers_(compiled.instance.events) {
  for (Event event = 0; event < places.size(); ++event) {
    const Seat seat = assignment_.openings.seat_for(event, places[event]);
    if (seat.time != no_time)
      assignment_.place(event, seat.room == any_room ? assignment_.openings.in_room(event, seat, 0) : seat);
  }
  for (const auto& constraints : compiled.instance.constraints)
    constraints->for_each_scope([this](const Origin&, Scope scope, bool hard) {
      if (hard && scope.size() <= most_nearby) scopes_.push_back(events_of(scope));
    });
  std::ranges::stable_sort(scopes_, {}, &std::vector<Event>::size);
  scopes_of_ = Lists<Id>(compiled.instance.events, [this](auto add) {
    for (Id scope = 0; scope < scopes_.size(); ++scope)
      for (const Event event : scopes_[scope]) add(event, scope);
  });
}

std::vector<Event> Obstacles::nearby(std::span<const Id> own) const {
  std::vector<Event> events;
  std::set<Id> scopes;
  const auto add = [&](Event event) {
    if (std::ranges::count(events, event) == 0) events.push_back(event);
  };
  for (const Id id : own) {
    add(compiled_.class_of(id));
    scopes.insert(scopes_of_[compiled_.class_of(id)].begin(), scopes_of_[compiled_.class_of(id)].end());
  }
  for (const Id scope : scopes)
    for (const Event event : events.size() < most_nearby ? scopes_[scope] : std::vector<Event>())
      if (assignment_.placed(event)) add(event);
  return events;
}

Text Obstacles::reason(std::span<const Id> own) {
  std::map<Event, int> times_taken;
  bool roomless = false;
  for (const Id id : own) {
    const Event event = compiled_.class_of(id);
    const auto count = static_cast<Id>(assignment_.openings.of(event).size());
    if (count == 0) return tr("No block with a room that suits it is open to it.");
    for (Id at = 0; at < count; ++at) {
      const Seat seat = assignment_.openings.seat_at(event, at);
      blockers_.rewind(0, Blockers::unlimited);
      const bool open = assignment_.block_time(event, seat, blockers_);
      for (const Event other : blockers_.list()) ++times_taken[other];
      if (!open || !blockers_.list().empty()) continue;
      if (roomless) continue;
      blockers_.rewind(0, 1);
      Id room = 0;
      const std::size_t rooms = compiled_.instance.rooms_of(event).size();
      while (room < rooms &&
             !assignment_.block_room(event, assignment_.openings.in_room(event, seat, room), blockers_))
        ++room;
      roomless = room == rooms;
    }
  }
  std::vector<Id> worst;
  for (const auto& [event, times] : times_taken)
    worst.insert(worst.end(), compiled_.members(event).begin(), compiled_.members(event).end());
  std::ranges::stable_sort(worst, std::greater(), [&](Id id) { return times_taken[compiled_.class_of(id)]; });
  Text text = tr("No place was found for it.");
  if (!worst.empty()) text += " " + tr("Most in its way: {}.", some_labels(compiled_.semester, worst));
  if (roomless) text += " " + tr("When its people are free, no room that suits it is.");
  return text;
}

}  // namespace horario::detail
