// The domains with their history: what caused each change, and the numbers that propagators store.
#pragma once

#include <horario/engine/detail/store.hpp>

namespace horario::engine::detail {

inline constexpr std::uint32_t no_change = ~std::uint32_t{0};
/// The index of a cause that has no clause or propagator to point to.
inline constexpr std::uint32_t no_index = ~std::uint32_t{0};

struct Cause {
  enum Kind : std::uint8_t {
    decision,
    arc,
    nogood,
    hall,
    custom,  ///< A propagator that gave no reason. With no_index it is the objective, which may read
             ///< anything.
    listed,  ///< A propagator whose reason is among the premises.
    lazy,    ///< A propagator that will explain itself when asked.
  };
  Kind kind = decision;
  /// Of the variable at the other end of the arc, the propagator, the nogood or the group.
  std::uint32_t index = 0;
  const Word* columns = nullptr;  ///< For an arc: the values of that variable that rule out each value lost.
  /// For a Hall set, the members of the group and the slots that they fill. For a listed reason, where it
  /// begins and ends. For a lazy one, `first` is the propagator's own note.
  Word first = 0;
  Word second = 0;
};

class Ledger {
 public:
  Ledger(Store domains, const Vector<Word>& stored)
      : store(std::move(domains)),
        causes_(store.capacity()),
        links_(store.capacity()),
        latest_(store.variables(), no_change),
        stored_(stored) {}

  /// Gives `cause` to every change that has none yet, and passes `alive` through.
  bool blame(const Cause& cause, bool alive) {
    for (; blamed_ < store.mark(); ++blamed_) {
      causes_[blamed_] = cause;
      links_[blamed_] = {std::exchange(latest_[store.key(store.change(blamed_))], blamed_), level};
    }
    if (!alive) failure_ = cause;
    return alive;
  }

  /// A propagator is about to run.
  void enter(std::uint32_t custom) { running_ = {Cause::custom, custom}; }
  /// It has returned `alive`, which is passed through.
  bool leave(bool alive) {
    if (running_.kind == Cause::listed) {
      running_.second = premises.size();
      if (blamed_ != store.mark()) premises_in_use_ = premises.size();
    }
    return blame(running_, alive);
  }
  /// What it does from now on follows from the premises that it is about to add.
  void start_list() {
    leave(true);
    premises.erase(premises.begin() + static_cast<std::ptrdiff_t>(premises_in_use_), premises.end());
    running_ = {Cause::listed, running_.index, nullptr, premises_in_use_};
  }
  /// The premises that it adds next count only for what it does after them.
  void extend_list() { leave(true); }
  /// What it does from now on is blamed on all of its variables again.
  void start_unexplained() {
    leave(true);
    enter(running_.index);
  }
  /// It will explain what it does from now on when it is given `note` back.
  void start_lazy(Word note) {
    leave(true);
    running_ = {Cause::lazy, running_.index, nullptr, note};
  }

  [[nodiscard]] Int stored(std::uint32_t index) const { return static_cast<Int>(stored_[index]); }
  [[nodiscard]] std::size_t stored_count() const { return stored_.size(); }
  void set_stored(std::uint32_t index, Int number) {
    if (stored(index) == number) return;
    overwritten_.push_back({std::exchange(stored_[index], static_cast<Word>(number)), index,
                            static_cast<std::uint32_t>(store.mark())});
  }

  /// Room for a propagator to work in during one call. It grows to the most that any has needed.
  template <class Item>
  [[nodiscard]] std::span<Item> scratch(std::size_t count) {
    if (count * sizeof(Item) > scratch_size_)
      scratch_ = Buffer<std::byte>(scratch_size_ = count * sizeof(Item));
    return {reinterpret_cast<Item*>(scratch_.data()), count};
  }

  /// `mark` must be where a decision was made.
  void undo(std::size_t mark) {
    for (; blamed_ > mark; --blamed_) {
      const std::uint32_t last = blamed_ - 1;
      latest_[store.key(store.change(last))] = earlier(last);
      if (premises_in_use_ != 0 && causes_[last].kind == Cause::listed)
        premises_in_use_ = causes_[last].first;
    }
    for (; !overwritten_.empty() && overwritten_.back().mark > mark; overwritten_.pop_back())
      stored_[overwritten_.back().index] = overwritten_.back().number;
    store.undo(mark);
  }

  [[nodiscard]] const Cause& cause(std::uint32_t change) const { return causes_[change]; }
  /// Whether a propagator's reason may take the first domains of its other variables for granted. One that
  /// names whole variables does not.
  [[nodiscard]] bool rests_on_scope(const Cause& cause) const {
    if (cause.kind < Cause::custom || cause.index == no_index) return false;
    if (cause.kind != Cause::listed || cause.first == cause.second) return true;
    for (std::size_t index = cause.first; index != cause.second; ++index)
      if (premises[index].form() != Literal::whole) return true;
    return false;
  }
  [[nodiscard]] const Cause& failure() const { return failure_; }
  /// The variable that the last failure emptied; no_var if a propagator failed without emptying one.
  [[nodiscard]] Var emptied() const {
    if (store.mark() == 0) return no_var;
    const Change& last = store.change(store.mark() - 1);
    return last.after == 0 ? last.var : no_var;
  }
  // The changes to one key form a chain, newest first.
  [[nodiscard]] std::uint32_t latest(Var key) const { return latest_[key]; }
  [[nodiscard]] std::uint32_t earlier(std::uint32_t change) const { return links_[change].earlier; }
  [[nodiscard]] std::uint32_t level_of(std::uint32_t change) const { return links_[change].level; }

  Store store;
  std::uint32_t level = 0;   ///< The decisions in force, for a search that counts them.
  bool explains = true;      ///< If not, every propagator is taken to give no reason, which is quicker.
  Vector<Literal> premises;  ///< The listed reasons, as literals that were closed.

 private:
  struct Link {
    std::uint32_t earlier;
    std::uint32_t level;
  };
  struct Overwritten {
    Word number;
    std::uint32_t index;
    std::uint32_t mark;
  };

  Buffer<Cause> causes_;
  Buffer<Link> links_;
  Vector<std::uint32_t> latest_;
  std::uint32_t blamed_ = 0;
  Cause failure_;
  Cause running_;
  std::size_t premises_in_use_ = 0;
  Vector<Word> stored_;
  std::vector<Overwritten> overwritten_;
  Buffer<std::byte> scratch_;
  std::size_t scratch_size_ = 0;
};

}  // namespace horario::engine::detail
