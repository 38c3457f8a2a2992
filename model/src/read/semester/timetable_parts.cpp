#include "read/semester/timetable_parts.hpp"

#include "base/parts.hpp"

namespace horario::detail {
namespace {

bool holds_meeting(const Block& block, const Meeting& meeting) {
  return std::any_of(block.begin(), block.end(), [&](const Meeting& m) {
    return m.start == meeting.start && m.end == meeting.end && (m.days & meeting.days) != 0;
  });
}

class Likeness {
 public:
  Likeness(const Semester& semester, const std::vector<std::string>& names)
      : semester_(semester), names_(names) {}

  [[nodiscard]] int operator()(const Section& section, const Part& part, const Meeting& meeting) const {
    const auto teaches = [&](Id named) {
      return std::any_of(section.professors.begin(), section.professors.end(), [&](Id id) {
        return same_name(without_titles(semester_.professors[id]), without_titles(names_[named]));
      });
    };
    const bool all_teach = std::all_of(part.professors.begin(), part.professors.end(), teaches);
    const int people = !all_teach ? 0 : part.professors.size() == section.professors.size() ? 3 : 1;
    const int dates = section.dates == part.dates ? 4 : covers(section.dates, part.dates) ? 2 : 0;
    const int room = !section.room.empty() && same_name(section.room, part.room) ? 2 : 0;
    return 2 * (people + dates + room + (section.weeks == part.weeks ? 3 : 0)) +
           (holds_meeting(section.pin, meeting) ? 32 : 0) + (could_take(section, meeting) ? 1 : 0);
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

}  // namespace

bool is_offered(const Semester& semester, const Section& section, const Block& block) {
  if (!section.pin.empty()) return block == section.pin;
  return std::any_of(section.structures.begin(), section.structures.end(), [&](Id structure) {
    const auto& ids = semester.structures[structure].blocks;
    return std::any_of(ids.begin(), ids.end(), [&](Id id) { return semester.blocks[id] == block; });
  });
}

void place_parts(const Semester& semester, Id first, const SectionParts& read,
                 const std::vector<std::string>& names, IdByName& rooms, Timetable& timetable) {
  const Id end = end_of_parts(semester, first);
  const Likeness likeness(semester, names);
  const std::size_t others_before = timetable.other_rooms.size();
  const auto is_whole = [&](Id id) {
    return is_offered(semester, semester.sections[id], timetable.placements[id].block);
  };
  for (const Part& part : read.parts) {
    for (const Meeting& meeting : part.block) {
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
