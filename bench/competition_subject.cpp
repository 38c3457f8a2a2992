#include "competition_subject.hpp"

#include <horario/model/competition.hpp>

namespace horario::bench {
namespace {

class CompetitionSubject : public Subject {
 public:
  explicit CompetitionSubject(const std::string& path) : problem_(competition::read_problem(path)) {}

  [[nodiscard]] std::size_t size() const override { return problem_.classes; }

  [[nodiscard]] OwnAttempt solve(const engine::Options& options) const override {
    SolveOptions asked;
    asked.search = options;
    asked.first = true;
    asked.explain = false;
    competition::Answer answer = competition::solve(problem_, asked);
    return {answer.status, {.nodes = answer.nodes}, [this, solution = std::move(answer.solution)] {
              const competition::Report report = competition::check(problem_, solution);
              if (!report.valid())
                throw std::runtime_error("invalid solution: " + report.violations.front().message);
            }};
  }

  void set_up() const override {}

  [[nodiscard]] PeerAttempt ask(const Peer& /*peer*/, double /*time_limit*/,
                                unsigned /*seed*/) const override {
    throw NotApplicable();
  }

 private:
  competition::Problem problem_;
};

}  // namespace

SharedSubject competition_subject(const std::string& path) {
  return std::make_shared<CompetitionSubject>(path);
}

}  // namespace horario::bench
