// A constraint of one's own, which keeps state, moves bounds and gives its reasons.
#include <horario/engine.hpp>
#include <iostream>

using namespace horario::engine;

using Word = std::vector<IntVar>;

/// The word `a` comes no later than `b` in a dictionary. They have the same length.
class InOrder : public Propagator {
 public:
  InOrder(Word a, Word b, Stored matched) : a_(std::move(a)), b_(std::move(b)), matched_(matched) {}

  bool propagate(Domains& domains, Var /*changed*/) const override {
    for (Int i = domains.get(matched_); i < std::ssize(a_); ++i) {
      // The words match before i, so a[i] <= b[i].
      const Int least = domains.min(a_[i]), greatest = domains.max(b_[i]);
      because_they_match(domains, i).at_least(a_[i], least);
      if (!domains.set_min(b_[i], least)) return false;
      because_they_match(domains, i).at_most(b_[i], greatest);
      if (!domains.set_max(a_[i], greatest)) return false;

      if (least < greatest) break;   // They may yet differ here.
      domains.set(matched_, i + 1);  // The search undoes this when it backtracks.
    }
    return true;
  }

 private:
  Reason because_they_match(Domains& domains, Int length) const {
    Reason reason = domains.because();
    for (Int i = 0; i < length; ++i) {
      const Int letter = domains.value(a_[i]);
      reason.equal(a_[i], letter).equal(b_[i], letter);
    }
    return reason;
  }

  Word a_, b_;
  Stored matched_;  // How many letters are known to be the same in both.
};

void post_in_order(Problem& problem, const Word& a, const Word& b) {
  Word both = a;
  both.insert(both.end(), b.begin(), b.end());
  problem.add(both, std::make_shared<InOrder>(a, b, problem.add_stored(0)), Wake::bounds);
}

int main() {
  Problem problem;
  const Word a = problem.add_integers(3, 0, 2), b = problem.add_integers(3, 0, 2);
  post_in_order(problem, a, b);

  const std::uint64_t pairs = count_solutions(problem).statistics.solutions;
  const Result heaviest = maximise(problem, sum(a) - sum(b));
  std::cout << pairs << " pairs are in order, and the first word outweighs the second by at most "
            << heaviest.cost << '\n';
  // There are 27 words, and 022 comes before 100.
  return pairs == 27 * 28 / 2 && heaviest.cost == 3 ? 0 : 1;
}
