// Sheets to a Semester. The members are in the build_*.cpp files, by table.
#pragma once

#include <algorithm>

#include "base/ids.hpp"
#include "base/names.hpp"
#include "read/semester/rule_subjects.hpp"
#include "read/sheets/record.hpp"
#include "read/sheets/section_parts.hpp"
#include "read/sheets/source.hpp"

namespace horario::detail {

/// Takes the tables in the order of its functions. The sheets must outlive it.
class SemesterBuilder {
 public:
  SemesterBuilder(Semester& semester, Source& source, Problems& problems, Purpose purpose)
      : semester_(semester), source_(source), problems_(problems), purpose_(purpose) {}

  void add_settings(const Sheet& sheet);
  /// Without a sheet the table exists but is unreadable, and no structure is blamed for that.
  void add_blocks(const std::optional<Sheet>& sheet);
  void add_windows(const Sheet& sheet);
  void add_rooms(const Sheet& sheet);
  /// With `students`, a size is a number of seats.
  void add_sections(const Sheet& sheet, bool students);
  void add_cohorts(const Sheet& sheet);
  void add_unavailable(const Sheet& sheet);
  void add_breaks(const Sheet& sheet);
  void add_travel(const Sheet& sheet);
  void add_rules(const Sheet& sheet);
  void hold_listed_rooms();
  void add_students(const Sheet& sheet);
  void warn_of_idle_links();
  void warn_of_termless_sections(const Sheet& sheet);
  void add_holidays(const Sheet& sheet);

 private:
  /// Every professor or program, unless one has this very name.
  static constexpr std::string_view every_one = "*";

  enum class Blocks : std::uint8_t { standard, table, unreadable };

  Id add_structure(std::string_view name);
  std::optional<Id> find_structure(std::string_view name);
  /// The structures of `2x50+1x120`, one for each part that it makes; empty unless the cell is one such sum.
  Ids read_sum(const Record& record);
  Ids read_structures(const Record& record, bool needed);
  void doubt_bare_number(const Record& record, std::string_view name, Id structure);

  static int read_seats(const Record& record, Field field);
  Ids read_features(const Record& record, Field field);
  /// False, with an error, if there is a rooms table and it lacks `name`.
  bool require_room(const Record& record, std::string_view name, Field field = Field::room);
  void read_preferred_rooms(const Record& record, Section& section);
  void read_room_wishes(const Record& record, Section& section);
  /// Empty unless `room` is a list of rooms.
  [[nodiscard]] Items members_of(std::string_view room) const;
  /// The lists that sections are pinned to, and that hold `room`.
  [[nodiscard]] std::vector<std::string> room_lists_with(std::string_view room) const;

  Section read_part(const Sheet& sheet, const Part& part, std::size_t first_row);
  void add_parts(const Sheet& sheet, const SectionParts& read, std::size_t first_row);
  void read_links(const Sheet& sheet);
  void check_candidates(const Sheet& sheet);
  void check_rows(const Sheet& sheet, std::span<const std::size_t> rows, const SectionParts& read);
  void combine_sections(const Sheet& sheet);
  /// `name` is like `Optics` or `Optics-1`.
  [[nodiscard]] Ids find_course_or_section(std::string_view name) const;
  /// The same with all their parts; none, with an error, if `name` is not known.
  Ids require_sections(const Record& record, Field field, std::string_view name);
  /// None, with an error, if `name` is not known.
  Ids find_professors(const Record& record, std::string_view name);
  void warn_of_lone_terms(const Sheet& sheet);
  void warn_of_lone_labels(const Sheet& sheet);
  void warn_of_near_names(const Sheet& sheet);

  Id find_cohort(std::string_view program, std::string_view term);
  /// Those that the `program` and `term` of the row name, with an error for a program that has none.
  std::vector<Id> find_cohorts(const Record& record);
  void add_elective(const Record& record, Id cohort, const std::string& course);
  void check_electives(const Sheet& sheet);
  void close_to_sections(const Record& record, Unavailable row, const Block& spans);
  void open_to(Id cohort, const Ids& course, Id section);
  [[nodiscard]] Ids with_all_parts(const Ids& sections) const;

  Selection select_courses(const Record& record);
  Selection select_sections(const Record& record, const Rule& rule, bool reads_tags);
  void require_whole_sections(const Record& record, const Selection& selection);
  void read_rule_rooms(const Record& record, Rule& rule);
  void add_professor_rules(const Record& record, std::span<const Ids> taught, RuleSubjects& subjects);
  void add_cohort_rules(const Record& record, const Rule& rule, RuleSubjects& subjects);

  /// The fix for a name that is not among `known`: the likeliest one if there is any, and `otherwise` if not.
  template <class Map>
  Text suggest(std::string_view typed, const Map& known, Text otherwise) const {
    // Each suggestion scans every name, so a file full of errors would take quadratic time.
    constexpr std::size_t most_suggestions = 50;
    if (problems_.errors.size() > most_suggestions) return otherwise;
    std::vector<std::string_view> alike;
    for (const auto& entry : known) {
      if (resembles(typed, entry.first)) alike.push_back(entry.first);
    }
    if (alike.size() != 1) return otherwise;
    return tr("Write \"{}\" if you mean that", alike.front());
  }

  Semester& semester_;
  Source& source_;
  Problems& problems_;
  Purpose purpose_;
  bool students_ = false;
  bool cohorts_take_all_ = false;  ///< Each section is then a course of its own to them.
  Blocks blocks_ = Blocks::standard;
  IdByName structures_;
  std::optional<PartReader> parts_;
  std::vector<std::size_t> first_rows_;  ///< Of the table, for each part.
  std::deque<std::string> numbers_;      ///< The names of sections that have none.
  IdByName doubted_structures_;
  IdByName labels_;
  IdByName rooms_;
  IdByName features_;
  IdByName programs_;
  IdsByName courses_;
  IdsByName tags_;  ///< The parts that have each.
  IdByNames sections_;
  IdByNames cohorts_;
  /// A course's place in a cohort's list, by the cohort and the course's first section.
  FlatMap<std::uint64_t, std::size_t> places_;
};

inline void add_once(Ids& ids, Id id) {
  if (!lists(ids, id)) ids.push_back(id);
}

}  // namespace horario::detail
