#include "read/semester/timetable_parts.hpp"

#include <limits>

#include "base/candidates.hpp"
#include "base/parts.hpp"
#include "read/sheets/record.hpp"

namespace horario::detail {
namespace {

/// Scores how much a part that was read is like a part of the semester.
class Likeness {
 public:
  Likeness(const Semester& semester, const Sheet& sheet, const std::vector<std::string>& names)
      : semester_(semester), sheet_(sheet), names_(names) {}

  [[nodiscard]] int operator()(const Section& section, const Part& part, const Meeting& meeting) const {
    return 2 * of(section, part) + (holds_meeting(section.pin, meeting) ? 64 : 0) +
           (could_take(section, meeting) ? 1 : 0);
  }

  /// In all but its times.
  [[nodiscard]] int of(const Section& section, const Part& part) const {
    const auto teaches = [&](Id named) {
      return std::any_of(section.professors.begin(), section.professors.end(), [&](Id id) {
        return same_name(without_titles(semester_.professors[id]), without_titles(names_[named]));
      });
    };
    const auto may_teach = [&](Id named) {
      return teaches(named) || std::ranges::any_of(section.candidates, [&](Id id) {
               return same_name(semester_.professors[id], names_[named]);
             });
    };
    const bool all_teach = std::all_of(part.professors.begin(), part.professors.end(), may_teach);
    const int people = !all_teach ? 0
                       : part.professors.size() == section.professors.size() + (is_vacant(section) ? 1 : 0)
                           ? 3
                           : 1;
    const int dates = section.dates == part.dates ? 4 : covers(section.dates, part.dates) ? 2 : 0;
    const int room = !section.room.empty() && same_name(section.room, part.room) ? 2 : 0;
    const std::string_view label =
        section.meets_with ? semester_.meets_with[*section.meets_with] : std::string_view();
    const bool labelled =
        sheet_.has(Field::meets_with) && same_name(label, sheet_.text(part.rows.front(), Field::meets_with));
    return people + dates + room + (section.weeks == part.weeks ? 3 : 0) + (labelled ? 5 : 0);
  }

 private:
  [[nodiscard]] bool could_take(const Section& section, const Meeting& meeting) const {
    return section.pin.empty() &&
           std::any_of(section.structures.begin(), section.structures.end(), [&](Id structure) {
             const auto& ids = semester_.structures[structure].blocks;
             return std::any_of(ids.begin(), ids.end(),
                                [&](Id id) { return holds_meeting(semester_.blocks[id], meeting); });
           });
  }

  const Semester& semester_;
  const Sheet& sheet_;
  const std::vector<std::string>& names_;
};

void add_stay(Timetable& timetable, Id id, const Meeting& meeting, std::string_view room) {
  Placement& placement = timetable.placements[id];
  if (placement.room.empty()) placement.room = room;
  // One meeting has one room in a timetable; a second is the semester's to name.
  if (!room.empty() && room != placement.room && !holds_meeting(placement.block, meeting))
    timetable.other_rooms.push_back({id, meeting, std::string(room)});
  unite(placement.block, meeting);
}

/// Gives each part that is not pinned a whole block of its own from the meetings that were read, if they hold
/// one. Rows alone cannot say: parts that differ little are read as one.
class BlockMatcher {
 public:
  BlockMatcher(const Semester& semester, const SectionParts& read, const Likeness& likeness)
      : semester_(semester), likeness_(likeness) {
    for (const Part& part : read.parts)
      for (const Meeting& meeting : part.block)
        for (unsigned day = 1; day <= meeting.days; day <<= 1)
          if ((meeting.days & day) != 0)
            sittings_.push_back({&part, {static_cast<Days>(day), meeting.start, meeting.end}});
  }

