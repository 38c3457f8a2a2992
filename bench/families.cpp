#include "families.hpp"

#include <algorithm>
#include <array>

#include "drafting.hpp"
#include "read/semester/standard_blocks.hpp"

namespace horario::bench {
namespace {

constexpr Days mon_wed = 5, fri_sat = 48, mon_to_sat = 63;
constexpr int afternoon_term = 6;

constexpr Meeting at(Days days, int hour, int minute, int length) {
  return {days, static_cast<Minute>(hour * 60 + minute), static_cast<Minute>(hour * 60 + minute + length)};
}

/// 400 of the built-in blocks, with a morning window for terms 1 to 4 and an afternoon one for 5 to 8.
Semester empty_university() {
  Semester semester;
  for (int number = 1; number <= 6; ++number) {
    Structure& structure = semester.structures.emplace_back(Structure{std::to_string(number), {}});
    for (const Block& block : detail::standard_blocks(structure.name)) {
      const Meeting meeting = block.front();
      if ((meeting.days == fri_sat && number != 6) || (meeting.days == mon_wed && number == 1)) continue;
      structure.blocks.push_back(static_cast<Id>(semester.blocks.size()));
      semester.blocks.push_back({meeting});
    }
  }
  semester.windows = {{1, 4, at(mon_to_sat, 7, 0, 9 * 60), {}, 0},
                      {5, 8, at(mon_to_sat, 13, 0, 8 * 60), {}, 0}};
  return semester;
}

/// Scatters the sections, so that their order gives nothing away.
Semester shuffled(Semester semester, Random& random) {
  const std::vector<Id> place = permutation(semester.sections.size(), random);
  std::vector<Section> sections(place.size());
  for (std::size_t id = 0; id < place.size(); ++id) sections[place[id]] = std::move(semester.sections[id]);
  semester.sections = std::move(sections);
  std::erase_if(semester.cohorts, [](const Cohort& cohort) { return cohort.courses.empty(); });
  for (Cohort& cohort : semester.cohorts) {
    for (Ids& course : cohort.courses) {
      for (Id& id : course) id = place[id];
      std::sort(course.begin(), course.end());
    }
  }
  return semester;
}

/// Adds a section only where it has found it a time, at which its professor and cohorts are all free.
class CampusPlanter {
 public:
  CampusPlanter(Id departments, Random& random) : departments_(departments), random_(random) {
    add_professors(semester_, std::size_t{departments} * staff);
    for (Id id = 0; id < departments * cohorts; ++id)
      semester_.cohorts.push_back({"Program " + std::to_string(id / terms), std::to_string(term(id)), {}});
    teaching_.resize(semester_.professors.size());
    attending_.resize(semester_.cohorts.size());
  }

  Semester plant() && {
    for (Id cohort = 0; cohort < semester_.cohorts.size(); ++cohort)
      for (Id courses = 2 + random_.below(3); courses > 0; --courses) plant_course(cohort);
    return std::move(semester_);
  }

 private:
  using Diary = std::vector<Meeting>;
  static constexpr Id staff = 28, terms = 8, cohorts = 3 * terms;  // For each department.

  static int term(Id cohort) { return static_cast<int>(cohort % terms) + 1; }

  static bool is_free(const Diary& diary, const Meeting& time) {
    return std::none_of(diary.begin(), diary.end(), [&](const Meeting& other) {
      return (other.days & time.days) != 0 && other.start < time.end && time.start < other.end;
    });
  }

  Id weighted(std::initializer_list<Id> percents) {
    Id choice = 0;
    for (Id left = random_.below(100); left >= percents.begin()[choice]; ++choice)
      left -= percents.begin()[choice];
    return choice;
  }

  void plant_course(Id cohort) {
    Ids takers{cohort};
    const Id other = random_.below(departments_ * cohorts / terms) * terms + cohort % terms;
    if (random_.below(100) < 17 && other != cohort) takers.push_back(other);
    const Id structure = weighted({49, 9, 14, 16, 8, 4});
    Ids course;
    for (Id sections = 1 + weighted({63, 26, 11}); sections > 0; --sections) {
      const std::optional<Id> id = plant_section(takers, structure);
      if (!id) break;
      course.push_back(*id);
      semester_.sections[*id].course = "Course " + std::to_string(course.front());
      semester_.sections[*id].name = std::to_string(course.size());
    }
    if (course.empty()) return;
    for (const Id taker : takers) semester_.cohorts[taker].courses.push_back(course);
  }

