// The columns of an export that say when, where and with whom a row meets.
#include <map>
#include <span>

#include "read/cells/cells.hpp"
#include "read/sheets/survey.hpp"

namespace horario::detail {
namespace {

constexpr std::array meeting_fields{Field::days,       Field::start,      Field::end,       Field::time,
                                    Field::duration,   Field::room,       Field::building,  Field::professor,
                                    Field::first_name, Field::first_date, Field::last_date, Field::dates};

struct Guess {
  Field field = Field::course;
  int score = 0;
};

bool has_times(const Columns& group) { return group.has(Field::time) || group.has(Field::start); }

class MeetingColumnFinder {
 public:
  MeetingColumnFinder(Survey& survey, Layout& layout)
      : survey_(survey), sheet_(survey.sheet), layout_(layout) {}

  void run() {
    const std::size_t doubted = release_misfits();
    find_day_columns();
    if (std::ranges::any_of(layout_.day_columns,
                            [&](const auto& day) { return held(day.first).are(Content::span, 50); }))
      read_as_week();
    group_by_heading();
    if (!is_week_ && std::none_of(groups_.begin(), groups_.end(),
                                  [](const auto& group) { return has_times(group.second); }))
      pair_clocks();
    settle_groups();
    Columns& main = layout_.groups.front();
    if (!has_times(main) && !is_week_) main[Field::time] = doubted;
    if (!main.has(Field::days) && layout_.day_columns.empty() && main.days == 0 && has_times(main) &&
        !times_have_days(main))
      main[Field::days] = survey_.best([&](const Words&, std::size_t column) {
        return held(column).are(Content::days, 90) ? static_cast<int>(held(column).distinct()) : 0;
      });
  }

 private:
  const Contents& held(std::size_t column) { return survey_.contents(column); }

  bool times_have_days(const Columns& group) {
    return group.has(Field::time)
               ? held(group[Field::time]).are(Content::schedule, 30)
               : held(group[Field::start]).are(Content::moment) ||
                     held(group[Field::start]).are(Content::schedule, 30) || group.has(Field::dates);
  }

  /// A known heading gives way only to plain evidence. Returns the time column if that is in doubt.
  std::size_t release_misfits() {
    Columns& main = layout_.groups.front();
    const auto holds = [&](Field field, Content content) {
      return main.has(field) && !sheet_.is_chosen(field) && held(main[field]).are(content);
    };
    for (const Field field : {Field::start, Field::end, Field::days})
      if (holds(field, Content::date) || holds(field, Content::date_range)) main[field] = no_column;
    // Beside dates, a lone number of weeks is how many there are.
    const auto is_date = [&](const Words&, std::size_t column) {
      return held(column).are(Content::date) && !held(column).are(Content::number) ? 1 : 0;
    };
    if (holds(Field::weeks, Content::number) && held(main[Field::weeks]).are(Content::number, 100) &&
        survey_.best(is_date) != no_column)
      main[Field::weeks] = no_column;
    if (!holds(Field::time, Content::clock) && !holds(Field::time, Content::number) &&
        !holds(Field::time, Content::days))
      return no_column;
    return std::exchange(main[Field::time], no_column);
  }

  /// The day that a heading such as `MON_IND` or `Monday start` names.
  Days day_in(std::size_t column) {
    for (const auto word : survey_.words(column).list())
      if (const Days day = day_called(word)) return day;
    return 0;
  }

  void find_day_columns() {
    if (!layout_.day_columns.empty()) return;
    for (std::size_t column = 0; column < survey_.width(); ++column) {
      const Days day = survey_.is_free(column) ? day_in(column) : Days{0};
      const bool fits = day != 0 && !survey_.words(column).has(heading_words::start) &&
                        !survey_.words(column).has(heading_words::end) &&
                        (held(column).are(Content::tick) || held(column).are(Content::span, 50));
      if (fits) layout_.day_columns.emplace_back(column, day);
    }
    if (layout_.day_columns.size() < 2) layout_.day_columns.clear();
  }

  /// The days' columns hold the times, and may each have a room beside them. Any other day is an exam's.
  void read_as_week() {
    is_week_ = true;
    if (sheet_.refuses(Field::room) || sheet_.is_chosen(Field::room)) return;
    for (const std::size_t side : {std::size_t{1}, ~std::size_t{0}}) {
      for (const auto& [column, day] : layout_.day_columns)
        if (column + side < survey_.width() && survey_.words(column + side).has(heading_words::room))
          layout_.day_rooms.push_back(column + side);
      if (layout_.day_rooms.size() == layout_.day_columns.size()) {
        layout_.groups.front()[Field::room] = no_column;
        return;
      }
      layout_.day_rooms.clear();
    }
  }

