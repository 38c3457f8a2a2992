#include "explain/changes.hpp"

#include <algorithm>
#include <cstdlib>
#include <set>

#include "base/candidates.hpp"

#include "base/describe.hpp"
#include "base/parts.hpp"
#include "base/rule_text.hpp"
#include "explain/excerpt.hpp"
#include "explain/phrases.hpp"

namespace horario::detail {
namespace {

bool is_about(const Rule& rule, const Cohort& cohort) {
  return rule.cohort && rule.subject == cohort_text(cohort).english();
}

/// The rule forgets the sections that pass `test`, as it would if the changed tables were read again.
template <class Test>
void leave_out(Rule& rule, Test test) {
  for (Ids& course : rule.courses)
    course.erase(std::remove_if(course.begin(), course.end(), test), course.end());
  std::erase_if(rule.courses, [](const Ids& course) { return course.empty(); });
}

class Proposer {
 public:
  Proposer(const Semester& semester, std::span<const Id> cause, const CompiledSemester& part,
           std::span<const BindingRule> reasons)
      : semester_(semester), cause_(cause), part_(part), reasons_(reasons) {}

  [[nodiscard]] std::vector<Changes> all() const {
    return {of_rules(BindingRule::Kind::rule, &Proposer::lift_rule),
            of_rules(BindingRule::Kind::unavailable, &Proposer::lift_absence),
            of_sections(&Proposer::unpin),
            of_rules(BindingRule::Kind::limit, &Proposer::raise_limit),
            of_rules(BindingRule::Kind::windows, &Proposer::widen_windows),
            of_sections(&Proposer::free_room),
            of_rules(BindingRule::Kind::rooms, &Proposer::add_room),
            of_rules(BindingRule::Kind::professor, &Proposer::change_professor),
            of_rules(BindingRule::Kind::candidates, &Proposer::find_another),
            of_rules(BindingRule::Kind::travel, &Proposer::lift_travel),
            of_rules(BindingRule::Kind::link, &Proposer::unlink),
            of_rules(BindingRule::Kind::cohort, &Proposer::take_fewer),
            of_sections(&Proposer::allow_structure),
            of_sections(&Proposer::separate),
            of_rules(BindingRule::Kind::cohort, &Proposer::leave_cohort),
            of_sections(&Proposer::drop)};
  }

 private:
  [[nodiscard]] Changes of_rules(BindingRule::Kind kind,
                                 void (Proposer::*propose)(const BindingRule&, Changes&) const) const {
    Changes changes;
    for (const BindingRule& reason : reasons_)
      if (reason.kind == kind) (this->*propose)(reason, changes);
    return changes;
  }

  [[nodiscard]] Changes of_sections(void (Proposer::*propose)(Id, Changes&) const) const {
    Changes changes;
    for (const Id id : cause_) (this->*propose)(id, changes);
    return changes;
  }

  [[nodiscard]] Text cite(Id section) const { return cite_section(semester_, section); }

  /// A lock holds the time and the room of every part.
  [[nodiscard]] Change unlock(Id id) const {
    const Id first = first_part(semester_, id);
    const Id end = end_of_parts(semester_, first);
    const auto apply = [first, end](Semester& s) {
      for (Section& part : std::span(s.sections).subspan(first, end - first)) {
        if (part.pin_is_lock) part.pin.clear();
        if (part.room_is_lock) part.room.clear();
      }
    };
    // It may hold a professor too, and the other candidates are no longer known.
    const bool appoints =
        std::ranges::any_of(std::span(semester_.sections).subspan(first, end - first), is_vacant);
    return {.text = tr("Unlock {} in the timetable", section_label(semester_, id)),
            .apply = apply,
            .does_less = appoints};
  }

  void lift_rule(const BindingRule& reason, Changes& changes) const {
    // A rule that was read from no row holds the rooms of a list, and is not the user's to lift.
    if (semester_.source && semester_.rules[reason.id].row == 0) return;
    changes.push_back({tr("Lift, or give a cost to, the rule {}", cite_rule(semester_.rules[reason.id])),
                       [id = reason.id](Semester& s) { s.rules[id].courses.clear(); }});
  }

  void lift_absence(const BindingRule& reason, Changes& changes) const {
    changes.push_back({tr("Lift the rule that {}", cite_absence(semester_, semester_.unavailable[reason.id])),
                       [id = reason.id](Semester& s) { s.unavailable.erase(s.unavailable.begin() + id); }});
  }

