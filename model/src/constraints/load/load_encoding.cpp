// A rule with a shape is posted on a Diary, and any other as facts. A propagator takes what they cannot.
#include "constraints/load/load_encoding.hpp"

#include "constraints/load/keep_load.hpp"
#include "constraints/load/placed.hpp"
#include "instance/encoding.hpp"

namespace horario::detail {
namespace {

/// In a larger problem, which may be posted again for each question, diaries cost more than they save.
constexpr Event most_events_for_diaries = 500;
constexpr std::size_t most_choices_at_once = 12;

/// Whether no two members overlap at all in a week that can be attended.
bool is_apart_if_attendable(Scope week, const Encoding& encoding) {
  for (auto a = week.begin(); a != week.end(); ++a)
    for (auto b = a + 1; b != week.end(); ++b) {
      const bool would_clash = a->course != b->course && clash_days(*a, *b) == every_day;
      if (!would_clash && a->event != b->event && !encoding.keeps_apart(a->event, b->event, anybody))
        return false;
    }
  return true;
}

/// States one week of a hard rule.
class PostLoad {
 public:
  PostLoad(const LoadWeek& week, Encoding& encoding) : week_(week), rule_(*week.rule), encoding_(encoding) {}

  /// Whether clauses and sums can state it, and are worth their cost.
  [[nodiscard]] bool suits_clauses() const {
    const Shape shape = rule_.shape();
    if (rule_.weeks != 1 || encoding_.instance.times.have_weeks() || shape == Shape::long_runs) return false;
    if (rule_.measure->adds_classes && week_.has_sittings()) return false;
    // An event that is absent might mend the week.
    if (week_.can_be_mended && !encoding_.all_present(week_.scope)) return false;
    if (shape == Shape::general || week_.is_choice) return encoding_.is_small();
    return week_.can_be_mended || encoding_.events_present() <= most_events_for_diaries;
  }

  void post() const {
    if (!suits_clauses()) return post_propagator(week_, encoding_);
    if (!rule_.plan) return static_cast<void>(post_units(nullptr));
    const std::size_t most = encoding_.is_small() ? most_small_weeks : 1;
    const std::vector<Choice> choices = list_weeks(*rule_.plan, most).value_or(std::vector<Choice>());
    if (choices.size() == 1 && post_only_choice(choices.front())) return;
    if (choices.size() <= 1) return post_propagator(week_, encoding_);

    std::vector<Piece> pieces;
    for (const Choice& offers : choices)
      pieces.push_back({[*this, offers](std::span<const Place> places) { return is_broken(places, &offers); },
                        [*this, offers] { static_cast<void>(post_units(&offers)); }, only_counts()});
    // A student could also take part of a week that has a clash, or an offer that is in none.
    pieces.push_back({[*this](std::span<const Place> places) { return is_broken(places, nullptr); },
                      [*this] { post_propagator(week_, encoding_); }});
    encoding_.post_pieces(std::move(pieces));
  }

  /// For one of a rule's choices.
  [[nodiscard]] Piece as_piece() const {
    return {[*this](std::span<const Place> places) { return is_broken(places, nullptr); },
            [*this] { post(); }, only_counts()};
  }
  /// For one of many choices. It is tested only once all its members have their times.
  void require() const {
    encoding_.require(rule_.origin, week_.scope,
                      [&week = week_, &instance = encoding_.instance](auto time_of) {
                        std::uint64_t work = 0;
                        Placed placed(instance, week, work);
                        placed.gather([&](Event event) { return Place{time_of(event)}; });
                        return !placed.is_broken();
                      });
  }

 private:
  [[nodiscard]] bool only_counts() const {
    const Shape shape = rule_.shape();
    return shape == Shape::days || shape == Shape::minutes || shape == Shape::week ||
           shape == Shape::short_days;
  }

  /// Returns whether that states the rule in full.
  [[nodiscard]] bool post_only_choice(const Choice& offers) const {
    const auto is_taken = [&](const LoadWeek::Unit& unit) { return lists(offers, unit.offer); };
    return post_units(&offers) && std::ranges::all_of(week_.units, is_taken);
  }

  /// Of all the units, or of those of `offers`. A choice is bound only if a student can attend it all, and
  /// this returns whether that is known to be so.
  [[nodiscard]] bool post_units(const Choice* offers) const {
    std::vector<Diary::Entry> entries;
    std::vector<Member> members;
    for (const LoadWeek::Unit& unit : week_.units) {
      const auto is_present = [&](const LoadWeek::Part& part) { return encoding_.present(part.event); };
      if (offers != nullptr && !lists(*offers, unit.offer)) continue;
      if (!std::ranges::all_of(week_.parts_of(unit), is_present)) continue;
      for (const LoadWeek::Part& part : week_.parts_of(unit)) {
        entries.push_back({part.event, part.days});
        members.push_back(part);
      }
    }
    const bool is_choice = offers != nullptr || week_.is_choice;
    const engine::BoolVar binds = encoding_.is_attendable(is_choice ? Scope(members) : Scope());
    // Facts need no diary, but it is by diaries that fixed events are blamed.
    Diary& diary = encoding_.diary(std::move(entries), rule_.teacher);
    if (rule_.shape() == Shape::general) {
      post_facts(facts_of(diary), binds, encoding_);
    } else {
      const bool apart = week_.is_choice && is_apart_if_attendable(members, encoding_);
      rule_.measure->post(rule_, {encoding_.problem, diary, binds, apart});
      if (week_.can_be_mended && diary.tells_meetings()) diary.count_meetings();
    }
    return is_certain(binds);
  }

  [[nodiscard]] Facts facts_of(const Diary& diary) const {
    std::vector<Facts::Entry> entries;
    for (const auto& [event, days] : diary.entries())
      entries.push_back({event, days, encoding_.times_of(event)});
    return {encoding_.instance, rule_, entries};
  }

  /// By a student who takes only `offers`, if they are given.
  [[nodiscard]] bool is_broken(std::span<const Place> places, const Choice* offers) const {
    const auto is_taken = [&](Event event) {
      return offers == nullptr || std::ranges::any_of(week_.parts, [&](const LoadWeek::Part& part) {
               return part.event == event && lists(*offers, week_.units[part.unit].offer);
             });
    };
    std::uint64_t work = 0;
    Placed placed(encoding_.instance, week_, work);
    placed.gather([&](Event event) { return is_taken(event) ? places[event] : Place{}; });
    return placed.is_broken();
  }

  const LoadWeek& week_;
  const LoadRule& rule_;
  Encoding& encoding_;
};

}  // namespace

void post_load_rule(std::span<const LoadWeek> weeks, Encoding& encoding) {
  const bool takes_pieces = encoding.options.lazy || weeks.size() <= most_choices_at_once;
  std::vector<Piece> choices;
  for (const LoadWeek& week : weeks) {
    if (!encoding.needs(week.scope) || (week.is_choice && !encoding.all_present(week.scope))) continue;
    const PostLoad poster(week, encoding);
    if (!week.is_choice)
      poster.post();
    else if (takes_pieces && poster.suits_clauses())
      choices.push_back(poster.as_piece());
    else
      poster.require();
  }
  if (!choices.empty()) encoding.post_pieces(std::move(choices));
}

}  // namespace horario::detail