  Guess guess_time(const Words& heading, const Contents& cells) {
    const bool starts = heading.has(heading_words::start);
    const bool ends = !starts && heading.has(heading_words::end);
    const bool timely = heading.has(heading_words::time);
    const bool numbers = cells.are(Content::number, 50);
    if (heading.has("dur duration duracion duracao duree length minutes mins") &&
        (numbers || cells.are(Content::clock)))
      return {Field::duration, 1};
    if (cells.are(Content::schedule, timely || heading.has(heading_words::days) ? 30 : 70))
      return {Field::time, timely ? 4 : 2};
    if (cells.are(Content::span, timely ? 30 : 70)) return {Field::time, timely ? 3 : 1};
    // Bare numbers are times only under a heading that says so: `Start week` holds none.
    const bool clocks = cells.are(Content::moment, 50) ||
                        (cells.are(Content::clock, 50) &&
                         (!numbers || ((timely || heading.list().size() <= 2) &&
                                       !heading.has("week* semana* year term period* slot"))));
    if (clocks && (starts || ends)) return {starts ? Field::start : Field::end, numbers ? 1 : 2};
    if (clocks && timely && !numbers) return {Field::start, 1};
    if (cells.are(Content::days, 50) &&
        (heading.has(heading_words::days) || heading.has("pattern* pat meets")) &&
        !cells.are(Content::number))
      return {Field::days, 1};
    return {};
  }

  Guess guess_date(const Words& heading, const Contents& cells) {
    const bool dated = heading.has(heading_words::date);
    const int score = heading.has("term* semest* session*") ? 1 : heading.has("meet* mtg custom") ? 3 : 2;
    if (cells.are(Content::date_range) && (dated || heading.has("period* range vigencia")))
      return {Field::dates, score};
    if (!cells.are(Content::date) || (cells.are(Content::number) && !dated)) return {};
    if (heading.has(heading_words::start)) return {Field::first_date, score};
    if (heading.has(heading_words::end)) return {Field::last_date, score};
    return {Field::dates, dated || heading.has(heading_words::days) ? 1 : 0};
  }

  Guess guess(std::size_t column) {
    const Words& heading = survey_.words(column);
    if (const Guess time = guess_time(heading, held(column)); time.score != 0) return time;
    if (const Guess date = guess_date(heading, held(column)); date.score != 0) return date;
    if (heading.has("first_name firstname given_name fname") ||
        (heading.has("first") && heading.has(heading_words::person)) ||
        (heading.only("nombre*") && column != 0 && survey_.words(column - 1).has("apellido*")))
      return {Field::first_name, 1};
    if (const int score = survey_.as_people(column)) return {Field::professor, score};
    if (const int score = survey_.as_rooms(column)) return {Field::room, score};
    return {Field::building, heading.has(heading_words::building) && !held(column).cells.empty() ? 1 : 0};
  }

  /// What sets the column's meeting apart from the row's others: a number, a day, a kind of class, or the
  /// heading's coming again.
  std::string qualifier_of(std::size_t column) {
    std::string qualifier;
    if (const Days day = day_in(column)) return {'#', static_cast<char>(day)};
    for (const auto word : survey_.words(column).list()) {
      if ((word.size() <= 2 && is_digit(word[0])) ||
          place_in("lab; laboratory; lecture; tutorial; discussion; recitation; teoria; pratica; practica; "
                   "laboratorio; second; secondary; additional; other",
                   word))
        qualifier += word;
    }
    for (std::size_t other = 0; other < column && !trim(sheet_.heading(column)).empty(); ++other)
      if (sheet_.heading(other) == sheet_.heading(column)) qualifier += '+';
    return qualifier;
  }

  [[nodiscard]] bool is_repeated(std::size_t column) const {
    for (std::size_t other = 0; other < survey_.width(); ++other)
      if (other != column && sheet_.heading(other) == sheet_.heading(column)) return true;
    return false;
  }

  Columns& group(const std::string& qualifier) {
    const auto found =
        std::find_if(groups_.begin(), groups_.end(), [&](const auto& one) { return one.first == qualifier; });
    if (found != groups_.end()) return found->second;
    Columns& added = groups_.emplace_back(qualifier, Columns()).second;
    if (qualifier.starts_with('#')) added.days = static_cast<Days>(qualifier[1]);
    return added;
  }