  void raise_limit(const BindingRule& reason, Changes& changes) const {
    const Window& window = semester_.windows[reason.id];
    for (const int more : {1, 2}) {
      const int limit = window.limit.value_or(0) + more;
      changes.push_back({tr("Raise the limit of the window {} to {}", cite_window(window), limit),
                         [id = reason.id, limit](Semester& s) { s.windows[id].limit = limit; }});
    }
  }

  void widen_windows(const BindingRule& reason, Changes& changes) const {
    constexpr Days weekdays = 0b11111;
    for (const int more : {30, 60, 120, 240})
      for (Id id = 0; id < semester_.windows.size(); ++id) {
        if (!governs(semester_.windows[id], part_.semester.sections[reason.id])) continue;
        const auto [days, start, end] = semester_.windows[id].span;
        widen(id, {days, start, static_cast<Minute>(std::min(end + more, minutes_in_day))}, changes);
        widen(id, {days, static_cast<Minute>(std::max(start - more, 0)), end}, changes);
        if (more == 120) widen(id, {static_cast<Days>(days | weekdays), start, end}, changes);
      }
  }

  void widen(Id id, const Meeting& span, Changes& changes) const {
    if (span == semester_.windows[id].span) return;
    changes.push_back(
        {tr("Widen the window {} to {}", cite_window(semester_.windows[id]), meeting_text(span)),
         [id, span](Semester& s) { s.windows[id].span = span; }});
  }

  /// The least room that each class could use, smallest first.
  void add_room(const BindingRule& reason, Changes& changes) const {
    std::set<CompiledSemester::RoomNeed> needs;
    for (const Id local : reason.sections) needs.insert(part_.room_need(part_.class_of(local)));
    for (const auto& [size, features, pin] : needs) {
      const Room room{std::string(1, '\0'), static_cast<int>(size), {features.begin(), features.end()}};
      if (pin.empty())
        changes.push_back({(size > 0 ? tr("Add a room for {}", n_students(size)) : tr("Add a room")) +
                               with_features(semester_, features),
                           [room](Semester& s) { s.rooms.push_back(room); }});
    }
  }

  void change_professor(const BindingRule& reason, Changes& changes) const {
    for (const Id local : reason.sections) {
      const Id id = cause_[local];
      const auto apply = [id, professor = reason.id](Semester& s) {
        Ids& professors = s.sections[id].professors;
        professors.erase(std::remove(professors.begin(), professors.end(), professor), professors.end());
        for (Rule& rule : s.rules)
          if (rule.professor == professor) leave_out(rule, [id](Id other) { return other == id; });
      };
      changes.push_back(
          {tr("Move {} from {} to another professor", cite(id), semester_.professors[reason.id]),
           apply,
           {},
           id});
    }
  }

  void find_another(const BindingRule& reason, Changes& changes) const {
    const Id id = cause_[reason.id];
    const auto apply = [id](Semester& s) {
      const Section vacant = s.sections[id];
      for (Id part = first_part(s, id), end = end_of_parts(s, part); part != end; ++part)
        if (share_candidates(s.sections[part], vacant)) drop_candidates(s, part);
    };
    changes.push_back({tr("Give {} to a professor other than {}", cite(id), list_candidates(semester_, id)),
                       apply,
                       {},
                       id});
  }

  void lift_travel(const BindingRule& reason, Changes& changes) const {
    changes.push_back({tr("Lift the {}", cite_travel(semester_.travel[reason.id])),
                       [id = reason.id](Semester& s) { s.travel[id].minutes = 0; }});
  }

  void unlink(const BindingRule& reason, Changes& changes) const {
    const Id id = first_part(semester_, cause_[reason.id]);
    changes.push_back({tr("Clear the \"goes with\" of {}", cite(id)),
                       [id](Semester& s) { s.sections[id].goes_with.clear(); }});
  }

