// What people read, in their own language. docs/languages.md says what is translated.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace horario {

namespace detail {
class Catalogue;

/// An entry of the catalogue, as the source spells it. Each member is a string literal, or null.
struct Entry {
  const char* english = nullptr;
  const char* singular = nullptr;  ///< If `english` is a plural.
  const char* context = nullptr;
};
}  // namespace detail

/// English, unless it was named or is the locale's. Cheap to copy.
class Language {
 public:
  Language() = default;

  /// Such as "en" and "es".
  [[nodiscard]] static std::vector<std::string_view> codes();
  /// `name` is one of the codes, or a locale that starts with one, such as "es_MX.UTF-8".
  [[nodiscard]] static std::optional<Language> named(std::string_view name);
  /// By LANGUAGE, LC_ALL, LC_MESSAGES and LANG, as gettext reads them. The locale need not be installed.
  [[nodiscard]] static Language of_locale();

  [[nodiscard]] std::string_view code() const;
  /// For JSON, CSV, calendars and pipes, which must not change with the locale: English, unless this was
  /// named.
  [[nodiscard]] Language for_scripts() const { return of_locale_ ? Language() : *this; }

 private:
  friend class detail::Catalogue;

  std::shared_ptr<const detail::Catalogue> catalogue_;
  bool of_locale_ = false;
};

/// Words whose language is chosen when they are shown. Users' own text in them is never translated.
class Text {
 public:
  Text() = default;
  /// The same in every language.
  explicit Text(std::string_view verbatim);
  Text(detail::Entry entry, std::vector<Text> arguments);
  // Out of line, since there are thousands of callers.
  Text(const Text& other);
  Text(Text&& other) noexcept;
  Text& operator=(const Text& other);
  Text& operator=(Text&& other) noexcept;
  ~Text();

  [[nodiscard]] std::string in(const Language& language) const;
  [[nodiscard]] std::string english() const { return in({}); }
  [[nodiscard]] bool empty() const {
    return entry_.english == nullptr && verbatim_.empty() && parts_.empty();
  }

  Text& operator+=(Text more);

 private:
  void append_to(std::string& out, const Language& language) const;

  detail::Entry entry_;
  std::string verbatim_;
  std::vector<Text> parts_;  ///< The arguments of the entry; without one, what follows `verbatim_`.
};

}  // namespace horario