  void place(Id first, Id end, IdByName& rooms, Timetable& timetable) {
    for (Id id = first; id != end; ++id)
      for (DayMeeting& sitting : sittings_)
        if (holds_meeting(semester_.sections[id].pin, sitting.meeting)) sitting.pinned.push_back(id);
    for (Id id = first; id != end; ++id) {
      const Section& section = semester_.sections[id];
      Match best;
      for (const Id structure : section.pin.empty() ? section.structures : Ids())
        for (const Id block : semester_.structures[structure].blocks)
          if (Match found = match(section, semester_.blocks[block]); found.rank > best.rank)
            best = std::move(found);
      for (DayMeeting* sitting : best.sittings) {
        sitting->takers.push_back(id);
        add_stay(timetable, id, sitting->meeting, first_spelling(rooms, sitting->part->room));
      }
    }
  }

  /// The days of `meeting` that no part has taken.
  [[nodiscard]] Meeting rest_of(const Part& part, Meeting meeting) const {
    for (const DayMeeting& sitting : sittings_)
      if (sitting.part == &part && sitting.meeting.start == meeting.start && !sitting.takers.empty())
        meeting.days &= static_cast<Days>(~sitting.meeting.days);
    return meeting;
  }

 private:
  struct DayMeeting {
    const Part* part;
    Meeting meeting;  ///< On one day.
    Ids pinned{};
    Ids takers{};
  };
  /// Likeness, then whether it is shared with the same class or else is free, then how early it was read.
  using Rank = std::tuple<int, int, std::ptrdiff_t>;
  struct Match {
    std::pair<Rank, std::size_t> rank{{-1, 0, 0}, 0};
    boost::container::small_vector<DayMeeting*, 4> sittings;
  };

  [[nodiscard]] Rank rank_of(const Section& section, const DayMeeting& sitting) const {
    const auto is_one_class = [&](Id id) {
      return section.meets_with && section.meets_with == semester_.sections[id].meets_with;
    };
    const auto is_rival = [&](Id id) {
      const Section& other = semester_.sections[id];
      return !is_one_class(id) && (other.weeks & section.weeks) != 0 &&
             (days_within(shared_dates(other.dates, section.dates)) & sitting.meeting.days) != 0;
    };
    if (!covers(sitting.part->dates, section.dates) || (section.weeks & ~sitting.part->weeks) != 0 ||
        std::ranges::any_of(sitting.pinned, is_rival) || std::ranges::any_of(sitting.takers, is_rival))
      return {-1, 0, 0};
    return {likeness_.of(section, *sitting.part),
            std::ranges::any_of(sitting.takers, is_one_class) ? 2
            : sitting.takers.empty()                          ? 1
                                                              : 0,
            sittings_.data() - &sitting};
  }

  Match match(const Section& section, const Block& block) {
    Match found{{{std::numeric_limits<int>::max(), 0, 0}, 0}, {}};
    for (const Meeting& meeting : block)
      for (unsigned day = 1; day <= meeting.days; day <<= 1) {
        if ((meeting.days & day) == 0) continue;
        std::pair<Rank, DayMeeting*> best{{-1, 0, 0}, nullptr};
        for (DayMeeting& sitting : sittings_)
          if (sitting.meeting == Meeting{static_cast<Days>(day), meeting.start, meeting.end})
            if (const Rank rank = rank_of(section, sitting); rank > best.first) best = {rank, &sitting};
        if (best.second == nullptr) return {};
        found.rank = {std::min(found.rank.first, best.first), found.rank.second + 1};
        found.sittings.push_back(best.second);
      }
    return found;
  }

