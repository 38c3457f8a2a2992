#include "explain/counts.hpp"

#include <algorithm>
#include <bit>
#include <bitset>
#include <set>

#include "base/candidates.hpp"
#include "base/courses.hpp"

#include "base/parts.hpp"
#include "base/rule_text.hpp"
#include "explain/excerpt.hpp"
#include "explain/phrases.hpp"
#include "explain/room_counts.hpp"
#include "instance/linear_model.hpp"
#include "instance/running.hpp"

namespace horario::detail {
namespace {

/// Needs for a block each, no two of which may overlap.
struct Crowd {
  Text subject;  ///< "Ana Ruiz has 3 sections (rows 3, 6, 10)"
  std::vector<ValueSet> needs;
};

/// Each of `options` is a list of sections, one of which must be clear of the rest. No needs come of options
/// that could share a time.
std::vector<ValueSet> needs_of(const CompiledSemester& part, const std::vector<Ids>& options) {
  std::vector<ValueSet> needs;
  std::set<Event> earlier;
  std::vector<Id> all;
  for (const Ids& sections : options) {
    ValueSet& need = needs.emplace_back(part.width());
    for (const Id id : sections) {
      if (earlier.contains(part.class_of(id))) return {};
      all.push_back(id);
      need |= open_blocks(part, id);
    }
    for (const Id id : sections) earlier.insert(part.class_of(id));
  }
  return run_together(part, all) ? needs : std::vector<ValueSet>();
}

Crowd resource_crowd(const CompiledSemester& part, const BindingRule& reason) {
  const Semester& semester = part.semester;
  std::vector<Ids> options;
  std::set<Event> classes;
  for (const Id id : reason.sections)
    if (classes.insert(part.class_of(id)).second) options.push_back({id});
  const Text owner = reason.kind == BindingRule::Kind::room
                         ? tr_for("starts a sentence", "Room {}", part.pinned_room(reason.id))
                         : Text(semester.professors[reason.id]);
  const bool plain = options.size() == reason.sections.size();
  const auto count = plain ? n_sections(options.size()) : n_classes(options.size());
  return {tr("{} has {} ({})", owner, count, cite_rows(semester, reason.sections)), needs_of(part, options)};
}

/// A week takes a section of each whole course, and can be made to take any one section of another.
Crowd cohort_crowd(const CompiledSemester& part, const BindingRule& reason) {
  const Semester& semester = part.semester;
  std::vector<Ids> options;
  bool has_partial = false;
  const std::vector<Electives>& electives = semester.cohorts[reason.id].electives;
  std::vector<std::vector<Ids>> groups(electives.size());
  for (const Ids& course : semester.cohorts[reason.id].courses) {
    if (const Id group = group_of(electives, semester.sections[course.front()].course); group != no_group) {
      groups[group].push_back(course);
    } else if (!is_wildcard(semester.sections[course.back()])) {
      options.push_back(course);
    } else if (!std::exchange(has_partial, true)) {
      options.push_back({course.front()});
    }
  }
  // Of a group, a week takes so many with any of its blocks. Those that are left out may fill some places.
  std::vector<ValueSet> further;
  for (Id group = 0; group < groups.size(); ++group) {
    Ids all;
    int take = std::min(electives[group].take, static_cast<int>(groups[group].size()));
    for (const Ids& course : groups[group]) {
      if (is_wildcard(semester.sections[course.back()]))
        --take;
      else
        all.insert(all.end(), course.begin(), course.end());
    }
    if (take <= 0) continue;
    options.push_back(all);
    const std::vector<ValueSet> own = needs_of(part, {all});
    if (own.empty() ||
        std::ranges::any_of(all, [&](Id id) { return semester.sections[id].meets_with.has_value(); }))
      return {};
    further.insert(further.end(), take - 1, own.front());
  }
  std::vector<ValueSet> needs = needs_of(part, options);
  if (!needs.empty()) needs.insert(needs.end(), further.begin(), further.end());
  std::vector<Id> sections;
  for (const Ids& option : options) sections.insert(sections.end(), option.begin(), option.end());
  std::sort(sections.begin(), sections.end());
  return {tr("{} takes {} ({})", cohort_text(semester.cohorts[reason.id]), n_courses(needs.size()),
             cite_rows(semester, sections)),
          needs};
}

/// The needs as one professor's sections, with no other rule.
Semester crowd_alone(const CompiledSemester& part, std::span<const ValueSet> needs) {
  Semester alone;
  alone.professors.emplace_back();
  for (Time value = 0; value < part.width(); ++value) alone.blocks.push_back(part.block(value));
  for (const ValueSet& need : needs) {
    Section& section = alone.sections.emplace_back();
    section.professors = {0};
    section.structures = {static_cast<Id>(alone.structures.size())};
    Structure& structure = alone.structures.emplace_back();
    for (Time value = 0; value < part.width(); ++value)
      if (need.contains(value)) structure.blocks.push_back(value);
  }
  return alone;
}

int minutes_covered(const std::vector<Block>& blocks) {
  std::bitset<std::size_t{days_in_week} * minutes_in_day> covered;
  for (const Block& block : blocks)
    for (const Meeting& meeting : block)
      for (int day = 0; day < days_in_week; ++day)
        for (int minute = meeting.start; (meeting.days >> day & 1) != 0 && minute < meeting.end; ++minute)
          covered.set(day * minutes_in_day + minute);
  return static_cast<int>(covered.count());
}

int least_minutes(const CompiledSemester& part, const ValueSet& need) {
  int least = days_in_week * minutes_in_day;
  for (const Block& block : distinct_blocks(part, need)) least = std::min(least, weekly_minutes(block));
  return least;
}

/// Empty unless the crowd is proved too large.
Text count_crowd(const CompiledSemester& part, const Crowd& crowd, Oracle& oracle) {
  const std::vector<ValueSet>& needs = crowd.needs;
  if (needs.size() < 2 ||
      std::any_of(needs.begin(), needs.end(), [](const ValueSet& n) { return n.empty(); }))
    return {};
  ValueSet open(part.width());
  for (const ValueSet& need : needs) open |= need;
  const std::vector<Block> blocks = distinct_blocks(part, open);
  if (blocks.size() < needs.size())
    return tr_n("{1}, but only {0} block is open to them.", "{1}, but only {0} blocks are open to them.",
                blocks.size(), crowd.subject);

  const bool alike =
      std::all_of(needs.begin(), needs.end(), [&](const ValueSet& need) { return need == open; });
  int needed = 0;
  for (const ValueSet& need : needs) needed += least_minutes(part, need);
  if (const int covered = minutes_covered(blocks); !alike && needed > covered)
    return tr("{} that need {} minutes a week, but only {} minutes are open to them.", crowd.subject, needed,
              covered);

  if (fit_together(part, needs, oracle)) return {};
  std::size_t most = needs.size() - 1;
  if (!alike)
    return tr("{}, but at most {} of them can be fitted into the {} blocks open to them.", crowd.subject,
              most, blocks.size());
  while (most > 1 && !fit_together(part, std::span(needs).first(most), oracle)) --most;
  return tr("{}, but the {} blocks open to them overlap, so that at most {} can be used at once.",
            crowd.subject, blocks.size(), most);
}

/// The time that two blocks share on `days`; empty if none.
Block shared_time(const Block& first, const Block& second, Days days) {
  Block shared;
  for (const Meeting& a : first)
    for (const Meeting& b : second) {
      const Meeting both{static_cast<Days>(a.days & b.days & days), std::max(a.start, b.start),
                         std::min(a.end, b.end)};
      if (both.days != 0 && both.start < both.end) shared.push_back(both);
    }
  return shared;
}

void add_pin_clashes(const CompiledSemester& part, const BindingRule& reason, Texts& sentences) {
  const Semester& semester = part.semester;
  for (const Id a : reason.sections) {
    if (class_pin(part, a).empty()) continue;
    for (const Id b : reason.sections) {
      const Section& first = semester.sections[a];
      const Section& second = semester.sections[b];
      if (b <= a || first_part(semester, a) == first_part(semester, b)) continue;
      if (reason.kind == BindingRule::Kind::cohort && first.course == second.course) continue;
      const Days days = clash_days(part.member(a, 0), part.member(b, 1));
      const Block shared = shared_time(class_pin(part, a), class_pin(part, b), days);
      if (shared.empty()) continue;
      sentences.push_back(tr("{} and {} are pinned to times that overlap on {}.", cite_section(semester, a),
                             cite_section(semester, b), block_text(shared)));
    }
  }
}

/// The sections that only some professors can teach, against the blocks that those have between them.
Text count_candidates(const CompiledSemester& part, std::span<const BindingRule> reasons, Oracle& oracle) {
  const Semester& semester = part.semester;
  std::vector<Id> professors;
  for (const BindingRule& reason : reasons)
    if (reason.kind == BindingRule::Kind::candidates)
      professors.insert(professors.end(), part.candidates_of(reason.id).begin(),
                        part.candidates_of(reason.id).end());
  sort_unique(professors);
  std::vector<Id> sections;
  Texts names;
  for (const Id professor : professors) {
    names.emplace_back(semester.professors[professor]);
    sections.insert(sections.end(), part.taught_by(professor).begin(), part.taught_by(professor).end());
    std::ranges::copy_if(part.vacancies_of(professor), std::back_inserter(sections),
                         [&](Id id) { return std::ranges::includes(professors, part.candidates_of(id)); });
  }
  sort_unique(sections);
  if (names.size() < 2 || sections.size() != semester.sections.size() || sections.size() < 2) return {};
  ValueSet open(part.width());
  for (const Id id : sections) open |= open_blocks(part, id);
  const std::size_t each = (sections.size() - 1) / names.size();
  const bool counted = part.instance.sections.empty() && run_together(part, sections) &&
                       !fit_together(part, std::vector(each + 1, open), oracle);
  const Text who = tr("{} have {} between them ({})", join_some(names), n_sections(sections.size()),
                      cite_rows(semester, sections));
  return counted ? tr("{}, but the blocks open to them let each teach at most {}.", who, each)
                 : tr("{}, and cannot teach them all.", who);
}

bool must_rely(const CompiledSemester& part, Id section, Id window) {
  ValueSet others = open_blocks(part, section);
  if (others.empty()) return false;
  for (const CompiledSemester::Reliance& reliance : part.reliances(section))
    if (reliance.window == window) others -= reliance.blocks;
  return others.empty();
}

void add_limit_counts(const CompiledSemester& part, Id id, Texts& sentences) {
  const Semester& semester = part.semester;
  const Window& window = semester.windows[id];
  for (const Cohort& cohort : semester.cohorts) {
    std::vector<Id> forced;
    for (const Ids& course : cohort.courses) {
      const auto found =
          std::find_if(course.begin(), course.end(), [&](Id s) { return must_rely(part, s, id); });
      if (found != course.end()) forced.push_back(*found);
    }
    const int limit = window.limit.value_or(0);
    if (std::ssize(forced) <= limit) continue;
    sentences.push_back(tr("{} has {} ({}) that can only use the window {}, but its limit is {}.",
                           cohort_text(cohort), n_courses(forced.size()), cite_rows(semester, forced),
                           cite_window(window), limit));
  }
}

/// Whether the rule is on hours a week, and sections that it is sure to bind have too many. It then says so.
bool add_hour_count(const CompiledSemester& part, const BindingRule& reason, Texts& sentences) {
  const Rule& rule = part.semester.rules[reason.id];
  if (rule.kind != Rule::Kind::max_hours_a_week || rule.cohort || !rule.during.empty()) return false;
  std::set<Event> classes;
  std::vector<Id> counted;
  int minutes = 0;
  for (const Id id : reason.sections) {
    if (part.candidates_of(id).size() > 1 || open_blocks(part, id).empty() ||
        !classes.insert(part.class_of(id)).second)
      continue;
    counted.push_back(id);
    minutes += least_minutes(part, open_blocks(part, id));
  }
  if (minutes <= rule.amount || !run_together(part, counted)) return false;
  sentences.push_back(tr("The rule {} allows {} minutes, but is about {} of {} minutes a week.",
                         cite_rule(rule), rule.amount, n_classes(classes.size()), minutes));
  return true;
}

/// Counts the days that the sections of a rule need, against those that it and the other `reasons` allow.
void add_day_counts(const CompiledSemester& part, const BindingRule& reason,
                    std::span<const BindingRule> reasons, Texts& sentences) {
  const Semester& semester = part.semester;
  const Rule& rule = semester.rules[reason.id];
  LinearModel model(part.instance, std::vector(part.instance.events, true),
                    [](const Origin&) { return true; });
  model.build();
  std::set<Event> events;
  int a_day = 0;
  for (const LinearModel::Row& row : model.rows) {
    if (row.origin != Origin{Origin::rule, reason.id} || row.a_day < 0) continue;
    std::set<Event> own;
    for (const LinearModel::Term& term : row.terms) own.insert(term.event);
    if (own.size() > events.size()) std::tie(events, a_day) = std::pair(own, row.a_day);
    if (own == events) a_day = std::max(a_day, row.a_day);
  }
  unsigned open = 0;
  int meetings = 0;
  for (const Event event : events) {
    int fewest = days_in_week;
    model.times_of(event).for_each([&](Time time) {
      open |= part.instance.times.hull(time).days;
      fewest = std::min(fewest, std::popcount(part.instance.times.hull(time).days));
    });
    meetings += fewest;
  }
  int days = std::popcount(open);
  Text limit = tr_n("only {} day is open to them", "only {} days are open to them", days);
  for (const BindingRule& other : reasons)
    if (const Rule* cap = other.kind == BindingRule::Kind::rule ? &semester.rules[other.id] : nullptr;
        cap != nullptr && cap->kind == Rule::Kind::max_days && cap->during.empty() && cap->amount < days &&
        other.sections == reason.sections) {
      days = cap->amount;
      limit = tr("the rule {} allows {}", cite_rule(*cap), days);
    }
  if (a_day > 0 && meetings > a_day * days)
    sentences.push_back(tr("The rule {} leaves space for {} a day, so {} with {} need {}, but {}.",
                           cite_rule(rule), n_meetings(a_day), n_classes(events.size()), n_meetings(meetings),
                           n_days((meetings + a_day - 1) / a_day), limit));
  else if (&reason == &reasons.front() && reason.sections.size() > 1 &&
           reason.sections.size() == semester.sections.size() &&
           std::ranges::none_of(semester.sections,
                                [](const Section& one) { return one.part_of.has_value(); }))
    sentences.push_back(tr("The rule {} is about {} here, and at most {} of them can be placed.",
                           cite_rule(rule), n_sections(reason.sections.size()), reason.sections.size() - 1));
}

}  // namespace

Texts find_counts(const CompiledSemester& part, std::span<const BindingRule> reasons, Oracle& oracle) {
  Texts sentences;
  for (Event event = 0; event < part.instance.events; ++event)
    if (part.open_to(event).empty())
      sentences.push_back(
          tr("No block is open to {}.", cite_section(part.semester, part.members(event).front())));
  if (Text count = count_candidates(part, reasons, oracle); !count.empty())
    sentences.push_back(std::move(count));
  const auto on_people = [](const BindingRule& b) {
    return b.keeps_apart() || b.kind == BindingRule::Kind::rule || b.kind == BindingRule::Kind::limit ||
           b.kind == BindingRule::Kind::candidates;
  };
  const bool only_rooms = std::ranges::none_of(reasons, on_people);
  for (const BindingRule& reason : reasons) {
    if (reason.kind == BindingRule::Kind::rooms && (reason.is_sure || only_rooms))
      sentences.push_back(count_rooms(part, only_rooms, oracle));
    if (reason.kind == BindingRule::Kind::rule && !add_hour_count(part, reason, sentences))
      add_day_counts(part, reason, reasons, sentences);
    if (reason.kind == BindingRule::Kind::limit) add_limit_counts(part, reason.id, sentences);
    if (!reason.keeps_apart()) continue;
    const std::size_t before = sentences.size();
    add_pin_clashes(part, reason, sentences);
    if (sentences.size() > before) continue;
    const Crowd crowd =
        reason.kind == BindingRule::Kind::cohort ? cohort_crowd(part, reason) : resource_crowd(part, reason);
    if (Text count = count_crowd(part, crowd, oracle); !count.empty()) sentences.push_back(std::move(count));
  }
  return sentences;
}

bool run_together(const CompiledSemester& part, std::span<const Id> sections) {
  std::vector<Member> members;
  for (const Id id : sections) {
    if (!part.season_of(id)->excused.empty()) return false;
    members.push_back(part.member(id, id));
  }
  bool together = false;
  for_each_real_week(members, [&](std::span<const Days> days) {
    together = together || std::ranges::count(days, every_day) == std::ssize(days);
  });
  return together;
}

bool fit_together(const CompiledSemester& part, std::span<const ValueSet> needs, Oracle& oracle) {
  return !oracle.refutes(crowd_alone(part, needs));
}

std::vector<Block> distinct_blocks(const CompiledSemester& compiled, const ValueSet& values) {
  std::set<Block> blocks;
  for (Time value = 0; value < compiled.width(); ++value)
    if (values.contains(value)) blocks.insert(compiled.block(value));
  return {blocks.begin(), blocks.end()};
}

}  // namespace horario::detail
