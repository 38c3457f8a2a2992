#include "read/fet/file.hpp"

#include <array>
#include <set>

#include "base/describe.hpp"
#include "base/limits.hpp"
#include "base/strings.hpp"
#include "read/cells/cells.hpp"

namespace horario::detail::fet {
namespace {

constexpr int most_people = 1'000'000;
constexpr int greatest_id = 1'000'000'000;

Element official_tree(std::string_view bytes) {
  constexpr int oldest_version = 5;
  Element root = read_tree(bytes);
  if (parse_count(root.text.substr(0, root.text.find('.'))).value_or(oldest_version) < oldest_version)
    throw Fault{root.line, root.name, root.text, tr("is a version before 5"),
                tr("Open the file in FET, and save it again")};
  if (const Element* mode = root.find("Mode"); mode != nullptr && trim(mode->text) != "Official")
    throw Fault{mode->line, mode->name, mode->text,
                tr("is not FET's official mode, which is the only one that is read"),
                tr("Solve this file with FET")};
  return root;
}

void sort_once(std::vector<Id>& ids) {
  std::ranges::sort(ids);
  ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
}

/// In the file's order, without repeats.
std::vector<Id> find_all(const Element& parent, std::string_view names, const Names& known) {
  std::vector<Id> ids;
  std::set<Id> seen;
  for (const Element* element : parent.all(names))
    if (!element->text.empty() && seen.insert(known.find(*element)).second)
      ids.push_back(known.find(*element));
  return ids;
}

}  // namespace

double weight_of(const Element& constraint) {
  const std::string_view text = trim(constraint.text_of("Weight_Percentage"));
  const std::optional<double> weight = parse_amount(text);
  if (!weight || *weight > 100)
    throw Fault{constraint.line, constraint.name, std::string(text), tr("is not a weight from 0 to 100"),
                tr("Correct it in FET")};
  return *weight;
}

std::string kind_of(const Element& constraint) {
  constexpr auto renamed = std::to_array<std::pair<std::string_view, std::string_view>>({
      {"MinNDaysBetweenActivities", "MinDaysBetweenActivities"},
      {"ActivityPreferredTime", "ActivityPreferredStartingTime"},
      {"ActivityPreferredTimes", "ActivityPreferredStartingTimes"},
      {"ActivitiesPreferredTimes", "ActivitiesPreferredStartingTimes"},
      {"2ActivitiesConsecutive", "TwoActivitiesConsecutive"},
      {"2ActivitiesGrouped", "TwoActivitiesGrouped"},
      {"2ActivitiesOrdered", "TwoActivitiesOrdered"},
      {"SubjectSubjectTagPreferredRoom", "SubjectActivityTagPreferredRoom"},
      {"SubjectSubjectTagPreferredRooms", "SubjectActivityTagPreferredRooms"},
  });
  constexpr std::string_view first_word = "Constraint";
  std::string kind = constraint.name.substr(constraint.name.starts_with(first_word) ? first_word.size() : 0);
  for (const auto& [old_name, name] : renamed)
    if (kind == old_name) return std::string(name);
  return kind;
}

File::File(std::string content) : bytes(std::move(content)), root(official_tree(bytes)), grid(root) {
  for (const Element* subject : root.all_in("Subjects_List", "Subject"))
    subjects.add(subject->text_of("Name"));
  for (const Element* tag : root.all_in("Activity_Tags_List; Subject_Tags_List", "Activity_Tag; Subject_Tag"))
    tags.add(tag->text_of("Name"));
  for (const Element* teacher : root.all_in("Teachers_List", "Teacher"))
    teachers.add(teacher->text_of("Name"));
  for (const Element* year : root.all_in("Students_List", "Year")) read_set(*year);
  for (std::vector<Id>& subgroups : subgroups_) sort_once(subgroups);
  read_rooms();
  for (Names* names : {&subjects, &tags, &sets}) names->choose_shown_names(Names::Kind::plain);
  teachers.choose_shown_names(Names::Kind::people);

  for (const Element* activity : root.all_in("Activities_List", "Activity")) read_activity(*activity);
  if (activities.empty()) throw Unreadable{tr("has no active activities"), tr("Add some in FET")};
  form_cohorts();
  name_sections();
  for (const Element* constraint : constraints()) read_lock(*constraint);
}

std::vector<Id> File::read_set(const Element& element) {
  const Id id = sets.add(element.text_of("Name"));
  subgroups_.resize(sets.size());
  set_sizes_.resize(sets.size());
  if (element.find("Number_of_Students") != nullptr)
    set_sizes_[id] = number_in(element, "Number_of_Students", 0, most_people);
  std::vector<Id> own;
  for (const Element* part : element.all("Group; Subgroup"))
    std::ranges::copy(read_set(*part), std::back_inserter(own));
  if (own.empty()) own = {id};
  require_at_most(links_ += own.size(), limits::fet_links, Counted::links);
  subgroups_[id].insert(subgroups_[id].end(), own.begin(), own.end());
  return own;
}

void File::read_rooms() {
  for (const Element* room : root.all_in("Rooms_List", "Room")) {
    if (rooms.add(room->text_of("Name")) < room_list.size()) continue;
    const int capacity =
        room->find("Capacity") == nullptr ? most_people : number_in(*room, "Capacity", 0, greatest_id);
    room_list.push_back({std::min(capacity, most_people), std::string(room->text_of("Building")),
                         means_yes(room->text_of("Virtual"))});
  }
  Names buildings;
  for (const ListedRoom& room : room_list)
    if (!room.building.empty()) buildings.add(room.building);
  buildings.choose_shown_names(Names::Kind::plain);
  std::vector<std::string> prefixes;
  for (ListedRoom& room : room_list) {
    if (!room.building.empty()) room.building = buildings.shown(buildings.add(room.building));
    prefixes.push_back(room.building);
  }
  rooms.choose_shown_names(Names::Kind::rooms, prefixes);
}

void File::read_activity(const Element& element) {
  const int id = number_in(element, "Id", 0, greatest_id);
  const auto [known, added] = activity_ids_.try_emplace(id);
  if (!added)
    throw Fault{element.line, "Id", std::to_string(id), tr("is listed twice"),
                tr("Give each activity its own")};
  if (!element.is_active()) return;
  require_at_most(activities.size() + 1, limits::sections, Counted::classes);
  known->second = static_cast<Id>(activities.size());

  Activity& activity = activities.emplace_back(Activity{std::to_string(id), std::to_string(id)});
  const Element* subject = element.find("Subject");
  if (subject == nullptr)
    throw Fault{element.line, element.name, "", tr("has no \"{}\"", "Subject"), tr("Correct it in FET")};
  activity.subject = subjects.find(*subject);
  activity.teachers = find_all(element, "Teacher", teachers);
  activity.tags = find_all(element, "Activity_Tag; Subject_Tag", tags);
  activity.sets = find_all(element, "Students", sets);
  activity.duration = number_in(element, "Duration", 1, static_cast<int>(grid.hours.size()));
  for (const Id set : activity.sets) activity.size = std::min(most_people, activity.size + set_sizes_[set]);
  if (element.find("Number_Of_Students") != nullptr)
    activity.size = number_in(element, "Number_Of_Students", 0, most_people);
  if (const int first = parse_count(trim(element.text_of("Activity_Group_Id"))).value_or(0); first != 0)
    activity.component = id - first + 1;
}

void File::form_cohorts() {
  std::vector<bool> has_activity(sets.size());
  for (const Activity& activity : activities)
    for (const Id set : activity.sets) has_activity[set] = true;
  std::vector<bool> is_named = has_activity;
  for (const Element* constraint : constraints())
    for (const Id set : find_all(*constraint, "Students; Students_Name", sets)) is_named[set] = true;

  std::vector<std::vector<Id>> named_sets_of(sets.size());
  for (Id set = 0; set < sets.size(); ++set)
    for (const Id subgroup : subgroups_[set])
      if (is_named[set]) named_sets_of[subgroup].push_back(set);
  std::set<std::vector<Id>> seen;
  cohorts_of_set.resize(sets.size());
  for (Id subgroup = 0; subgroup < sets.size(); ++subgroup) {
    const std::vector<Id>& named = named_sets_of[subgroup];
    if (std::ranges::none_of(named, [&](Id set) { return has_activity[set]; }) || !seen.insert(named).second)
      continue;
    for (const Id set : named) cohorts_of_set[set].push_back(static_cast<Id>(set_of_cohort.size()));
    set_of_cohort.push_back(subgroup);
  }
  for (Activity& activity : activities) {
    for (const Id set : activity.sets) {
      require_at_most(links_ += cohorts_of_set[set].size(), limits::fet_links, Counted::links);
      activity.cohorts.insert(activity.cohorts.end(), cohorts_of_set[set].begin(), cohorts_of_set[set].end());
    }
    sort_once(activity.cohorts);
  }
}

/// A rule takes a name that could be a course or a section for the course.
void File::name_sections() {
  std::set<std::string> courses;
  for (Id subject = 0; subject < subjects.size(); ++subject)
    courses.insert(name_key(subjects.shown(subject)));
  for (Id id = 0; id < activities.size(); ++id)
    while (courses.contains(name_key(label_of(id)))) activities[id].section += 'a';
}

void File::read_lock(const Element& constraint) {
  const std::string kind = kind_of(constraint);
  const Element* id = constraint.find("Activity_Id");
  const bool is_of_time = kind == "ActivityPreferredStartingTime";
  if ((!is_of_time && kind != "ActivityPreferredRoom") || id == nullptr || weight_of(constraint) != 100)
    return;
  const std::optional<Id> found = find_activity(*id);
  if (!found) return;
  Activity& activity = activities[*found];
  const Element* day = constraint.find("Day; Preferred_Day");
  const Element* hour = constraint.find("Hour; Preferred_Hour");
  if (is_of_time && day != nullptr && hour != nullptr) {
    const Slot slot{grid.days.find(*day), grid.hours.find(*hour)};
    // One that would run past the end of the day is left to be a rule, which no time keeps.
    if (slot.hour + activity.duration <= grid.hours.size())
      std::tie(activity.time_lock, activity.slot) = std::pair(&constraint, slot);
  }
  if (const Element* room = constraint.find("Room");
      !is_of_time && room != nullptr && !room_list[rooms.find(*room)].is_virtual)
    std::tie(activity.room_lock, activity.room) = std::pair(&constraint, rooms.find(*room));
}

std::vector<const Element*> File::constraints() const {
  std::vector<const Element*> active;
  for (const Element* list : root.all("Time_Constraints_List; Space_Constraints_List"))
    for (const Element& constraint : list->children)
      if (constraint.is_active()) active.push_back(&constraint);
  return active;
}

std::optional<Id> File::find_activity(const Element& id) const {
  const auto known = activity_ids_.find(parse_count(trim(id.text)).value_or(-1));
  if (known == activity_ids_.end())
    throw Fault{id.line, id.name, id.text, tr("is the id of no activity"),
                tr("Open the file in FET, and save it again")};
  return known->second;
}

std::string File::label_of(Id activity) const {
  return section_label(subjects.shown(activities[activity].subject), activities[activity].section);
}

}  // namespace horario::detail::fet
