// The peers that run as programs of their own: CP-SAT and HiGHS through solve.py, and CBC.
#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <sstream>
#include <stdexcept>

#include "model_files.hpp"
#include "process.hpp"
#include "solvers.hpp"

namespace horario::bench {
namespace {

std::string peer_python() {
  const char* chosen = std::getenv("HORARIO_PEER_PYTHON");  // NOLINT(concurrency-mt-unsafe)
  return chosen != nullptr ? chosen : HORARIO_SOURCE_DIR "/.venv-bench/bin/python";
}

/// One model on disk, and the runs of a program on it.
class ExternalJob {
 public:
  using Writer = void (*)(const Program&, std::ostream&);

  ExternalJob(const Program& program, const std::string& name, Writer write)
      : model_file_(folder_.file(name)) {
    std::ofstream out(model_file_);
    write(program, out);
    if (!out.flush()) throw std::runtime_error("cannot write " + model_file_);
    // Starting and reading are free, so allow for them generously before calling it an overrun.
    allowance_ = 2 + static_cast<double>(std::streamoff(out.tellp())) / 5e6;
  }

  [[nodiscard]] const std::string& model_file() const { return model_file_; }
  [[nodiscard]] std::string answer_file() const { return folder_.file("answer"); }

  /// Throws if the program fails, so that a broken peer is never shown as a slow one.
  [[nodiscard]] Finished run(const std::vector<std::string>& command, double time_limit) const {
    const Finished finished = run_process(command, folder_.file("log"), time_limit + allowance_);
    if (!finished.succeeded && !finished.killed) fail(command.front() + " failed");
    return finished;
  }

  [[noreturn]] void fail(const std::string& what) const {
    std::ostringstream message;
    message << what << ":\n" << std::ifstream(folder_.file("log")).rdbuf();
    throw std::runtime_error(message.str());
  }

 private:
  ScratchFolder folder_;
  std::string model_file_;
  double allowance_ = 0;
};

/// Solvers take a signed 32-bit seed, and to CBC zero means the time of day.
std::string seed_text(unsigned seed) { return std::to_string(seed % 2'000'000'000 + 1); }

PeerRun run_in_python(const std::string& solver, const std::string& file, ExternalJob::Writer write,
                      Tuning tuning, const Program& program, double time_limit, unsigned seed) {
  const ExternalJob job(program, file, write);
  const std::string script = HORARIO_SOURCE_DIR "/bench/peers/solve.py";
  const Finished finished =
      job.run({peer_python(), script, solver, tuning_names.at(static_cast<std::size_t>(tuning)),
               job.model_file(), job.answer_file(), std::to_string(time_limit), seed_text(seed)},
              time_limit);
  if (finished.killed) return {engine::Status::unknown, {}, 0, time_limit};
  PeerRun run;
  std::ifstream answer(job.answer_file());
  std::string status;
  if (!(answer >> status >> run.search)) job.fail(solver + " left no answer");
  if (status == "impossible") run.status = engine::Status::impossible;
  if (status != "solved") return run;
  for (int column = 0; answer >> column;) run.assignment.push_back(column);
  run.status = engine::Status::solved;
  return run;
}

/// After the status line, each line has a column's position, name, value and cost.
std::vector<int> read_cbc_ones(std::istream& answer) {
  std::vector<int> ones;
  for (std::string line; std::getline(answer, line);) {
    std::istringstream fields(line.substr(line.find('x') + 1));
    int column = 0;
    double value = 0;
    if (fields >> column >> value && value > 0.5) ones.push_back(column);
  }
  return ones;
}

}  // namespace

PeerRun run_cp_sat(Tuning tuning, const Program& program, double time_limit, unsigned seed) {
  return run_in_python("cp-sat", "model.txt", write_cp_model, tuning, program, time_limit, seed);
}

PeerRun run_highs(Tuning tuning, const Program& program, double time_limit, unsigned seed) {
  return run_in_python("highs", "model.mps", write_mps, tuning, program, time_limit, seed);
}

PeerRun run_cbc(Tuning tuning, const Program& program, double time_limit, unsigned seed) {
  const ExternalJob job(program, "model.mps", write_mps);
  // CBC prints times to a hundredth of a second only, so time a run that just reads, and take that off.
  const double reading = job.run({"cbc", job.model_file(), "-quit"}, time_limit).cpu_seconds;
  std::vector<std::string> command{"cbc",
                                   job.model_file(),
                                   "-seconds",
                                   std::to_string(time_limit + reading),
                                   "-randomCbcSeed",
                                   seed_text(seed),
                                   "-randomSeed",
                                   seed_text(seed)};
  if (tuning == Tuning::easy) command.insert(command.end(), {"-preprocess", "off", "-cuts", "off"});
  command.insert(command.end(), {"-solve", "-solution", job.answer_file()});
  const Finished finished = job.run(command, time_limit);
  PeerRun run;
  run.search = std::max(finished.cpu_seconds - reading, 1e-4);
  if (finished.killed) return run;
  std::ifstream answer(job.answer_file());
  std::string status;
  if (!std::getline(answer, status)) job.fail("cbc left no answer");
  if (status.starts_with("Optimal")) {
    run.status = engine::Status::solved;
    run.assignment = read_cbc_ones(answer);
  } else if (status.starts_with("Infeasible") || status.starts_with("Integer infeasible")) {
    // Preprocessing that runs out of time can end with the same words.
    if (run.search < time_limit * 0.9) run.status = engine::Status::impossible;
  }
  return run;
}

std::string missing_python_package(const std::string& package) {
  const std::string test =
      "import importlib.util as u, sys; sys.exit(u.find_spec('" + package + "') is None)";
  if (run_process({peer_python(), "-c", test}, "/dev/null", 10).succeeded) return "";
  return package + " is not in .venv-bench; ./dev bench installs it";
}

std::string missing_cbc() {
  return run_process({"cbc", "-quit"}, "/dev/null", 10).succeeded ? ""
                                                                  : "no cbc on the PATH; install coinor-cbc";
}

}  // namespace horario::bench
