// The rows of one section, sorted into parts: meetings with the same professors, room, weeks and dates.
#pragma once

#include <span>

#include "read/cells/people.hpp"
#include "read/sheets/sheet.hpp"

namespace horario::detail {

/// Positions in a table. Most sections have one row.
using TableRows = boost::container::small_vector<std::size_t, 1>;

struct Part {
  Block block;  ///< Empty if it has no time.
  Ids professors{};
  std::string_view room{};
  Weeks weeks = all_weeks;
  DateRange dates{};
  TableRows rows{};
};

struct SectionParts {
  boost::container::small_vector<Part, 1> parts;  ///< At least one; those with a time come first.
  std::optional<std::size_t> repeat{};            ///< A row that adds nothing to the others.
  std::optional<std::size_t> overlap{};  ///< A row that meets while another does, but not just as it does.
};

class PartReader {
 public:
  /// A cell of weeks that is at fault goes to `problems`.
  PartReader(const Sheet& sheet, Problems& problems);

  /// A cell that spells `room` is that room, even if it looks like a list or like none. It must outlive this.
  void keep_whole(std::string_view room) { whole_rooms_.try_emplace(room); }
  /// A list of rooms on a row with a `meets with` label is then one room, since a class has only one.
  void keep_lists_of_classes() { keeps_lists_of_classes_ = true; }

  /// If the rows are of a timetable, the rooms of their section's `known` parts are kept whole too.
  [[nodiscard]] SectionParts read(std::span<const std::size_t> rows, std::span<const Section> known = {});
  [[nodiscard]] People& people() { return people_; }

 private:
  using Pieces = boost::container::small_vector<Part, 2>;

  [[nodiscard]] std::string_view professor_cell(std::size_t row, std::size_t group) const;
  [[nodiscard]] Ids professors_of(std::size_t row, std::size_t group);
  [[nodiscard]] Items rooms_of(std::size_t row, const Sitting& sitting, std::span<const Section> parts) const;
  [[nodiscard]] Weeks weeks_of(std::size_t row);
  [[nodiscard]] bool has_own_weeks(std::size_t row, std::size_t first) const;
  [[nodiscard]] Pieces pieces_of(std::span<const std::size_t> rows, std::span<const Section> parts);
  [[nodiscard]] bool is_same_part(const Part& a, const Part& b) const;

  const Sheet& sheet_;
  Problems& problems_;
  People people_;
  IdByName rooms_;
  IdByName whole_rooms_;
  bool keeps_lists_of_classes_ = false;
  IdByName kinds_;
  Table full_names_;  ///< For each row and group, if first names have a column of their own.
  // A blank on a later row repeats the first, unless first rows are seen to be blank too.
  bool blank_is_nobody_ = false;
  bool blank_is_no_room_ = false;
};

}  // namespace horario::detail
