#include "solve/choices.hpp"

#include <algorithm>
#include <map>
#include <stdexcept>

namespace horario::detail {
namespace {
constexpr Id no_term = ~Id{0};
}

Choices::Choices(const Semester& semester)
    : semester_(semester),
      blocks_(add_pins()),
      index_(blocks_),
      overlap_(index_.overlap_table()),
      all_(ValueSet::all(width())) {
  form_classes();
  index_terms();
  taught_ = Lists<Id>(semester.professors.size(), [&](auto add) {
    for (Id id = 0; id < semester.sections.size(); ++id)
      for (const Id professor : semester.sections[id].professors) add(professor, id);
  });
  if (!semester.unavailable.empty())
    absences_ = Lists<Id>(semester.professors.size() + 1, [&](auto add) {
      for (Id id = 0; id < semester.unavailable.size(); ++id)
        if (!semester.unavailable[id].cost)
          add(semester.unavailable[id].professor.value_or(semester.professors.size()), id);
    });
  structures_.reserve(semester.structures.size());
  for (const Structure& structure : semester.structures) {
    ValueSet& blocks = structures_.emplace_back(width());
    for (const Id block : structure.blocks) blocks.insert(block);
  }
}

std::span<const Block> Choices::add_pins() {
  const std::vector<Section>& sections = semester_.sections;
  if (std::all_of(sections.begin(), sections.end(), [](const Section& s) { return s.pin.empty(); }))
    return semester_.blocks;
  std::map<Block, Value> known;
  for (Value value = 0; value < semester_.blocks.size(); ++value)
    known.emplace(semester_.blocks[value], value);
  blocks_and_pins_ = semester_.blocks;
  pins_.assign(sections.size(), engine::no_value);
  for (Id id = 0; id < sections.size(); ++id) {
    if (sections[id].pin.empty()) continue;
    const auto [entry, added] =
        known.try_emplace(sections[id].pin, static_cast<Value>(blocks_and_pins_.size()));
    if (added) blocks_and_pins_.push_back(sections[id].pin);
    pins_[id] = entry->second;
  }
  return blocks_and_pins_;
}

void Choices::form_classes() {
  std::vector<Var> of_label(semester_.meets_with.size(), engine::no_var);
  class_of_.reserve(semester_.sections.size());
  Var count = 0;
  for (const Section& section : semester_.sections) {
    plain_ = plain_ && !section.meets_with && section.weeks == all_weeks;
    if (section.meets_with && of_label.at(*section.meets_with) == engine::no_var)
      of_label[*section.meets_with] = count++;
    class_of_.push_back(section.meets_with ? of_label[*section.meets_with] : count++);
  }
  members_ = Lists<Id>(count, [&](auto add) {
    for (Id id = 0; id < class_of_.size(); ++id) add(class_of_[id], id);
  });
}

void Choices::index_terms() {
  const std::vector<Window>& windows = semester_.windows;
  if (windows.empty()) return;
  std::vector<ValueSet> inside;
  inside.reserve(windows.size());
  for (const Window& window : windows) inside.push_back(index_.within(window.span));

  const auto describe = [&](int number) {
    const auto applies = [number](const Window& w) {
      return w.first_term <= number && number <= w.last_term;
    };
    if (std::none_of(windows.begin(), windows.end(), applies)) return Term{number, all_, {}};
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
  term_index_.reserve(semester_.sections.size());
  for (const Section& section : semester_.sections) {
    const auto found =
        std::find_if(terms_.begin(), terms_.end(), [&](const Term& t) { return t.number == section.term; });
    term_index_.push_back(section.term ? static_cast<Id>(found - terms_.begin()) : no_term);
    if (section.term && found == terms_.end()) terms_.push_back(describe(*section.term));
  }
}

const Choices::Term* Choices::term_of(Id section) const {
  return term_index_.empty() || term_index_[section] == no_term ? nullptr : &terms_[term_index_[section]];
}

std::span<const Choices::Reliance> Choices::reliances(Id section) const {
  const Term* term = term_of(section);
  return term != nullptr ? std::span(term->reliances) : std::span<const Reliance>();
}

void Choices::keep_structures(const Section& section, ValueSet& open) const {
  if (section.structures.size() == 1) {
    open &= structures_.at(section.structures.front());
  } else if (!section.structures.empty()) {
    ValueSet any(width());
    for (const Id structure : section.structures) any |= structures_.at(structure);
    open &= any;
  }
}

ValueSet Choices::open_to(std::span<const Id> sections) const {
  ValueSet open = all_;
  const std::span<const Id> all = members(class_of(sections.front()));
  const auto any_member = [&](auto test) {
    return std::any_of(all.begin(), all.end(), [&](Id id) { return test(semester_.sections[id]); });
  };
  const bool pinned = !pins_.empty() && any_member([](const Section& s) { return !s.pin.empty(); });
  if (!pinned && !any_member([](const Section& s) { return !s.structures.empty(); }))
    throw std::invalid_argument("horario: " + semester_.sections[all.front()].course +
                                " has no structure and no time");

  for (const Id id : sections) {
    const Section& section = semester_.sections[id];
    if (!section.pin.empty()) open &= ValueSet(width(), {pins_[id]});
    if (!pinned) keep_structures(section, open);
    if (const Term* term = term_of(id); term != nullptr && !pinned) open &= term->blocks;
    if (!section.room.empty() && section.room != room(id)) return ValueSet(width());  // One class, two rooms.
    if (semester_.unavailable.empty()) continue;
    for (const Id professor : section.professors)
      for (const Id row : absences_[professor]) open -= index_.overlapping(semester_.unavailable[row].span);
    for (const Id row : absences_[semester_.professors.size()])
      if (semester_.unavailable[row].room == room(id))
        open -= index_.overlapping(semester_.unavailable[row].span);
  }
  return open;
}

const std::string& Choices::room(Id section) const {
  if (!plain_)
    for (const Id member : members(class_of(section)))
      if (!semester_.sections[member].room.empty()) return semester_.sections[member].room;
  return semester_.sections[section].room;
}

std::vector<std::vector<Id>> Choices::sections_by_room() const {
  std::map<std::string_view, std::size_t> position;
  std::vector<std::vector<Id>> rooms;
  for (Id id = 0; id < semester_.sections.size(); ++id) {
    if (room(id).empty()) continue;
    const auto [entry, added] = position.try_emplace(room(id), rooms.size());
    if (added) rooms.emplace_back();
    rooms[entry->second].push_back(id);
  }
  return rooms;
}

Timetable Choices::timetable(std::span<const Value> values) const {
  Timetable result;
  result.placements.reserve(semester_.sections.size());
  for (Id id = 0; id < semester_.sections.size(); ++id)
    result.placements.push_back({block(values[class_of(id)]), room(id)});
  return result;
}

}  // namespace horario::detail
