// Solves a small 0/1 program from its text in LP format, so that the writer is tested with the program.
#pragma once

#include <algorithm>
#include <cctype>
#include <cstdlib>
#include <map>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

namespace horario::testing {

class ZeroOneProgram {
 public:
  /// Throws std::out_of_range if a row has a column that is not declared binary.
  explicit ZeroOneProgram(const std::string& lp) {
    std::map<std::string, std::string> parts;
    std::string heading;
    std::istringstream lines(lp);
    for (std::string line; std::getline(lines, line);) {
      if (line == "Subject To" || line == "Binary" || line == "End") {
        heading = line;
      } else {
        parts[heading] += line.substr(0, line.find('\\')) + ' ';
      }
    }
    read_columns(parts["Binary"]);
    read_rows(parts["Subject To"]);
  }

  /// CBC's solution file for each setting of the `x` and `z` columns that the others can complete.
  [[nodiscard]] std::vector<std::string> solutions(std::size_t limit) {
    limit_ = limit;
    found_.clear();
    bool holds = true;
    for (const AtMost& row : rows_) holds = holds && tighten(row);
    if (holds && propagate(0)) branch(0);
    undo(0);
    return found_;
  }

 private:
  static constexpr int unset = -1;

  struct AtMost {
    std::vector<std::pair<std::size_t, long>> terms;
    long bound = 0;
  };

  void read_columns(const std::string& text) {
    std::istringstream words(text);
    for (std::string word; words >> word;) {
      columns_[word] = names_.size();
      names_.push_back(word);
    }
    for (const char initial : {'x', 'z'})
      for (std::size_t column = 0; column < names_.size(); ++column)
        if (names_[column].front() == initial) order_.push_back(column);
    decisions_ = order_.size();
    for (std::size_t column = 0; column < names_.size(); ++column)
      if (names_[column].front() != 'x' && names_[column].front() != 'z') order_.push_back(column);
    values_.assign(names_.size(), unset);
    rows_of_.resize(names_.size());
  }

  void read_rows(const std::string& text) {
    std::istringstream words(text);
    std::map<std::size_t, long> terms;
    long factor = 1;
    for (std::string word; words >> word;) {
      if (word == "=" || word == "<=" || word == ">=") {
        long bound = 0;
        words >> bound;
        if (word != ">=") add_row(terms, bound, 1);
        if (word != "<=") add_row(terms, bound, -1);
        terms.clear();
      } else if (word == "-") {
        factor = -factor;
      } else if (std::isdigit(static_cast<unsigned char>(word[word.front() == '-' ? 1 : 0])) != 0) {
        factor *= std::stol(word);
      } else if (word != "+" && !word.ends_with(':')) {
        terms[columns_.at(word)] += std::exchange(factor, 1);
      }
    }
  }

  void add_row(const std::map<std::size_t, long>& terms, long bound, long sign) {
    AtMost row{{}, sign * bound};
    for (const auto& [column, factor] : terms) {
      row.terms.emplace_back(column, sign * factor);
      rows_of_[column].push_back(rows_.size());
    }
    rows_.push_back(std::move(row));
  }

  void set(std::size_t column, int value) {
    values_[column] = value;
    trail_.push_back(column);
  }

  void undo(std::size_t size) {
    for (; trail_.size() > size; trail_.pop_back()) values_[trail_.back()] = unset;
  }

  /// Sets each column whose other value would break the row. False if it is broken already.
  bool tighten(const AtMost& row) {
    long slack = row.bound;
    for (const auto& [column, factor] : row.terms)
      slack -= values_[column] == unset ? std::min(factor, 0L) : factor * values_[column];
    if (slack < 0) return false;
    for (const auto& [column, factor] : row.terms)
      if (values_[column] == unset && std::abs(factor) > slack) set(column, factor < 0 ? 1 : 0);
    return true;
  }

  bool propagate(std::size_t next) {
    for (; next < trail_.size(); ++next)
      for (const std::size_t row : rows_of_[trail_[next]])
        if (!tighten(rows_[row])) return false;
    return true;
  }

  void record() {
    std::string& file = found_.emplace_back("Optimal - objective value 0\n");
    for (std::size_t column = 0; column < names_.size(); ++column)
      if (values_[column] == 1) file += std::to_string(column) + ' ' + names_[column] + " 1 0\n";
  }

  void branch(std::size_t place) {
    while (place < order_.size() && values_[order_[place]] != unset) ++place;
    if (place == order_.size()) return record();
    const std::size_t enough = place < decisions_ ? limit_ : found_.size() + 1;
    for (int value = 0; value < 2 && found_.size() < enough; ++value) {
      const std::size_t size = trail_.size();
      set(order_[place], value);
      if (propagate(size)) branch(place + 1);
      undo(size);
    }
  }

  std::vector<std::string> names_;
  std::map<std::string, std::size_t> columns_;
  std::vector<AtMost> rows_;
  std::vector<std::vector<std::size_t>> rows_of_;
  std::vector<std::size_t> order_;  ///< The `x` columns, the `z` columns, and then the rest.
  std::size_t decisions_ = 0;       ///< How many are `x` or `z`.
  std::vector<int> values_;
  std::vector<std::size_t> trail_;
  std::size_t limit_ = 0;
  std::vector<std::string> found_;
};

}  // namespace horario::testing
