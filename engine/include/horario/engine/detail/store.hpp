// The domains during a search, and the trail that undoes their changes.
#pragma once

#include <cassert>
#include <horario/engine/detail/kernel.hpp>
#include <numeric>

namespace horario::engine::detail {

class Store {
 public:
  /// `domains` holds `stride` words for each variable. The trail has room for the deepest possible search,
  /// unless `room` is less; then a change that might not fit fails as if it had emptied its domain.
  Store(std::span<const Word> domains, std::uint32_t stride, Kernel kernel,
        std::size_t room = ~std::size_t{0})
      : kernel_(kernel),
        variables_(static_cast<Var>(domains.size() / stride)),
        line_(std::min(stride, line_words)),
        lines_(stride / line_),
        domains_(domains.size() + stride),
        sizes_(variables_),
        memory_{domains_.data(), sizes_.data(), nullptr, nullptr, 0, stride} {
    std::copy(domains.begin(), domains.end(), domains_.data());
    kernel_.measure(memory_, variables_);
    // Each change removes a value, and revise() wants room for one change to every line.
    capacity_ = std::min(
        room, std::accumulate(sizes_.data(), sizes_.data() + variables_, domains.size() / line_ + 1));
    trail_ = Buffer<Change>(capacity_);
    saved_ = Buffer<Word>(capacity_ * line_);
    memory_.trail = trail_.data();
    memory_.saved = saved_.data();
  }

  [[nodiscard]] Var variables() const { return variables_; }
  [[nodiscard]] std::uint32_t stride() const { return memory_.stride; }
  [[nodiscard]] std::uint32_t line() const { return line_; }
  [[nodiscard]] const Word* domain(Var var) const { return memory_.domains + std::size_t{var} * stride(); }
  [[nodiscard]] std::uint32_t size(Var var) const { return memory_.sizes[var]; }
  [[nodiscard]] bool fixed(Var var) const { return size(var) == 1; }
  [[nodiscard]] bool contains(Var var, Value value) const { return test_bit(domain(var), value); }
  [[nodiscard]] Value first(Var var) const { return first_bit(domain(var), stride()); }

  [[nodiscard]] Var first_empty() const {
    const auto var =
        static_cast<Var>(std::find(sizes_.data(), sizes_.data() + variables_, 0U) - sizes_.data());
    return var == variables_ ? no_var : var;
  }

  /// Removes `mask` from each of `vars` but `skip`; returns the first one emptied, or no_var.
  Var revise(std::span<const Var> vars, Var skip, const Word* mask) {
    if (memory_.top + vars.size() * lines_ > capacity_) [[unlikely]]
      return vars.front();
    return kernel_.revise(memory_, vars, skip, mask);
  }

  // These return false if they leave no value.
  bool remove(Var var, const Word* mask) { return revise({&var, 1}, no_var, mask) == no_var; }
  bool keep(Var var, const Word* mask) {
    std::transform(mask, mask + stride(), scratch(), [](Word word) { return ~word; });
    return remove(var, scratch());
  }
  bool remove(Var var, Value value) {
    if (!contains(var, value)) return true;
    if (memory_.top == capacity_) [[unlikely]]
      return false;
    Word* line = save(var, value / word_bits / line_ * line_, size(var) - 1);
    clear_bit(line, value % (line_ * word_bits));
    return size(var) != 0;
  }
  bool assign(Var var, Value value) {
    // A short cut for the usual decision, on a domain of one line.
    if (lines_ == 1 && memory_.top < capacity_ && size(var) > 1 && contains(var, value)) {
      Word* line = save(var, 0, 1);
      copy_line(line, empty_line.data());
      line[value / word_bits] = bit(value);
      return true;
    }
    std::fill_n(scratch(), stride(), ~Word{0});
    clear_bit(scratch(), value);
    return remove(var, scratch());
  }

  /// The number of changes so far; undo() returns to it.
  [[nodiscard]] std::size_t mark() const { return memory_.top; }
  [[nodiscard]] const Change& change(std::size_t index) const { return memory_.trail[index]; }

  [[nodiscard]] std::size_t capacity() const { return capacity_; }
  /// The line() words that change `index` overwrote.
  [[nodiscard]] const Word* saved(std::size_t index) const { return memory_.saved + index * line_; }

  /// Overwrites a domain behind the trail's back. The trail must be empty.
  void reset(Var var, const Word* values) {
    std::copy_n(values, stride(), line_at(var, 0));
    memory_.sizes[var] = count_bits(values, stride());
  }

  /// Makes the changes so far permanent.
  void forget() { memory_.top = 0; }

  void undo(std::size_t mark) {
    while (memory_.top > mark) {
      const Change& last = change(--memory_.top);
      copy_line(line_at(last.var, last.word), memory_.saved + memory_.top * line_);
      memory_.sizes[last.var] = last.before;
    }
  }

 private:
  static constexpr std::array<Word, line_words> empty_line{};

  Word* line_at(Var var, std::uint32_t word) const {
    return memory_.domains + std::size_t{var} * stride() + word;
  }
  Word* scratch() const { return line_at(variables_, 0); }

  void copy_line(Word* to, const Word* from) const {
    if (line_ == 1)
      *to = *from;
    else
      std::memcpy(to, from, line_words * sizeof(Word));
  }

  /// Trails a line that is about to shrink its domain to `after` values.
  Word* save(Var var, std::uint32_t word, std::uint32_t after) {
    assert(memory_.top < capacity_);
    Word* line = line_at(var, word);
    copy_line(memory_.saved + memory_.top * line_, line);
    memory_.trail[memory_.top++] = {var, word, size(var), after};
    memory_.sizes[var] = after;
    return line;
  }

  Kernel kernel_;
  Var variables_;
  std::uint32_t line_;  ///< Words in a line.
  std::uint32_t lines_;
  std::size_t capacity_ = 0;
  Buffer<Word> domains_;  ///< With one spare at the end, for masks.
  Buffer<std::uint32_t> sizes_;
  Buffer<Change> trail_;
  Buffer<Word> saved_;
  Memory memory_;
};

/// The values that `vars` have between them.
inline std::uint32_t count_values(const Store& store, std::span<const Var> vars) {
  std::uint32_t count = 0;
  for (std::uint32_t w = 0; w < store.stride(); ++w) {
    Word open = 0;
    for (const Var var : vars) open |= store.domain(var)[w];
    count += count_bits(open);
  }
  return count;
}

}  // namespace horario::engine::detail