  const Semester& semester_;
  const Likeness& likeness_;
  std::vector<DayMeeting> sittings_;
};

}  // namespace

bool holds_meeting(const Block& block, const Meeting& meeting) {
  return std::any_of(block.begin(), block.end(), [&](const Meeting& m) {
    return m.start == meeting.start && m.end == meeting.end && (m.days & meeting.days) != 0;
  });
}

bool is_offered(const Semester& semester, const Section& section, const Block& block) {
  if (!section.pin.empty()) return block == section.pin;
  return std::any_of(section.structures.begin(), section.structures.end(), [&](Id structure) {
    const auto& ids = semester.structures[structure].blocks;
    return std::any_of(ids.begin(), ids.end(), [&](Id id) { return semester.blocks[id] == block; });
  });
}

bool place_in_order(const Semester& semester, Id first, std::span<const std::size_t> rows, const Sheet& sheet,
                    PartReader& reader, IdByName& rooms, Timetable& timetable) {
  const Id end = end_of_parts(semester, first);
  const Likeness likeness(semester, sheet, reader.people().names());
  std::vector<std::pair<Id, Part>> placed;
  Block block;
  Id id = first;
  for (const std::size_t& row : rows) {
    SectionParts read = reader.read({&row, 1}, std::span(semester.sections).subspan(first, end - first));
    if (id == end || read.parts.size() != 1 || !add_meetings(block, read.parts[0].block)) return false;
    const int own = likeness.of(semester.sections[id], read.parts[0]);
    for (Id other = first; other != end; ++other)
      if (likeness.of(semester.sections[other], read.parts[0]) > own) return false;
    placed.emplace_back(id, std::move(read.parts[0]));
    if (!is_offered(semester, semester.sections[id], block)) continue;
    block.clear();
    ++id;
  }
  if (id != end) return false;
  for (const auto& [to, part] : placed)
    for (const Meeting& meeting : part.block)
      add_stay(timetable, to, meeting, first_spelling(rooms, part.room));
  return true;
}

void place_parts(const Semester& semester, Id first, const SectionParts& read, const Sheet& sheet,
                 const std::vector<std::string>& names, IdByName& rooms, Timetable& timetable) {
  const Id end = end_of_parts(semester, first);
  const Likeness likeness(semester, sheet, names);
  const std::size_t others_before = timetable.other_rooms.size();
  const auto is_whole = [&](Id id) {
    return is_offered(semester, semester.sections[id], timetable.placements[id].block);
  };
  std::optional<BlockMatcher> matcher;
  if (end != first + 1) matcher.emplace(semester, read, likeness).place(first, end, rooms, timetable);
  for (const Part& part : read.parts) {
    for (const Meeting& whole : part.block) {
      const Meeting meeting = matcher ? matcher->rest_of(part, whole) : whole;
      if (meeting.days == 0) continue;
      std::pair<int, bool> best{-1, false};
      Id chosen = first;
      for (Id id = first; id != end && end != first + 1; ++id) {
        const std::pair like(likeness(semester.sections[id], part, meeting), !is_whole(id));
        if (like > best) std::tie(best, chosen) = std::pair(like, id);
      }
      // A second room or professor at a time that is placed already.
      const auto has_it = [&](const Placement& placement) { return holds_meeting(placement.block, meeting); };
      if (!best.second && end != first + 1 &&
          std::any_of(&timetable.placements[first], &timetable.placements[end - 1] + 1, has_it))
        continue;
      add_stay(timetable, chosen, meeting, first_spelling(rooms, part.room));
    }
  }
  // One row will do for parts that meet at the same time, in different weeks.
  for (Id id = first; id != end; ++id) {
    const Section& section = semester.sections[id];
    for (Id other = first; other != end && timetable.placements[id].block.empty(); ++other) {
      const Placement& placed = timetable.placements[other];
      if (!section.pin.empty()
              ? placed.block == section.pin
              : section.meets_with && section.meets_with == semester.sections[other].meets_with)
        timetable.placements[id] = {placed.block, section.room.empty() ? placed.room : section.room};
    }
  }
  std::stable_sort(timetable.other_rooms.begin() + static_cast<std::ptrdiff_t>(others_before),
                   timetable.other_rooms.end(),
                   [](const OtherRoom& a, const OtherRoom& b) { return a.section < b.section; });
}

}  // namespace horario::detail
