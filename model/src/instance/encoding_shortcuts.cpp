// The constraints that an Encoding adds only to save search.
#include "instance/encoding.hpp"
#include "instance/twins.hpp"

namespace horario::detail {

std::vector<std::pair<std::vector<Diary::Entry>, Id>> Encoding::largest_groups() const {
  std::vector<std::pair<std::vector<Diary::Entry>, Id>> all;
  for (const Id teacher : teacher_of_group_) all.emplace_back().second = teacher;
  for (Event event = 0; event < instance.events; ++event)
    for (const Id group : present(event) ? groups_of_[time_var(event)] : Ids())
      all[group].first.push_back({event, every_day});
  std::ranges::stable_sort(all, std::greater(), [](const auto& group) { return group.first.size(); });
  std::vector<std::pair<std::vector<Diary::Entry>, Id>> largest;
  for (const auto& group : all) {
    const auto holds_it = [&](const auto& other) {
      return other.second == group.second && std::ranges::includes(other.first, group.first);
    };
    if (std::ranges::none_of(largest, holds_it)) largest.push_back(group);
  }
  return largest;
}

void Encoding::add_counts() {
  constexpr std::size_t most_groups = 3;
  constexpr std::size_t fewest_members = 5;
  for (Waiting& waiting : waiting_) {
    for (const Piece& piece : waiting.pieces)
      if (piece.only_counts) piece.post();
    std::erase_if(waiting.pieces, [](const Piece& piece) { return piece.only_counts; });
  }
  if (!overlaps_.empty())
    for (const auto& post : std::exchange(week_covers, {})) post();
  for (std::size_t count = 0; const auto& [entries, teacher] : largest_groups())
    if (entries.size() >= fewest_members && count++ < most_groups) diary(entries, teacher).count_meetings();
  for (auto& [key, diary] : diaries_) {
    if (!diary.tells_meetings()) continue;
    diary.count_meetings();
    diary.count_runs();
  }
}

void Encoding::order_twins() {
  std::vector<Event> events;
  for (Event event = 0; event < instance.events; ++event)
    if (present(event)) events.push_back(event);
  std::optional<engine::Conflicts> later;
  for (auto first = events.begin(); first != events.end(); ++first) {
    const auto is_twin = [&](Event other) { return are_twins(instance, *first, other); };
    const auto next = std::find_if(first + 1, events.end(), is_twin);
    if (next == events.end()) continue;
    if (!later) later.emplace(problem.width(), std::greater<>());
    problem.forbid(time_var(*first), time_var(*next), *later);
  }
}

}  // namespace horario::detail
