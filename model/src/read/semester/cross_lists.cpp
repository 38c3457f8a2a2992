// The sections of an export that are one class under several names.
#include <map>

#include "base/describe.hpp"
#include "base/groups.hpp"
#include "base/parts.hpp"
#include "read/cells/placeholders.hpp"
#include "read/cells/words.hpp"
#include "read/semester/builder.hpp"

namespace horario::detail {
namespace {

bool run_together(const Section& a, const Section& b) {
  const bool dated = is_dated(a.dates) && is_dated(b.dates);
  return (a.weeks & b.weeks) != 0 && days_within(shared_dates(a.dates, b.dates)) != 0 &&
         (dated || a.calendar_term == b.calendar_term);
}

std::string without_spaces(const Words& words) {
  std::string text;
  for (const auto word : words.list()) text += word;
  return text;
}

/// Tells which sections a cell of a cross-list column names.
class CrossListReader {
 public:
  CrossListReader(const Semester& semester, const Sheet& sheet, const std::vector<std::size_t>& rows)
      : semester_(semester) {
    std::size_t labels = 0;
    while (labels < sheet.width() &&
           (sheet.is_taken(labels) || !Words(sheet.heading(labels)).has("course_section")))
      ++labels;
    for (Id id = 0; id < rows.size(); id = end_of_parts(semester, id)) {
      const Section& section = semester.sections[id];
      const auto name = std::string_view(section.name).substr(0, section.name.find(" ("));
      const auto key =
          sheet.text(rows[id], sheet.has(Field::section_id) ? Field::section_id : Field::section);
      const std::string course = without_spaces(Words(section.course));
      courses_[course].push_back(id);
      sections_[course + without_spaces(Words(name))].push_back(id);
      // Workday's `KITE 1-2 - Kite Design`.
      if (const auto label = sheet.table().at(rows[id], labels); label.find(" - ") != label.npos)
        sections_[without_spaces(Words(label.substr(0, label.find(" - "))))].push_back(id);
      if (key.size() >= 4) sections_[without_spaces(Words(key))].push_back(id);
    }
  }

  /// A course that is named without a section stands for those that meet just when `from` does.
  [[nodiscard]] Ids named_in(std::string_view cell, Id from) const {
    constexpr std::size_t longest_name = 6;
    const Section& own = semester_.sections[from];
    const Words words(cell.substr(0, 400));
    const Items list = words.list();
    Ids named;
    for (std::size_t first = 0; first < list.size(); ++first) {
      std::string name;
      for (std::size_t last = first; last < std::min(list.size(), first + longest_name); ++last) {
        name += list[last];
        for (const auto* known : {&sections_, &courses_}) {
          const auto found = known->find(name);
          if (found == known->end() || found->second.size() > 200) continue;
          for (const Id id : found->second) {
            const Section& other = semester_.sections[id];
            const bool surely =
                known == &sections_ || (other.pin == own.pin && other.course != own.course &&
                                        (other.room == own.room || other.professors == own.professors));
            if (surely && other.calendar_term == own.calendar_term) named.push_back(id);
          }
        }
      }
    }
    return named;
  }

 private:
  const Semester& semester_;
  FlatMap<std::string, Ids> courses_;
  FlatMap<std::string, Ids> sections_;
};

/// Gives a number to the sections that a column lists together: by naming each other, or by one code.
void read_cross_lists(Semester& semester, const Sheet& sheet, const std::vector<std::size_t>& rows) {
  auto& sections = semester.sections;
  const CrossListReader reader(semester, sheet, rows);
  Groups groups(sections.size());
  FlatMap<NamePair, Ids, NamePairHash> codes;
  for (Id id = 0; id < sections.size(); ++id) {
    const auto cell = sheet.text(rows[id], Field::cross_list);
    if (is_void(cell) || id != first_part(semester, id)) continue;
    const Ids named = reader.named_in(cell, id);
    for (const Id other : named) groups.join(id, other);
    // Words such as `Yes` or `Combined section` are no code.
    if (named.empty() && (cell.size() <= 3 || Words(cell).has_digit()) && !Words(cell).only("yes no y n si"))
      codes[{cell, sections[id].calendar_term}].push_back(id);
  }
  // A cell that many share names a course, or says something else.
  for (const auto& [code, ids] : codes)
    for (const Id id : ids) {
      const Section& first = sections[ids.front()];
      const bool at_once = sections[id].pin == first.pin;
      if (ids.size() <= 12 ? at_once || code.first.find(' ') == std::string_view::npos
                           : at_once && sections[id].professors == first.professors)
        groups.join(id, ids.front());
    }
  for (Id id = 0; id < sections.size(); id = end_of_parts(semester, id)) {
    for (const Id first : {id, groups.first(id)})
      for (Id part = first, end = end_of_parts(semester, first); part != end && groups.first(id) != id;
           ++part)
        sections[part].cross_list = groups.first(id);
  }
}

/// If so, a class with no room is online or away. In a draft, the lack of one says nothing.
bool has_given_out_rooms(const Sheet& sheet, const std::vector<Section>& sections) {
  const auto housed = std::ranges::count_if(sections, [](const Section& s) { return !s.room.empty(); });
  const auto timed = std::ranges::count_if(sections, [](const Section& s) { return !s.pin.empty(); });
  return !sheet.is_plain() && (2 * housed > timed || (sheet.layout().keyed && housed != 0));
}

}  // namespace

void SemesterBuilder::combine_sections(const Sheet& sheet) {
  auto& sections = semester_.sections;
  // Labels say which meetings are one, and an empty column that none is.
  const bool labelled = sheet.has(Field::meets_with);
  if (sheet.has(Field::cross_list) && (!labelled || !semester_.meets_with.empty()))
    read_cross_lists(semester_, sheet, first_rows_);
  if (labelled) return;
  std::map<std::pair<std::string_view, Block>, std::vector<Id>> together;
  for (Id id = 0; id < sections.size(); ++id)
    if (!sections[id].pin.empty() && (sections[id].cross_list || !sections[id].professors.empty()))
      together[{sections[id].room, sections[id].pin}].push_back(id);
  const bool away = has_given_out_rooms(sheet, sections);
  Groups classes(sections.size());
  for (const auto& [place, ids] : together) {
    // Each is compared with the last few of its professors, or of its list.
    std::map<Ids, std::vector<Id>> alike;
    for (const Id id : ids) {
      Ids professors = sections[id].professors;
      std::sort(professors.begin(), professors.end());
      const auto list = sections[id].cross_list;
      for (const Ids& key :
           {place.first.empty() && !away ? Ids() : professors, list ? Ids{~Id{0}, *list} : Ids()}) {
        if (key.empty()) continue;
        std::vector<Id>& earlier = alike[key];
        for (const Id other : std::span(earlier).last(std::min<std::size_t>(earlier.size(), 32)))
          if (first_part(semester_, other) != first_part(semester_, id) &&
              run_together(sections[id], sections[other]))
            classes.join(id, other);
        earlier.push_back(id);
      }
    }
  }
  FlatMap<std::string, int> uses;
  for (Id id = 0; id < sections.size(); ++id) {
    source_.combined = source_.combined || sections[id].cross_list || classes.first(id) != id;
    if (classes.first(id) == id) continue;
    Section& first = sections[classes.first(id)];
    if (!first.meets_with) {
      first.meets_with = next_id(semester_.meets_with);
      const std::string label = section_label(first.course, first.name);
      const int use = ++uses[label];
      semester_.meets_with.push_back(use == 1 ? label : label + " #" + std::to_string(use));
    }
    sections[id].meets_with = first.meets_with;
  }
}

}  // namespace horario::detail
