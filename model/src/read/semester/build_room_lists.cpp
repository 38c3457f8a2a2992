// A section that is pinned to a list of rooms, like `A-1; A-2`, needs all of them at once. One with a time
// and no `meets with` label has a part for each. For any other the list counts as one room, which is kept
// apart from every other use of its members.
#include "base/ids.hpp"
#include "base/wording.hpp"
#include "read/cells/rooms.hpp"
#include "read/semester/builder.hpp"

namespace horario::detail {

Items SemesterBuilder::members_of(std::string_view room) const {
  if (!semester_.rooms.empty() || !is_room_list(room)) return {};
  Items members = split_rooms(room);
  members.erase(std::remove_if(members.begin(), members.end(), is_unset), members.end());
  return members;
}

void SemesterBuilder::hold_listed_rooms() {
  const std::vector<Section>& sections = semester_.sections;
  IdsByName lists_with;
  for (Id id = 0; id < sections.size(); ++id)
    for (const std::string_view member : members_of(sections[id].room)) add_once(lists_with[member], id);
  if (lists_with.begin() == lists_with.end()) return;
  IdsByName alone_in;
  for (Id id = 0; id < sections.size(); ++id) alone_in[sections[id].room].push_back(id);

  for (const auto& [room, holders] : lists_with) {
    Ids& rivals = alone_in[room];
    for (const Id holder : holders) {
      // Those with the very same list have one room, and so are apart already.
      Ids others;
      for (const Id rival : rivals)
        if (sections[rival].room != sections[holder].room) others.push_back(rival);
      rivals.push_back(holder);
      if (others.empty()) continue;
      Rule& rule = semester_.rules.emplace_back();
      rule.kind = Rule::Kind::apart;
      rule.courses = {{holder}, others};
      set_words(rule.subject, rule.wording, tr("the sections in room {}", std::string_view(room)));
    }
  }
}

std::vector<std::string> SemesterBuilder::room_lists_with(std::string_view room) const {
  std::vector<std::string> found;
  for (const auto& known : rooms_) {
    const Items members = members_of(known.first);
    if (std::ranges::any_of(members, [&](std::string_view member) { return same_name(member, room); }))
      found.emplace_back(known.first);
  }
  return found;
}

}  // namespace horario::detail