  void take_fewer(const BindingRule& reason, Changes& changes) const {
    const Cohort& cohort = part_.semester.cohorts[reason.id];
    for (Id group = 0; group < cohort.electives.size(); ++group) {
      const Electives& electives = cohort.electives[group];
      const auto apply = [group, &cohort](Semester& s) {
        for (Cohort& whole : s.cohorts)
          if (whole.program == cohort.program && whole.term == cohort.term) --whole.electives[group].take;
        for (Rule& rule : s.rules)
          if (is_about(rule, cohort) && group < rule.electives.size()) --rule.electives[group].take;
      };
      if (electives.take > 1)
        changes.push_back(
            {tr("Let {} take {} of {}", cohort_text(cohort), electives.take - 1, electives.name) +
                 cite_table("cohorts", electives.row),
             apply});
    }
  }

  void leave_cohort(const BindingRule& reason, Changes& changes) const {
    const Cohort& cohort = part_.semester.cohorts[reason.id];
    for (const Ids& course : cohort.courses) {
      if (is_wildcard(part_.semester.sections[course.front()])) continue;
      const Id id = first_part(semester_, cause_[course.front()]);
      const auto apply = [id, &cohort](Semester& s) {
        for (Cohort& whole : s.cohorts)
          if (whole.program == cohort.program && whole.term == cohort.term)
            std::erase_if(whole.courses,
                          [id](const Ids& c) { return std::count(c.begin(), c.end(), id) > 0; });
        std::erase_if(s.cohorts, [](const Cohort& c) { return c.courses.empty(); });
        const auto is_of_it = [&](Id other) { return s.sections[other].course == s.sections[id].course; };
        for (Rule& rule : s.rules)
          if (is_about(rule, cohort)) leave_out(rule, is_of_it);
        for (Unavailable& row : s.unavailable)
          if (row.subject == cohort_text(cohort).english()) std::erase_if(row.sections, is_of_it);
      };
      changes.push_back({tr("Take {} out of {}", semester_.sections[id].course, cohort_text(cohort)), apply});
    }
  }

  void unpin(Id id, Changes& changes) const {
    if (semester_.sections[id].pin.empty()) return;
    if (semester_.sections[id].pin_is_lock) return changes.push_back(unlock(id));
    changes.push_back(
        {tr("Clear the days and times of {}", cite(id)), [id](Semester& s) { s.sections[id].pin.clear(); }});
  }

  void free_room(Id id, Changes& changes) const {
    if (semester_.sections[id].room.empty()) return;
    if (semester_.sections[id].room_is_lock) return changes.push_back(unlock(id));
    changes.push_back(
        {tr("Clear the room of {}", cite(id)), [id](Semester& s) { s.sections[id].room.clear(); }});
  }

  void separate(Id id, Changes& changes) const {
    if (!semester_.sections[id].meets_with) return;
    changes.push_back({tr("Clear the \"meets with\" of {}", cite(id)),
                       [id](Semester& s) { s.sections[id].meets_with.reset(); }});
  }

  [[nodiscard]] int minutes_of(Id structure) const {
    const std::vector<Id>& blocks = semester_.structures[structure].blocks;
    return blocks.empty() ? 0 : weekly_minutes(semester_.blocks[blocks.front()]);
  }

  /// Offers only structures within a tenth of the section's weekly minutes.
  void allow_structure(Id id, Changes& changes) const {
    const Ids& own = semester_.sections[id].structures;
    if (own.empty() || !semester_.sections[id].pin.empty()) return;
    const int minutes = minutes_of(own.front());
    for (Id other = 0; other < semester_.structures.size(); ++other) {
      if (std::count(own.begin(), own.end(), other) > 0 ||
          10 * std::abs(minutes_of(other) - minutes) > minutes)
        continue;
      changes.push_back({tr("Allow {} structure {} as well", cite(id), semester_.structures[other].name),
                         [id, other](Semester& s) { s.sections[id].structures.push_back(other); }});
    }
  }

  void drop(Id id, Changes& changes) const {
    const Id first = first_part(semester_, id);
    if (changes.empty() || changes.back().dropped != first)
      changes.push_back({tr("Drop {}", cite(first)), {}, first});
  }

  const Semester& semester_;
  std::span<const Id> cause_;
  const CompiledSemester& part_;
  std::span<const BindingRule> reasons_;
};

}  // namespace

std::vector<Changes> propose_changes(const Semester& semester, std::span<const Id> cause,
                                     const CompiledSemester& part, std::span<const BindingRule> reasons) {
  return Proposer(semester, cause, part, reasons).all();
}

}  // namespace horario::detail
