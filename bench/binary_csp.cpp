#include "binary_csp.hpp"

#include <charconv>
#include <fstream>
#include <sstream>
#include <stdexcept>

namespace horario::bench {
namespace {

constexpr int most_items = 100'000'000;
/// The engine's table for this many values takes 25 MB.
constexpr int most_values = 10'000;

class CspWords {
 public:
  explicit CspWords(const std::string& path) : path_(path), file_(path) {
    if (!file_) throw std::runtime_error("cannot read " + path);
  }

  /// Empty at the end of the file.
  const std::string& next() {
    word_.clear();
    for (std::string text; !(line_ >> word_) && std::getline(file_, text); ++row_)
      line_ = std::istringstream(text);
    return word_;
  }

  int number(const std::string& what, int least, int most) {
    next();
    int value = 0;
    const char* const last = word_.data() + word_.size();
    const auto [end, error] = std::from_chars(word_.data(), last, value);
    if (error != std::errc() || end != last || value < least || value > most)
      expected(what + ", from " + std::to_string(least) + " to " + std::to_string(most));
    return value;
  }

  [[noreturn]] void expected(const std::string& what) const {
    const std::string found = word_.empty() ? "the file ends" : "'" + word_.substr(0, 40) + "'";
    throw std::runtime_error(path_ + ", line " + std::to_string(row_) + ": " + found + ": expected " + what);
  }

 private:
  std::string path_;
  std::ifstream file_;
  std::istringstream line_;
  std::string word_;
  int row_ = 0;
};

BinaryCsp::Table read_table(CspWords& words) {
  BinaryCsp::Table table(words.number("a table's number of rows", 1, most_values));
  for (std::string& row : table) {
    row = words.next();
    if (row.empty() || row.find_first_not_of("01") != std::string::npos || row.size() != table.front().size())
      words.expected("a row of 0s and 1s, as long as the table's first");
  }
  return table;
}

BinaryCsp::Constraint read_constraint(CspWords& words, const BinaryCsp& csp) {
  const int last = static_cast<int>(csp.sizes.size()) - 1;
  const int x = words.number("a variable", 0, last);
  const int y = words.number("a variable", 0, last);
  if (x == y) words.expected("a second variable that is not the first");
  const int table = words.number("a table", 0, static_cast<int>(csp.tables.size()) - 1);
  if (std::ssize(csp.tables[table]) < csp.sizes[x] || std::ssize(csp.tables[table].front()) < csp.sizes[y])
    words.expected("a table of " + std::to_string(csp.sizes[x]) + " rows and " +
                   std::to_string(csp.sizes[y]) + " places, as the variables have values");
  return {x, y, table};
}

}  // namespace

BinaryCsp read_binary_csp(const std::string& path) {
  CspWords words(path);
  BinaryCsp csp;
  for (int left = words.number("the number of variables of a binary CSP", 1, most_items); left > 0; --left)
    csp.sizes.push_back(words.number("a domain's size", 1, most_values));
  for (int left = words.number("the number of tables", 0, most_items); left > 0; --left)
    csp.tables.push_back(read_table(words));
  for (int left = words.number("the number of constraints", 0, most_items); left > 0; --left)
    csp.constraints.push_back(read_constraint(words, csp));
  if (!words.next().empty()) words.expected("nothing after the last constraint");
  return csp;
}

void check_solution(const BinaryCsp& csp, std::span<const int> values) {
  bool fits = values.size() == csp.sizes.size();
  for (std::size_t var = 0; fits && var < values.size(); ++var)
    fits = values[var] >= 0 && values[var] < csp.sizes[var];
  if (!fits) throw std::runtime_error("the answer does not give each variable one of its values");
  for (const BinaryCsp::Constraint& constraint : csp.constraints)
    if (csp.forbids(constraint, values[constraint.x], values[constraint.y]))
      throw std::runtime_error("invalid solution: it breaks a constraint on variables " +
                               std::to_string(constraint.x) + " and " + std::to_string(constraint.y));
}

}  // namespace horario::bench
