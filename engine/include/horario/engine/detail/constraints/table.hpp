// The variables take the values of one row of a table. It keeps a bit for each row that is still possible,
// and is domain consistent: Compact-Table (Demeulenaere et al., 2016).
#pragma once

#include <horario/engine/detail/constraints/function.hpp>
#include <horario/engine/detail/past.hpp>

namespace horario::engine::detail {

using Rows = std::vector<std::vector<Int>>;

class Table final : public LazyPropagator {
 public:
  /// The variables must be kept by their values, and have room for those of the rows.
  Table(Blueprint& blueprint, std::span<const Integer> vars, const Rows& rows)
      : row_words_(words_for(static_cast<std::uint32_t>(rows.size()))),
        live_(static_cast<std::uint32_t>(blueprint.stored.size())) {
    for (std::uint32_t word = 0; word < row_words_; ++word) blueprint.add_stored(-1);
    std::size_t values = 0;
    for (const Integer& x : vars) {
      columns_.push_back({x, values, blueprint.add_stored(-1)});
      values += std::size_t{x.words} * word_bits;
    }
    rows_with_.resize(values * row_words_);
    listed_.resize(values / word_bits);
    for (std::uint32_t row = 0; row < rows.size(); ++row)
      for (std::size_t at = 0; at < columns_.size(); ++at) {
        const std::size_t value =
            columns_[at].first + static_cast<std::size_t>(rows[row][at] - vars[at].offset);
        set_bit(&rows_with_[value * row_words_], row);
        set_bit(listed_.data(), static_cast<std::uint32_t>(value));
      }
  }

  [[nodiscard]] bool propagate(Domains& domains, Var /*changed*/) const override {
    Ledger& ledger = domains.ledger();
    bool any_dropped = false;
    for (const Column& column : columns_) {
      const Int size = domains.size(column.x.var);
      if (domains.get(column.size_seen) == size) continue;
      any_dropped = drop_rows(ledger, column) || domains.get(column.size_seen) == -1 || any_dropped;
      domains.set(column.size_seen, size);
    }
    for (std::size_t at = 0; any_dropped && at < columns_.size(); ++at)
      if (!remove_unsupported(ledger, at)) return false;
    return true;
  }

  /// Each row of the value had lost one of its others.
  void explain(const Past& past, Word note, Loss loss, Reason& reason) const override {
    const Word* const own = rows_with(columns_[note], static_cast<Value>(loss.least));
    boost::container::small_vector<Word, 32> left(own, own + row_words_);
    for (const Column& column : columns_) {
      if (&column == &columns_[note]) continue;
      for (std::uint32_t word = 0; word < column.x.words; ++word) {
        Word needed = 0;
        Word lost = listed_[column.first / word_bits + word] & ~past.cell(column.x.var, column.x.cell + word);
        for (; lost != 0; lost &= lost - 1) {
          const Word* const rows = rows_with(column, word * word_bits + lowest_bit(lost));
          if (!intersects(rows, left.data(), row_words_)) continue;
          needed |= bit(lowest_bit(lost));
          for (std::uint32_t w = 0; w < row_words_; ++w) left[w] &= ~rows[w];
        }
        reason.closed(column.x.among(word, needed));
      }
    }
  }

 private:
  struct Column {
    Integer x;
    std::size_t first;  ///< Where its values start among those of all columns.
    Stored size_seen;
  };

  [[nodiscard]] const Word* rows_with(const Column& column, Value value) const {
    return rows_with_.data() + (column.first + value) * row_words_;
  }
  [[nodiscard]] Word live(const Ledger& ledger, std::uint32_t word) const {
    return static_cast<Word>(ledger.stored(live_ + word));
  }

