// An .xlsx workbook: its list of sheets, and each sheet when it is asked for.
#pragma once

#include "read/decode/worksheet.hpp"

namespace horario::detail {

/// Throws Unreadable.
class Workbook {
 public:
  struct Tab {
    std::string name;
    std::string part;
    bool hidden = false;
  };

  /// `bytes` must outlive the workbook.
  explicit Workbook(std::string_view bytes);

  [[nodiscard]] const std::vector<Tab>& tabs() const { return tabs_; }
  [[nodiscard]] Table read(const Tab& tab, const Text& file, Problems& problems) {
    return read_worksheet(archive_.open(tab.part), shared_, file, problems);
  }

 private:
  Archive archive_;
  SharedParts shared_;
  std::vector<Tab> tabs_;
};

}  // namespace horario::detail
