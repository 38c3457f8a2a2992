// The clauses of a search in one array: first the problem's own, and then those learnt, which may be
// forgotten.
#pragma once

#include <cstring>
#include <horario/engine/detail/literal.hpp>

namespace horario::engine::detail {

class ClauseStore {
 public:
  /// A clause is known by where it starts in the array: a header, and then its literals.
  using Place = std::uint32_t;

  [[nodiscard]] Place end() const { return static_cast<Place>(literals_.size()); }
  [[nodiscard]] Place after(Place clause) const { return clause + 1 + header(clause).size; }
  [[nodiscard]] std::span<Literal> operator[](Place clause) {
    return {&literals_[clause] + 1, header(clause).size};
  }

  /// Whether it is one of the problem's own.
  [[nodiscard]] bool is_given(Place clause) const { return clause < given_end_; }
  [[nodiscard]] std::size_t learnt() const { return learnt_; }

  /// The places that are left before it has to allocate.
  [[nodiscard]] std::size_t room() const { return literals_.capacity() - literals_.size(); }
  void make_room(std::size_t places) { literals_.reserve(literals_.size() + places); }

  /// All of these must come before any that is learnt.
  Place add_given(std::span<const Literal> clause) {
    const Place added = append(clause, 0);
    given_end_ = end();
    return added;
  }
  Place add_learnt(std::span<const Literal> clause, std::uint32_t glue) {
    ++learnt_;
    return append(clause, glue);
  }

  /// Notes that it has served as a reason.
  void use(Place clause) {
    const Header old = header(clause);
    set_header(clause, {old.size, old.glue, 1});
  }

  /// A literal past the first two that passes `test`, or null. It goes on from where it last found one (Gent,
  /// 2013), which is kept beside the header.
  template <class Test>
  Literal* find_spare(Place clause, Test test) {
    std::uint32_t& last = literals_[clause].cell;
    const std::span<Literal> rest = (*this)[clause].subspan(2);
    for (std::uint32_t at = last; at != rest.size(); ++at)
      if (test(rest[at])) return &rest[last = at];
    for (std::uint32_t at = 0; at != last; ++at)
      if (test(rest[at])) return &rest[last = at];
    return nullptr;
  }

  /// Drops the worse half of those learnt, and those for which `holds(clause)`. The rest of them move.
  template <class Holds>
  void forget(Holds holds) {
    const std::uint32_t worst = median_rank();
    Place kept = given_end_;
    for (Place clause = given_end_, next = 0; clause != end(); clause = next) {
      next = after(clause);
      const Header own = header(clause);
      if (rank(clause) >= worst || holds(clause)) {
        --learnt_;
        continue;
      }
      std::memmove(&literals_[kept], &literals_[clause], (next - clause) * sizeof(Literal));
      set_header(kept, {own.size, own.glue, 0});
      kept += next - clause;
    }
    literals_.erase(literals_.begin() + kept, literals_.end());
  }

 private:
  static constexpr std::uint32_t most_glue = 127;

  struct Header {
    std::uint32_t size;
    std::uint16_t glue;  ///< The decision levels that it spanned; the fewer, the more useful.
    std::uint16_t used;  ///< As a reason, of late.
  };

  [[nodiscard]] Header header(Place clause) const { return std::bit_cast<Header>(literals_[clause].values); }
  void set_header(Place clause, Header header) { literals_[clause].values = std::bit_cast<Word>(header); }

  Place append(std::span<const Literal> clause, std::uint32_t glue) {
    const Place added = end();
    literals_.push_back({Literal::word, 0, 0, 0});
    set_header(added, {static_cast<std::uint32_t>(clause.size()),
                       static_cast<std::uint16_t>(std::min(glue, most_glue)), 1});
    literals_.insert(literals_.end(), clause.data(), clause.data() + clause.size());
    return added;
  }

  /// The lower, the better. Those of rank 0 are always kept.
  [[nodiscard]] std::uint32_t rank(Place clause) const {
    const Header own = header(clause);
    if (own.glue <= 2) return 0;
    return own.used != 0 ? own.glue : 2U * own.glue;
  }

  [[nodiscard]] std::uint32_t median_rank() const {
    std::array<std::size_t, 2 * most_glue + 1> counts{};
    for (Place clause = given_end_; clause != end(); clause = after(clause)) ++counts[rank(clause)];
    std::uint32_t median = 0;
    for (std::size_t below = counts[0]; 2 * below < learnt_;) below += counts[++median];
    return std::max(median, 1U);
  }

  Vector<Literal> literals_;
  Place given_end_ = 0;
  std::size_t learnt_ = 0;
};

}  // namespace horario::engine::detail
