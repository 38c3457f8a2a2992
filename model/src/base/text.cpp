// Puts a Text together, and into a language.
#include <horario/model/detail/tr.hpp>

#include "base/catalogue.hpp"

namespace horario {
namespace {

std::string_view pattern_in(const Language& language, const detail::Entry& entry) {
  const detail::Catalogue* catalogue = detail::Catalogue::of(language);
  if (catalogue == nullptr) return entry.english;
  const bool many = entry.singular != nullptr;
  const auto* forms =
      catalogue->find(many ? entry.singular : entry.english, entry.context != nullptr ? entry.context : "");
  return forms != nullptr ? std::string_view((*forms)[many ? 1 : 0]) : entry.english;
}

}  // namespace

Text::Text(std::string_view verbatim) : verbatim_(verbatim) {}
Text::Text(detail::Entry entry, std::vector<Text> arguments) : entry_(entry), parts_(std::move(arguments)) {}
Text::Text(const Text& other) = default;
Text::Text(Text&& other) noexcept = default;
Text& Text::operator=(const Text& other) = default;
Text& Text::operator=(Text&& other) noexcept = default;
Text::~Text() = default;

std::string Text::in(const Language& language) const {
  std::string out;
  append_to(out, language);
  return out;
}

void Text::append_to(std::string& out, const Language& language) const {
  if (entry_.english == nullptr) {
    out += verbatim_;
    for (const Text& part : parts_) part.append_to(out, language);
    return;
  }
  detail::for_each_part(
      pattern_in(language, entry_), [&](std::string_view piece) { out += piece; },
      [&](std::size_t position) {
        if (position < parts_.size()) parts_[position].append_to(out, language);
      });
}

Text& Text::operator+=(Text more) {
  if (more.empty()) return *this;
  if (empty()) return *this = std::move(more);
  if (entry_.english != nullptr) {
    Text first = std::exchange(*this, {});
    parts_.push_back(std::move(first));
  }
  parts_.push_back(std::move(more));
  return *this;
}

namespace detail {

void add_argument(std::vector<Text>& arguments, Text text) { arguments.push_back(std::move(text)); }
void add_argument(std::vector<Text>& arguments, std::string_view verbatim) {
  arguments.emplace_back(verbatim);
}

Text operator+(Text text, Text more) { return std::move(text += std::move(more)); }
Text operator+(Text text, Marks<> marks) { return std::move(text) + Text(marks.text); }
Text operator+(Marks<> marks, Text text) { return Text(marks.text) + std::move(text); }

Text as_text(const std::string& english, const Text& wording) {
  return wording.english() == english ? wording : Text(english);
}

std::string translated(const std::string& english, const Text& wording, const Language& language) {
  return Catalogue::of(language) == nullptr ? english : as_text(english, wording).in(language);
}

}  // namespace detail
}  // namespace horario
