// The translations of one language, read from the text of a gettext .po file.
#pragma once

#include <array>
#include <horario/model/language.hpp>
#include <unordered_map>

namespace horario::detail {

class Catalogue {
 public:
  /// For one, and for any other number. An entry without a plural has only the first.
  using Forms = std::array<std::string, 2>;

  /// An entry that is untranslated, is marked fuzzy, or shows other arguments than its English is left out.
  Catalogue(std::string_view code, std::string_view po);

  /// Null for English.
  [[nodiscard]] static const Catalogue* of(const Language& language) { return language.catalogue_.get(); }

  [[nodiscard]] const std::string& code() const { return code_; }
  /// By the English, which is the singular where there is a plural too. Null if there is none.
  [[nodiscard]] const Forms* find(std::string_view english, std::string_view context = {}) const;

  /// The English of those entries, which is shown in their place.
  [[nodiscard]] const std::vector<std::string>& left_out() const { return left_out_; }

 private:
  std::string code_;
  std::unordered_map<std::string, Forms> entries_;
  std::vector<std::string> left_out_;
};

/// What an entry is looked up by, here and in a page's scripts.
[[nodiscard]] std::string entry_key(std::string_view english, std::string_view context);

/// Takes the next double-quoted literal off a .po file or a script, with all before it.
[[nodiscard]] std::string take_quoted(std::string_view& source);

struct CatalogueFile {
  std::string_view code;
  std::string_view po;
};

/// The files of model/translations. The build generates this function.
[[nodiscard]] std::vector<CatalogueFile> catalogue_files();

}  // namespace horario::detail