  /// Returns whether any row has lost its value in this column.
  bool drop_rows(Ledger& ledger, const Column& column) const {
    bool any = false;
    for (std::uint32_t word = 0; word < row_words_; ++word) {
      const Word before = live(ledger, word);
      if (before == 0) continue;
      Word kept = 0;
      for_each_bit(ledger.store.domain(column.x.var), column.x.words,
                   [&](Value value) { kept |= rows_with(column, value)[word]; });
      any = any || (before & ~kept) != 0;
      ledger.set_stored(live_ + word, static_cast<Int>(before & kept));
    }
    return any;
  }

  bool remove_unsupported(Ledger& ledger, std::size_t at) const {
    const Column& column = columns_[at];
    bool alive = true;
    for_each_bit(ledger.store.domain(column.x.var), column.x.words, [&](Value value) {
      const Word* const rows = rows_with(column, value);
      for (std::uint32_t word = 0; word < row_words_; ++word)
        if ((rows[word] & live(ledger, word)) != 0) return;
      if (!alive) return;
      ledger.start_lazy(at);
      alive = ledger.store.remove(column.x.var, value);
    });
    return alive;
  }

  std::uint32_t row_words_;
  std::uint32_t live_;  ///< The first of the stored numbers that hold the rows' bits.
  std::vector<Column> columns_;
  Vector<Word> rows_with_;
  Vector<Word> listed_;  ///< The values that are in some row.
};

inline void add_table(Blueprint& blueprint, std::span<const Integer> vars, const Rows& rows) {
  blueprint.add_queued(new Table(blueprint, vars, rows), Blueprint::Pace::quick);
  for (const Integer& x : vars) blueprint.wake(x, Trigger::any);
}

/// Each value of column `from` needs one of those that go with it in the other.
inline void post_supports(Blueprint& blueprint, std::span<const Integer> vars, const Rows& rows,
                          std::size_t from) {
  std::vector<Image> pairs;
  for (const std::vector<Int>& row : rows) pairs.emplace_back(row[from], row[1 - from]);
  for (const auto& [value, partners] : preimages(vars[1 - from], std::move(pairs)))
    Clause(blueprint).add_outside(vars[from], {value, value}).add(vars[1 - from], partners, true).post();
}

/// Replaces a variable that is kept by its bounds with one that numbers the values of its column.
inline Integer number_values(Blueprint& blueprint, const Integer& x, Rows& rows, std::size_t column) {
  std::vector<Int> values;
  for (const std::vector<Int>& row : rows) values.push_back(row[column]);
  std::sort(values.begin(), values.end());
  values.erase(std::unique(values.begin(), values.end()), values.end());
  for (std::vector<Int>& row : rows)
    row[column] = std::lower_bound(values.begin(), values.end(), row[column]) - values.begin();
  std::vector<Image> images;
  for (const Int value : values) images.emplace_back(value, static_cast<Int>(images.size()));
  const Integer number = add_integer(blueprint, 0, images.back().second, Kept::by_values);
  post_function(blueprint, number, std::move(images), x);
  return number;
}

inline void post_table(Blueprint& blueprint, std::span<const Integer> operands, const Rows& all) {
  Rows rows;
  for (const std::vector<Int>& row : all) {
    bool possible = true;
    for (std::size_t at = 0; at < row.size(); ++at)
      possible = possible && has_value(blueprint, operands[at], row[at]);
    if (possible) rows.push_back(row);
  }
  if (rows.empty()) return contradict(blueprint);
  std::vector<Integer> vars(operands.begin(), operands.end());
  for (std::size_t at = 0; at < vars.size(); ++at) {
    if (vars[at].by_bounds()) vars[at] = number_values(blueprint, vars[at], rows, at);
    Clause listed(blueprint);
    for (const std::vector<Int>& row : rows) listed.add_inside(vars[at], {row[at], row[at]});
    listed.post();
  }
  if (vars.size() > 2) add_table(blueprint, vars, rows);
  for (std::size_t from = 0; vars.size() == 2 && from < 2; ++from) post_supports(blueprint, vars, rows, from);
}

}  // namespace horario::engine::detail