  void group_by_heading() {
    groups_.emplace_back("", layout_.groups.front());
    std::map<std::size_t, int> scores;
    const auto known = [&](Field field) { return layout_.groups.front().has(field); };
    for (std::size_t column = 0; column < survey_.width(); ++column) {
      const auto [field, score] = survey_.is_free(column) ? guess(column) : Guess{};
      const bool settled =
          field == Field::room
              ? !layout_.day_rooms.empty()
              : is_week_ && FieldSet{Field::days, Field::start, Field::end, Field::time}.contains(field);
      if (score == 0 || settled || sheet_.refuses(field) ||
          (is_week_ && field == Field::dates && is_repeated(column)))
        continue;
      const std::string qualifier = qualifier_of(column);
      // Further names may be of examiners or advisers.
      if (field == Field::professor && score == 1 && !qualifier.empty() &&
          !survey_.words(column).has(heading_words::person))
        continue;
      // One way of saying the time is enough.
      const bool repeats =
          field == Field::time
              ? known(Field::start) && (known(Field::days) || score % 2 == 1 || !layout_.day_columns.empty())
              : (field == Field::start || field == Field::end) && known(Field::time);
      std::size_t& taken = group(qualifier)[field];
      if (!(repeats && qualifier.empty()) &&
          (taken == no_column || (scores.contains(taken) && score > scores[taken]))) {
        taken = column;
        scores[column] = score;
      }
    }
    for (auto& [qualifier, columns] : groups_) {
      if (!columns.has(Field::time) || !columns.has(Field::start)) continue;
      if (scores.contains(columns[Field::start]) || scores.contains(columns[Field::time]))
        columns[Field::start] = columns[Field::end] = no_column;
    }
  }

  /// Two columns of times side by side are a start and an end, whatever they are called.
  void pair_clocks() {
    const auto is_clock = [&](std::size_t column) {
      return column < survey_.width() && survey_.is_free(column) && held(column).are(Content::clock) &&
             !held(column).are(Content::number, 30);
    };
    const std::size_t start = survey_.best(
        [&](const Words&, std::size_t column) { return is_clock(column) && is_clock(column + 1) ? 1 : 0; });
    if (start == no_column || sheet_.refuses(Field::start)) return;
    group("")[Field::start] = start;
    group("")[Field::end] = start + 1;
  }

  /// A meeting shares what it has no column for with the row's first.
  void settle_groups() {
    Columns main = groups_.front().second;
    std::vector<Columns> further;
    bool timed = has_times(main) || !layout_.day_columns.empty();
    for (auto& [qualifier, columns] : std::span(groups_).subspan(1)) {
      if (has_times(columns) && std::exchange(timed, true)) {
        further.push_back(columns);
        continue;
      }
      if (has_times(columns)) main.days = columns.days;
      for (const Field field : meeting_fields) {
        const bool own = has_times(columns) || (columns.days == 0 && !main.has(field));
        if (columns.has(field) && field == Field::professor && main.has(field)) {
          layout_.more_professors.push_back(columns[field]);
        } else if (columns.has(field) && own && !sheet_.is_chosen(field)) {
          main[field] = columns[field];
        }
      }
    }
    layout_.groups.assign(1, main);
    for (Columns& columns : further) {
      for (const Field field : {Field::room, Field::building, Field::professor, Field::first_date,
                                Field::last_date, Field::dates})
        if (!columns.has(field)) columns[field] = main[field];
      if (!columns.has(Field::days) && !times_have_days(columns) && columns.days == 0)
        columns[Field::days] = main[Field::days];
      layout_.groups.push_back(columns);
    }
    for (Columns& columns : layout_.groups) {
      if (columns.has(Field::first_date) != columns.has(Field::last_date) &&
          !sheet_.is_own_heading(Field::first_date) && !sheet_.is_own_heading(Field::last_date))
        columns[Field::first_date] = columns[Field::last_date] = no_column;
      if (!columns.has(Field::professor)) columns[Field::first_name] = no_column;
      if (columns.has(Field::end) || !columns.has(Field::start)) columns[Field::duration] = no_column;
    }
  }

  Survey& survey_;
  const Sheet& sheet_;
  Layout& layout_;
  std::vector<std::pair<std::string, Columns>> groups_;
  bool is_week_ = false;
};

}  // namespace

void find_meeting_columns(Survey& survey, Layout& layout) { MeetingColumnFinder(survey, layout).run(); }

}  // namespace horario::detail