  std::optional<Id> plant_section(const Ids& takers, Id structure) {
    const std::vector<Id>& blocks = semester_.structures[structure].blocks;
    const Meeting window = semester_.windows[term(takers[0]) <= 4 ? 0 : 1].span;
    for (int attempt = 0; attempt < 200; ++attempt) {
      const Id department = random_.below(100) < 17 ? random_.below(departments_) : takers[0] / cohorts;
      const Id professor = department * staff + random_.below(staff);
      const Meeting time = semester_.blocks[blocks[random_.below(blocks.size())]][0];
      if (time.start < window.start || time.end > window.end || !is_free(teaching_[professor], time))
        continue;
      if (!std::all_of(takers.begin(), takers.end(), [&](Id id) { return is_free(attending_[id], time); }))
        continue;
      teaching_[professor].push_back(time);
      for (const Id taker : takers) attending_[taker].push_back(time);
      return add_course(semester_, {professor}, structure, term(takers[0]));
    }
    return std::nullopt;
  }

  Id departments_;
  Random& random_;
  Semester semester_ = empty_university();
  std::vector<Diary> teaching_;
  std::vector<Diary> attending_;
};

/// A campus with a further afternoon cohort, which takes `courses[s]` courses of each structure s.
Semester campus_with_cohort(Id departments, std::uint64_t seed, const std::vector<Id>& courses) {
  Random random(seed);
  Semester semester = CampusPlanter(departments, random).plant();
  Cohort cohort{"Overfull", std::to_string(afternoon_term), {}};
  for (Id structure = 0; structure < courses.size(); ++structure) {
    for (Id course = 0; course < courses[structure]; ++course) {
      const Id professor = random.below(semester.professors.size());
      cohort.courses.push_back({add_course(semester, {professor}, structure, afternoon_term)});
    }
  }
  const auto position = semester.cohorts.begin() + random.below(semester.cohorts.size());
  semester.cohorts.insert(position, std::move(cohort));
  return shuffled(std::move(semester), random);
}

}  // namespace

Semester campus(Id departments, std::uint64_t seed) { return campus_with_cohort(departments, seed, {}); }
Semester hidden(Id departments, std::uint64_t seed) { return campus_with_cohort(departments, seed, {15}); }
Semester mixed(Id departments, std::uint64_t seed) {
  return campus_with_cohort(departments, seed, {6, 4, 0, 0, 3, 2});
}

Semester tight(Id sections, std::uint64_t seed) {
  // The structures of 15 disjoint afternoon blocks: Mon Wed Fri hourly from 13:00 to 19:00, Tue Thu at 13:00,
  // 14:30, 16:00, 17:30 and 19:00, and Sat at 13:00, 15:00 and 17:00. Nobody has two sections in one of them.
  constexpr auto slots = std::to_array<Id>({0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 3, 3, 3});
  const auto most_at_once = static_cast<Id>((sections + slots.size() - 1) / slots.size());
  Random random(seed);
  Semester semester = empty_university();
  add_professors(semester, std::max(most_at_once, sections * 10 / 132));
  for (Id id = 0; id < std::max(most_at_once, sections / 9); ++id)
    semester.cohorts.push_back({"Program " + std::to_string(id), std::to_string(afternoon_term), {}});
  for (Id slot = 0; slot < slots.size(); ++slot) {
    const std::vector<Id> professors = permutation(semester.professors.size(), random);
    std::vector<Id> cohorts = permutation(semester.cohorts.size(), random);
    for (auto left = (sections + slot) / slots.size(); left > 0; --left) {
      const Id id = add_course(semester, {professors[left - 1]}, slots[slot], afternoon_term);
      for (int takers = random.below(2) == 0 && cohorts.size() > left ? 2 : 1; takers > 0; --takers) {
        semester.cohorts[cohorts.back()].courses.emplace_back().push_back(id);
        cohorts.pop_back();
      }
    }
  }
  return shuffled(std::move(semester), random);
}

Semester pigeon(Id blocks) {
  Semester semester = disjoint_blocks(blocks);
  add_professors(semester, 1);
  for (Id section = 0; section <= blocks; ++section) add_course(semester, {0}, 0);
  return semester;
}

}  // namespace horario::bench
