// The domains during a search, and the trail that undoes their changes.
#pragma once

#include <cassert>
#include <horario/engine/detail/kernel.hpp>
#include <horario/engine/integers.hpp>
#include <numeric>

namespace horario::engine::detail {

/// Thrown to leave a search from the middle of a node, when its time is up or its trail is full.
struct Interrupted {};

class Store {
 public:
  /// `domains` holds `stride` words for each variable. `shapes` is empty if each has just those.
  /// The trail has room for the deepest possible search, unless `room` is less; then a change that might not
  /// fit fails as if it had emptied its domain.
  Store(std::span<const Word> domains, std::uint32_t stride, Kernel kernel,
        std::span<const Shape> shapes = {}, std::size_t room = ~std::size_t{0})
      : kernel_(kernel),
        variables_(static_cast<Var>(domains.size() / stride)),
        line_(std::min(stride, line_words)),
        lines_(stride / line_),
        shapes_(shapes),
        domains_(domains.size() + stride + 1),
        sizes_(variables_),
        memory_{domains_.data(), sizes_.data(), nullptr, nullptr, 0, stride} {
    std::copy(domains.begin(), domains.end(), domains_.data());
    domains_[full_cell()] = ~Word{0};
    kernel_.measure(memory_, variables_);
    // Each change removes a value, and revise() wants room for one change to every line.
    std::size_t changes = domains.size() / line_ + 1;
    for (Var var = 0; var < shapes.size(); ++var) measure(var);
    for (Var var = 0; var < variables_; ++var) (by_bounds(var) ? bound_room_ : changes) += sizes_[var];
    bound_room_ = std::min(bound_room_, most_bound_changes + 64 * std::size_t{variables_});
    capacity_ = std::min(room, changes + bound_room_);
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
  [[nodiscard]] Value first(Var var) const { return first_bit(domain(var), words(var)); }

  [[nodiscard]] Word cell(std::uint32_t index) const { return memory_.domains[index]; }
  /// The number in a cell that is a half.
  [[nodiscard]] Int top(std::uint32_t index) const { return static_cast<Int>(cell(index)); }
  [[nodiscard]] bool open(const Literal& literal) const { return literal.open_in(cell(literal.cell)); }
  /// A cell of no variable, with every bit set.
  [[nodiscard]] std::uint32_t full_cell() const { return (variables_ + 1) * stride(); }

  [[nodiscard]] Shape shape(Var var) const { return shapes_.empty() ? Shape{stride()} : shapes_[var]; }
  [[nodiscard]] std::uint32_t words(Var var) const { return shape(var).words; }
  [[nodiscard]] bool by_bounds(Var var) const { return any_large_ && shapes_[var].role == Shape::bounds; }
  /// The variable, with its values as they are stored.
  [[nodiscard]] Integer integer(Var var) const {
    return {var, words(var), var * stride(), (var + 1) * stride()};
  }
  /// The variable of a literal's key.
  [[nodiscard]] Var owner(Var key) const {
    return any_large_ && shapes_[key].role == Shape::lower_half ? key - 1 : key;
  }
  /// The key of the literals that a change may close.
  [[nodiscard]] Var key(const Change& change) const {
    return change.word != 0 && by_bounds(change.var) ? change.var + 1 : change.var;
  }
  /// The first cell of the line that a change overwrote.
  [[nodiscard]] std::uint32_t first_cell(const Change& change) const {
    return change.var * stride() + change.word;
  }

  /// Puts the least value of `var` in its place among the `values` of a solution.
  void write(Var var, Value* values) const {
    if (by_bounds(var))
      write_wide(values + var, -top((var + 1) * stride()));
    else if (shape(var).role == Shape::values)
      values[var] = first(var);
  }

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
    if (lines_ == 1 && words(var) <= line_ && memory_.top < capacity_ && size(var) > 1 &&
        contains(var, value)) {
      Word* line = save(var, 0, 1);
      copy_line(line, empty_line.data());
      line[value / word_bits] = bit(value);
      return true;
    }
    if (any_large_ && words(var) > stride()) return assign_large(var, value);
    std::fill_n(scratch(), stride(), ~Word{0});
    clear_bit(scratch(), value);
    return remove(var, scratch());
  }
  /// Keeps only `mask` in word `word` of the variable.
  bool keep_word(Var var, std::uint32_t word, Word mask) {
    const Word lost = domain(var)[word] & ~mask;
    if (lost == 0) return true;
    if (memory_.top == capacity_) [[unlikely]]
      return false;
    const std::uint32_t within_line = word & (line_ - 1);
    save(var, word - within_line, size(var) - count_bits(lost))[within_line] &= mask;
    return size(var) != 0;
  }
  /// Brings the number in the half `key` down to `most`.
  bool lower(Var key, Int most) {
    if (top(key * stride()) <= most) return true;
    if (bound_changes_ == bound_room_) [[unlikely]]
      throw Interrupted();
    ++bound_changes_;
    const Var var = key & ~Var{1};
    const std::uint32_t after = size_between(most, top((key ^ 1) * stride()));
    *save(var, (key - var) * stride(), after) = static_cast<Word>(most);
    return after != 0;
  }
  /// Makes a literal true. It must be a bound, or have all of its variable's values in one word.
  bool satisfy(const Literal& literal) {
    if (literal.form() == Literal::bound) return lower(literal.key() ^ 1, -literal.threshold());
    return keep_word(literal.key(), 0, literal.values);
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
      if (by_bounds(last.var)) --bound_changes_;
    }
  }

 private:
  static constexpr std::array<Word, line_words> empty_line{};

  /// Bounds that chase each other round a cycle can move more often than any trail could hold.
  static constexpr std::size_t most_bound_changes = std::size_t{1} << 21;

  /// The size of a variable whose halves hold these numbers, as far as it fits.
  static std::uint32_t size_between(Int top, Int other_top) {
    return static_cast<std::uint32_t>(std::clamp<Int>(top + other_top + 1, 0, no_value - 1));
  }

  /// Corrects the size that the kernel found, if the variable is not just its own `stride` words of bits.
  void measure(Var var) {
    const Shape own = shapes_[var];
    if (own.role == Shape::values && own.words <= stride()) return;
    any_large_ = true;
    if (own.role == Shape::values)
      sizes_[var] = count_bits(domain(var), own.words);
    else if (own.role == Shape::bounds)
      sizes_[var] = size_between(top(var * stride()), top((var + 1) * stride()));
    else
      sizes_[var] = 1;
  }

  bool assign_large(Var var, Value value) {
    for (std::uint32_t word = 0; word < words(var); ++word)
      if (!keep_word(var, word, word == value / word_bits ? bit(value) : 0)) return false;
    return true;
  }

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
  std::span<const Shape> shapes_;
  bool any_large_ = false;  ///< Whether some variable takes several numbers.
  std::size_t capacity_ = 0;
  std::size_t bound_room_ = 0;  ///< How much of the trail is for changes to bounds.
  std::size_t bound_changes_ = 0;
  Buffer<Word> domains_;  ///< At the end are a spare one, for masks, and the full cell.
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
