#include "base/problems.hpp"

#include <algorithm>
#include <tuple>

#include "base/wording.hpp"

namespace horario::detail {

void Problems::refuse(std::string_view file, Text reason, Text fix) {
  errors.push_back(problem_of(file, std::move(reason), std::move(fix)));
}

void Problems::take_leniently(Problems found, std::string_view table) {
  if (found.errors.empty()) {
    warnings.insert(warnings.end(), found.warnings.begin(), found.warnings.end());
    return;
  }
  InputProblem& first = warnings.emplace_back(std::move(found.errors.front()));
  add_words(first.reason, first.wording.reason,
            tr(", so this is left alone, and no {} table is read", table));
}

void Problems::throw_errors() {
  if (errors.empty()) return;
  std::stable_sort(errors.begin(), errors.end(), [](const InputProblem& a, const InputProblem& b) {
    return std::tie(a.file, a.row) < std::tie(b.file, b.row);
  });
  throw InputError(std::move(errors), std::move(warnings));
}

}  // namespace horario::detail
