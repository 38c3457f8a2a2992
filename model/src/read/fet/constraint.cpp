#include "read/fet/constraint.hpp"

#include "base/strings.hpp"

namespace horario::detail::fet {

Constraint::Constraint(const File& source, const Element& own)
    : file(source), element(own), kind(kind_of(own)), weight(weight_of(own)) {}

std::vector<const Element*> Constraint::all(std::string_view names) {
  std::vector<const Element*> found = element.all(names);
  read_.insert(found.begin(), found.end());
  return found;
}

const Element* Constraint::find(std::string_view names) {
  const Element* found = element.find(names);
  read_.insert(found);
  return found == nullptr || (found->text.empty() && found->children.empty()) ? nullptr : found;
}

const Element& Constraint::require(std::string_view names) {
  const Element* found = find(names);
  if (found == nullptr)
    throw Fault{element.line, element.name, "", tr("has no \"{}\"", split_list(names).front()),
                tr("Correct it in FET")};
  return *found;
}

int Constraint::number(std::string_view names) {
  constexpr int most = 1'000'000;
  read_.insert(element.find(names));
  return number_in(element, names, 0, most);
}

bool Constraint::flag(std::string_view names, bool otherwise) {
  const Element* found = find(names);
  return found == nullptr ? otherwise : means_yes(found->text);
}

std::vector<Id> Constraint::activities(std::string_view names) {
  std::vector<Id> ids;
  std::set<Id> seen;
  for (const Element* id : all(names))
    if (const std::optional<Id> found = file.find_activity(*id); found && seen.insert(*found).second)
      ids.push_back(*found);
  return ids;
}

Block Constraint::times() {
  std::vector<Slot> slots;
  for (const Element* slot :
       all("Not_Available_Time; Break_Time; Preferred_Time_Slot; Preferred_Starting_Time; "
           "Preferred_Time; Selected_Time_Slot")) {
    const Element* day = slot->find("Day; Preferred_Day; Preferred_Starting_Day; Selected_Day");
    const Element* hour = slot->find("Hour; Preferred_Hour; Preferred_Starting_Hour; Selected_Hour");
    if (day == nullptr || hour == nullptr)
      throw Fault{slot->line, slot->name, "", tr("has no \"{}\"", day == nullptr ? "Day" : "Hour"),
                  tr("Correct it in FET")};
    slots.push_back({file.grid.days.find(*day), file.grid.hours.find(*hour)});
  }
  return file.grid.times_of(std::move(slots));
}

std::vector<Id> Constraint::rooms() {
  std::vector<Id> ids;
  for (const Element* room : all("Room; Preferred_Room"))
    if (file.room_list[ids.emplace_back(file.rooms.find(*room))].is_virtual)
      throw Unstated{tr("asks for a virtual room, and a class here has one room at a time")};
  return ids;
}

void Constraint::require_all_read() const {
  for (const Element& child : element.children) {
    const bool says_nothing =
        child.children.empty() && (trim(child.text).empty() || trim(child.text) == "false");
    if (read_.contains(&child) || says_nothing || child.name.starts_with("Number_of_") ||
        place_in("Weight_Percentage; Active; Comments; Permanently_Locked", child.name))
      continue;
    throw Unstated{tr("has \"{}\", which Horario cannot state", child.name)};
  }
}

}  // namespace horario::detail::fet
