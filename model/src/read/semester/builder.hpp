// Sheets to a Semester. Each table has a source file of its own.
#pragma once

#include <algorithm>

#include "base/names.hpp"
#include "read/sheets/record.hpp"
#include "read/sheets/source.hpp"

namespace horario::detail {

/// Takes the tables in the order of its functions. The sheets must outlive it.
class SemesterBuilder {
 public:
  SemesterBuilder(Semester& semester, Source& source, Problems& problems, Purpose purpose)
      : semester_(semester), source_(source), problems_(problems), purpose_(purpose) {}

  /// Without a sheet the table exists but is unreadable, and no structure is blamed for that.
  void add_blocks(const std::optional<Sheet>& sheet);
  void add_windows(const Sheet& sheet);
  void add_rooms(const Sheet& sheet);
  void add_sections(const Sheet& sheet);
  void add_cohorts(const Sheet& sheet);
  void add_unavailable(const Sheet& sheet);
  void add_rules(const Sheet& sheet);
  void add_settings(const Sheet& sheet);

 private:
  enum class Blocks : std::uint8_t { standard, table, unreadable };

  Id add_structure(std::string_view name);
  std::optional<Id> find_structure(std::string_view name);
  Ids read_structures(const Record& record);

  static int read_seats(const Record& record, Field field);
  Ids read_features(const Record& record, Field field);
  /// False, with an error, if there is a rooms table and it lacks `name`.
  bool require_room(const Record& record, std::string_view name);
  void read_room_wishes(const Record& record, Section& section);

  Section read_section(const Record& record);
  Ids read_professors(const Record& record);
  void continue_section(Section& section, const Sheet& sheet, std::size_t first_row, std::size_t row);
  void warn_of_lone_labels(const Sheet& sheet, const std::vector<std::size_t>& first_rows);
  void warn_of_near_professors(const Sheet& sheet, const std::vector<std::size_t>& first_rows);

  Id find_cohort(std::string_view program, std::string_view term);
  void warn_of_stray_cohorts(const Sheet& sheet);
  void open_to(Id cohort, const Ids& course, Id section);

  [[nodiscard]] Ids find_course_or_section(std::string_view name) const;
  void add_course_rule(const Record& record, Rule rule);
  void add_professor_rules(const Record& record, Rule rule);
  void add_cohort_rules(const Record& record, Rule rule);

  /// The fix for a name that is not among `known`: the likeliest one if there is any, and `otherwise` if not.
  template <class Map>
  std::string suggest(std::string_view typed, const Map& known, const char* otherwise) const {
    // Each suggestion scans every name, so a file full of errors would take quadratic time.
    constexpr std::size_t most_suggestions = 50;
    if (problems_.errors.size() > most_suggestions) return otherwise;
    std::vector<std::string_view> alike;
    for (const auto& entry : known) {
      if (resembles(typed, entry.first)) alike.push_back(entry.first);
    }
    return alike.size() == 1 ? "Write \"" + std::string(alike.front()) + "\" if you mean that" : otherwise;
  }

  Semester& semester_;
  Source& source_;
  Problems& problems_;
  Purpose purpose_;
  Blocks blocks_ = Blocks::standard;
  IdByName structures_;
  IdByName professors_;
  IdByName labels_;
  IdByName rooms_;
  IdByName features_;
  IdByName programs_;
  IdsByName courses_;
  IdByNames sections_;
  IdByNames cohorts_;
  /// A course's place in a cohort's list, by the cohort and the course's first section.
  FlatMap<std::uint64_t, std::size_t> places_;
};

inline void add_once(Ids& ids, Id id) {
  if (std::find(ids.begin(), ids.end(), id) == ids.end()) ids.push_back(id);
}

}  // namespace horario::detail
