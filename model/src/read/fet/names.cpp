#include "read/fet/names.hpp"

#include <horario/model/detail/tr.hpp>
#include <set>

#include "base/strings.hpp"
#include "read/cells/cells.hpp"
#include "read/cells/people.hpp"
#include "read/cells/rooms.hpp"
#include "read/cells/words.hpp"

namespace horario::detail::fet {
namespace {

/// As one item of a list, that names something.
std::string as_item(std::string name) {
  for (char& c : name) {
    if (c == ';') c = ',';
    if (static_cast<unsigned char>(c) < ' ') c = ' ';
  }
  name = trim(name);
  const bool names_nothing =
      name_key(name).empty() || name == "*" || is_nobody(name) || name.starts_with("=\"");
  return names_nothing ? std::string(trim(name + " 1")) : name;
}

/// Two rooms are one if they have the same words.
std::string words_of(std::string_view name) {
  const Words words(name);
  std::string key;
  for (const std::string_view word : words.list()) key.append(" ").append(word);
  return key;
}

}  // namespace

Id Names::add(std::string_view name) {
  const auto [entry, added] = ids_.try_emplace(std::string(name), size());
  if (added) own_.emplace_back(name);
  return entry->second;
}

Id Names::find(const Element& element) const {
  const auto known = ids_.find(element.text);
  if (known == ids_.end())
    throw Fault{element.line, element.name, element.text, tr("is not in the file's list of those"),
                tr("Spell it as it is there")};
  return known->second;
}

void Names::choose_shown_names(Kind kind, std::span<const std::string> prefixes) {
  for (Id id = 0; id < size(); ++id)
    shown_.push_back(with_prefix(prefixes.empty() ? "" : prefixes[id], as_item(own_[id])));
  make_unique(kind);
  // How a name is read depends on the others, so one that is changed may change how another is.
  for (int round = 0; round < 4 && kind == Kind::people && join_words_of_misread_people(); ++round)
    make_unique(kind);
}

void Names::make_unique(Kind kind) {
  std::set<std::string> taken;
  std::map<std::string, int> repeats;
  for (std::string& name : shown_) {
    const auto is_free = [&](const std::string& one) {
      const std::string key = name_key(kind == Kind::people ? without_titles(one) : one);
      const std::string words = kind == Kind::rooms ? words_of(one) : "";
      return taken.insert(key).second && (words.empty() || taken.insert(words).second);
    };
    for (const std::string first = name; !is_free(name);)
      name = first + " #" + std::to_string(++repeats[name_key(first)] + 1);
  }
}

bool Names::join_words_of_misread_people() {
  const std::vector<std::string> names = shown_;
  People people(false);
  for (const std::string& name : names) people.hear(name);
  bool changed = false;
  for (Id id = 0; id < size(); ++id) {
    const Ids read = people.read(names[id]);
    if (read.size() == 1 && people.names()[read.front()] == names[id]) continue;
    changed = true;
    std::ranges::replace_if(
        shown_[id], [](char c) { return std::string_view(" ,/([<").find(c) != std::string_view::npos; }, '_');
  }
  return changed;
}

}  // namespace horario::detail::fet
