// A professor or a room has one class at a time.
#include <algorithm>

#include "base/describe.hpp"
#include "base/flat_map.hpp"
#include "base/strings.hpp"
#include "check/bookings.hpp"
#include "check/rules.hpp"

namespace horario::detail {
namespace {

/// The clashes of one kind. Two sections are one violation, however many of their meetings clash.
class Clashes {
 public:
  Clashes(const Schedule& schedule, const char* kind, Violations& violations)
      : schedule_(schedule), kind_(kind), violations_(violations), named_(schedule.size()) {}

  /// `counts(a, b)` may leave a pair to another call. `say(a, b, both)` makes the message, where `both` names
  /// them and their time.
  template <class Counts, class Say>
  void find(const Bookings& bookings, Counts counts, Say say) {
    // By earliest start, so that a booking is compared only with those that start before it has ended.
    std::vector<std::pair<Minute, const Booking*>> order;
    for (const Booking& booking : bookings)
      order.emplace_back(std::ranges::min(booking.block, {}, &Meeting::start).start, &booking);
    std::sort(order.begin(), order.end());
    const std::size_t before = violations_.size();
    for (auto a = order.begin(); a != order.end(); ++a) {
      const Minute end = std::ranges::max(a->second->block, {}, &Meeting::end).end;
      for (auto b = a + 1; b != order.end() && b->first < end; ++b) {
        const Booking& first = *std::min(a->second, b->second);
        const Booking& second = *std::max(a->second, b->second);
        if (!schedule_.clash(first.section, first.block, second.section, second.block) ||
            !counts(first.section, second.section) || !is_listed(first.section, second.section))
          continue;
        violations_.push_back(violation(kind_, say(first.section, second.section, describe(first, second)),
                                        {first.section, second.section}));
      }
    }
    std::ranges::sort(std::span(violations_).subspan(before), {}, &Violation::sections);
  }

  std::size_t unlisted = 0;

 private:
  bool is_listed(Id a, Id b) {
    constexpr std::size_t most_listed = 10'000;
    const Semester& semester = schedule_.semester();
    const bool may_repeat =
        semester.sections[a].part_of || semester.sections[b].part_of || schedule_.has_other_rooms();
    const Id first = first_part(semester, a);
    const Id second = first_part(semester, b);
    // Two parts of one section are no two sections.
    if (first == second || (may_repeat && !seen_.try_emplace(std::uint64_t{first} << 32 | second).second))
      return false;
    if (listed_ >= most_listed && named_[a] && named_[b]) {
      ++unlisted;
      return false;
    }
    ++listed_;
    named_[a] = named_[b] = true;
    return true;
  }

  [[nodiscard]] Text describe(const Booking& a, const Booking& b) const {
    const Texts both = section_texts(schedule_.semester(), Ids{a.section, b.section});
    // Translators: Two sections, and the weekdays and time at which they clash.
    return tr_for("clash", "{} on {}", and_list(both),
                  schedule_.shared_time(a.section, a.block, b.section, b.block));
  }

  const Schedule& schedule_;
  const char* kind_;
  Violations& violations_;
  std::size_t listed_ = 0;
  std::vector<bool> named_;
  FlatMap<std::uint64_t, bool> seen_;
};

/// A quick look, which spares most professors the sorting of their bookings.
bool may_clash(const Schedule& schedule, std::span<const Id> sections) {
  constexpr std::size_t few = 16;
  for (std::size_t a = 0; a < sections.size() && sections.size() <= few; ++a)
    for (std::size_t b = 0; b < a; ++b)
      if (share_a_minute(schedule.block(sections[a]), schedule.block(sections[b]))) return true;
  return sections.size() > few;
}

/// "Room 12", and never "Room Room 12".
Text room_text(std::string_view name) {
  const std::string words = plain_words(name);

  if (words.starts_with("room ")) return Text(name);
  // Translators: For a room whose name starts with Salón, Aula or Sala.
  return place_in("salon; aula; sala", words.substr(0, words.find(' ')))
             ? tr_for("has its own noun", "Room {}", name)
             : tr_for("starts a sentence", "Room {}", name);
}

/// Words a clash in `room`.
auto clash_in(std::string_view room) {
  return [room](Id, Id, const Text& both) {
    return tr_for("room and clash", "{} has {}", room_text(room), both);
  };
}

/// If `list` is several rooms, like `A-1; A-2`, finds the sections that a timetable puts in one of them at
/// the same time. Those that the semester pins there are left to the rule that keeps them apart.
void find_guests_of_list(const Schedule& schedule, std::string_view list,
                         const std::map<std::string_view, Bookings>& rooms, Clashes& clashes) {
  const Items members = split_list(list, ";\n");
  if (members.size() < 2) return;
  const auto just_one_holds_it = [&](Id a, Id b) {
    return (schedule.room(a) == list) != (schedule.room(b) == list);
  };
  for (const std::string_view member : members) {
    const auto found = rooms.find(member);
    if (found == rooms.end()) continue;
    Bookings both = rooms.at(list);
    for (const Booking& guest : found->second)
      if (schedule.pinned_room(guest.section) != member) both.push_back(guest);
    std::ranges::sort(both, {}, &Booking::section);
    clashes.find(both, just_one_holds_it, clash_in(member));
  }
}

Ids shared_professors(const Section& a, const Section& b) {
  Ids shared;
  for (const Id professor : a.professors) {
    if (std::count(b.professors.begin(), b.professors.end(), professor) > 0) shared.push_back(professor);
  }
  return shared;
}

}  // namespace

std::size_t check_professors(const Schedule& schedule, Violations& violations) {
  const Semester& semester = schedule.semester();
  Clashes clashes(schedule, "professor", violations);
  const auto shared = [&](Id a, Id b) {
    return shared_professors(semester.sections[a], semester.sections[b]);
  };
  const auto say = [&](Id a, Id b, const Text& both) {
    const Texts names = professor_texts(semester, shared(a, b));
    // Translators: Professors, and two sections that clash.
    return tr_n("{1} has {2}", "{1} have {2}", names.size(), and_list(names), both);
  };
  for (Id professor = 0; professor < semester.professors.size(); ++professor) {
    if (!may_clash(schedule, schedule.taught_by(professor))) continue;
    // A pair is one violation, however many professors it shares.
    clashes.find(
        bookings_of(schedule, schedule.taught_by(professor)),
        [&](Id a, Id b) { return shared(a, b).front() == professor; }, say);
  }
  return clashes.unlisted;
}

std::size_t check_rooms(const Schedule& schedule, Violations& violations) {
  Clashes clashes(schedule, "room", violations);
  const auto rooms = bookings_by_room(schedule);
  for (const auto& [room, bookings] : rooms) {
    clashes.find(
        bookings, [](Id, Id) { return true; }, clash_in(room));
    if (schedule.semester().rooms.empty()) find_guests_of_list(schedule, room, rooms, clashes);
  }
  return clashes.unlisted;
}

}  // namespace horario::detail
