// The classes of a semester, and the times that are open to them.
#include "compile/semester.hpp"

#include <map>
#include <stdexcept>

#include "base/candidates.hpp"
#include "base/locks.hpp"
#include "base/parts.hpp"

namespace horario::detail {
namespace {
constexpr Id no_term = ~Id{0};
}

CompiledSemester::CompiledSemester(const Semester& source, Repeats repeats, bool priced)
    : semester(source), candidates_(open_candidates(source)), instance_(Times(list_blocks(repeats))) {
  static_cast<void>(instance_.times.table());
  form_classes();
  add_seasons();
  index_terms();
  taught_ = Lists<Id>(semester.professors.size(), [&](auto add) {
    for (Id id = 0; id < semester.sections.size(); ++id)
      for (const Id professor : semester.sections[id].professors) add(professor, id);
  });
  add_candidates();
  if (!semester.unavailable.empty()) {
    closures_ = Lists<Id>(semester.sections.size(), [&](auto add) {
      for (Id id = 0; id < semester.unavailable.size(); ++id)
        for (const Id section : semester.unavailable[id].sections)
          if (!semester.unavailable[id].cost) add(section, id);
    });
    absences_ = Lists<Id>(semester.professors.size() + 1, [&](auto add) {
      for (Id id = 0; id < semester.unavailable.size(); ++id)
        if (!semester.unavailable[id].cost && semester.unavailable[id].subject.empty())
          add(semester.unavailable[id].professor.value_or(semester.professors.size()), id);
    });
  }
  structures_.reserve(semester.structures.size());
  for (const Structure& structure : semester.structures) {
    ValueSet& blocks = structures_.emplace_back(width());
    for (const Id block : structure.blocks)
      blocks.insert(time_of_block_.empty() ? block : time_of_block_.at(block));
  }
  instance_.time_sets.reserve(instance_.events);
  for (Event event = 0; event < instance_.events; ++event) instance_.time_sets.push_back(open_to(event));
  add_rooms();
  add_travel();
  add_constraints(priced);
}

std::span<const Block> CompiledSemester::list_blocks(Repeats repeats) {
  const std::vector<Section>& sections = semester.sections;
  const bool merge =
      repeats == Repeats::merged || (repeats == Repeats::merged_if_many && semester.blocks.size() > 512);
  const bool pins =
      std::any_of(sections.begin(), sections.end(), [](const Section& s) { return !s.pin.empty(); });
  if (!merge && !pins && candidates_.empty()) return semester.blocks;
  std::map<Block, Time> known;
  const auto add = [&](const Block& block, bool again) {
    const auto [entry, added] = known.try_emplace(block, static_cast<Time>(own_blocks_.size()));
    if (added || again) own_blocks_.push_back(block);
    return entry->second;
  };
  for (const Block& block : semester.blocks) time_of_block_.push_back(add(block, !merge));
  if (!merge) time_of_block_.clear();
  for (Id id = 0; pins && id < sections.size(); ++id)
    pins_.push_back(sections[id].pin.empty() ? no_time : add(sections[id].pin, false));
  if (!candidates_.empty()) copy_for_candidates();
  return own_blocks_;
}

void CompiledSemester::form_classes() {
  std::vector<Event> of_label(semester.meets_with.size(), no_var);
  class_of_.reserve(semester.sections.size());
  Event& count = instance_.events;
  for (const Section& section : semester.sections) {
    instance_.plain = instance_.plain && !section.meets_with;
    has_parts_or_links_ = has_parts_or_links_ || section.part_of || !section.goes_with.empty();
    if (section.meets_with && of_label.at(*section.meets_with) == no_var)
      of_label[*section.meets_with] = count++;
    class_of_.push_back(section.meets_with ? of_label[*section.meets_with] : count++);
  }
  members_ = Lists<Id>(count, [&](auto add) {
    for (Id id = 0; id < class_of_.size(); ++id) add(class_of_[id], id);
  });
  if (instance_.plain) return;
  instance_.sections.resize(count);
  for (const Event event : class_of_) ++instance_.sections[event];
}

void CompiledSemester::index_terms() {
  const std::vector<Window>& windows = semester.windows;
  if (windows.empty()) return;
  std::vector<ValueSet> inside;
  inside.reserve(windows.size());
  for (const Window& window : windows) inside.push_back(instance_.times.within(window.span));

  const auto describe = [&](int number) {
    const auto applies = [number](const Window& w) {
      return w.first_term <= number && number <= w.last_term;
    };
    if (std::none_of(windows.begin(), windows.end(), applies))
      return Term{number, ValueSet::all(width()), {}};
    Term term{number, ValueSet(width()), {}};
    for (Id id = 0; id < windows.size(); ++id)
      if (applies(windows[id]) && !windows[id].limit) term.blocks |= inside[id];
    // A block relies on the first limited window that holds it, and only if no unlimited one does.
    for (Id id = 0; id < windows.size(); ++id)
      if (applies(windows[id]) && windows[id].limit) {
        term.reliances.push_back({id, inside[id]});
        term.reliances.back().blocks -= term.blocks;
        term.blocks |= inside[id];
      }
    return term;
  };
  terms_.reserve(12);
  term_index_.reserve(semester.sections.size());
  for (const Section& section : semester.sections) {
    const auto found =
        std::find_if(terms_.begin(), terms_.end(), [&](const Term& t) { return t.number == section.term; });
    term_index_.push_back(section.term ? static_cast<Id>(found - terms_.begin()) : no_term);
    if (section.term && found == terms_.end()) terms_.push_back(describe(*section.term));
  }
}

const CompiledSemester::Term* CompiledSemester::term_of(Id section) const {
  return term_index_.empty() || term_index_[section] == no_term ? nullptr : &terms_[term_index_[section]];
}

std::span<const CompiledSemester::Reliance> CompiledSemester::reliances(Id section) const {
  const Term* term = term_of(section);
  return term != nullptr ? std::span(term->reliances) : std::span<const Reliance>();
}

ValueSet CompiledSemester::open_to(Event event) const {
  const std::span<const Id> all = members(event);
  const auto any_member = [&](auto test) {
    return std::any_of(all.begin(), all.end(), [&](Id id) { return test(semester.sections[id]); });
  };
  const bool pinned = !pins_.empty() && any_member(has_own_pin);
  if (!any_member([](const Section& s) { return !s.structures.empty() || !s.pin.empty(); }))
    throw std::invalid_argument("horario: " + semester.sections[all.front()].course +
                                " has no structure and no time");

  ValueSet open = ValueSet::all(width());
  for (const Id id : all) {
    const Section& section = semester.sections[id];
    if (!section.pin.empty()) open &= ValueSet(width(), {pins_[id]});
    if (!pinned && section.structures.size() == 1) {
      open &= structures_.at(section.structures.front());
    } else if (!pinned && !section.structures.empty()) {
      ValueSet any(width());
      for (const Id structure : section.structures) any |= structures_.at(structure);
      open &= any;
    }
    if (const Term* term = term_of(id); term != nullptr && !pinned) open &= term->blocks;
    if (const Days days = days_within(section.dates); !pinned && days != every_day)
      open &= instance_.times.within({days, 0, minutes_in_day});
    if (!section.room.empty() && section.room != pinned_room(id))
      return ValueSet(width());  // One class, two rooms.
    if (semester.unavailable.empty()) continue;
    for (const Id professor : section.professors)
      for (const Id row : absences_[professor])
        open -= instance_.times.overlapping(semester.unavailable[row].span);
    for (const Id row : closures_[id]) open -= instance_.times.overlapping(semester.unavailable[row].span);
    if (pinned_room(id).empty()) continue;
    for (const Id row : absences_[semester.professors.size()])
      if (semester.unavailable[row].room == pinned_room(id))
        open -= instance_.times.overlapping(semester.unavailable[row].span);
  }
  return candidates_.empty() ? open : staff(event, open);
}

std::vector<Id> CompiledSemester::sections_in(std::span<const Event> events) const {
  std::vector<Id> sections;
  for (const Event event : events)
    sections.insert(sections.end(), members(event).begin(), members(event).end());
  return sections;
}

}  // namespace horario::detail
