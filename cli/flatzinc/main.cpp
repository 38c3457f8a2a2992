// fzn-horario: the engine as a FlatZinc solver. See docs/minizinc.md.
#include <boost/program_options.hpp>
#include <cerrno>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <sstream>

#include "error.hpp"
#include "interrupt.hpp"
#include "run.hpp"

namespace horario::flatzinc {
namespace {

namespace po = boost::program_options;

constexpr int failed = 1;
constexpr int misused = 2;
constexpr std::int64_t most_threads = 256;

po::options_description describe_flags(Settings& settings) {
  const auto number = [](const char* name) { return po::value<std::int64_t>()->value_name(name); };
  po::options_description flags("Options", 100);
  auto add = flags.add_options();
  add("all-solutions,a", po::bool_switch(&settings.all), "print every solution, or each better one");
  add("num-solutions,n", number("N"), "stop after N solutions, if there is no objective");
  add("intermediate,i", po::bool_switch(&settings.intermediate), "print each better solution");
  add("free-search,f", po::bool_switch(&settings.free_search),
      "let the engine's own search take turns at once");
  add("fixed-search", po::bool_switch(&settings.fixed_search), "follow the search annotations throughout");
  add("statistics,s", po::bool_switch(&settings.statistics), "print statistics");
  add("verbose,v", po::bool_switch(&settings.verbose), "print progress to standard error");
  add("parallel,p", number("N"), "look for a single solution with N threads");
  add("random-seed,r", po::value<std::uint64_t>()->value_name("N"), "seed the random choices");
  add("time-limit,t", number("MS"), "stop after MS milliseconds, reading included");
  add("help,h", "print this help");
  add("version", "print the version");
  return flags;
}

std::optional<std::int64_t> number_from(std::int64_t least, const po::variables_map& given,
                                        const std::string& flag) {
  if (!given.contains(flag)) return std::nullopt;
  const auto number = given[flag].as<std::int64_t>();
  if (number < least) throw po::error("--" + flag + " must be at least " + std::to_string(least));
  return number;
}

void read_numbers(const po::variables_map& given, Settings& settings) {
  settings.count = number_from(0, given, "num-solutions");
  if (settings.count == 0U) settings.count = std::numeric_limits<std::uint64_t>::max();
  settings.threads =
      static_cast<unsigned>(std::min(number_from(1, given, "parallel").value_or(1), most_threads));
  if (given.contains("random-seed")) settings.seed = given["random-seed"].as<std::uint64_t>();
  if (const std::int64_t limit = number_from(0, given, "time-limit").value_or(0); limit > 0)
    settings.deadline.limit = Seconds(static_cast<double>(limit) / 1000);
}

std::string read_file(const std::string& path) {
  if (std::filesystem::is_directory(path))
    throw std::runtime_error(path + " is a folder, not a FlatZinc file");
  const std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot read " + path + ": " + std::strerror(errno));
  std::ostringstream text;
  text << file.rdbuf();
  return std::move(text).str();
}

int solve_file(const std::string& path, Settings& settings) {
  const std::string text = read_file(path);
  const cli::Interrupt interrupt;
  settings.deadline.stop = interrupt.token();
  try {
    run(text, settings, std::cout, std::cerr);
  } catch (const Error& error) {
    std::cerr << path << ':' << error.line << ": error: " << error.what() << '\n';
    if (path.ends_with(".mzn"))
      std::cerr << "This is not FlatZinc. Run: minizinc --solver horario " << path << '\n';
    return failed;
  }
  if (!std::cout) throw std::runtime_error("cannot write the answer");
  return 0;
}

int run_command(int count, char** words) {
  Settings settings;
  const po::options_description flags = describe_flags(settings);
  po::options_description all;
  all.add(flags).add_options()("file", po::value<std::string>());
  po::positional_options_description positions;
  positions.add("file", 1);
  po::variables_map given;
  po::store(po::command_line_parser(count, words).options(all).positional(positions).run(), given);
  po::notify(given);

  if (given.contains("help")) {
    std::cout << "Usage: fzn-horario [OPTIONS] MODEL.fzn\n\n"
                 "Solves a FlatZinc model of integers and Booleans.\n"
                 "For a MiniZinc model, run: minizinc --solver horario MODEL.mzn\n\n"
              << flags;
    return 0;
  }
  if (given.contains("version")) {
    std::cout << "fzn-horario " HORARIO_VERSION "\n";
    return 0;
  }
  if (!given.contains("file")) throw po::error("name a FlatZinc file");
  if (settings.free_search && settings.fixed_search) throw po::error("give -f or --fixed-search, not both");
  read_numbers(given, settings);
  return solve_file(given["file"].as<std::string>(), settings);
}

}  // namespace
}  // namespace horario::flatzinc

int main(int count, char** words) {
  try {
    return horario::flatzinc::run_command(count, words);
  } catch (const boost::program_options::error& error) {
    std::cerr << "fzn-horario: " << error.what() << "; see fzn-horario --help\n";
    return horario::flatzinc::misused;
  } catch (const std::bad_alloc&) {
    std::cerr << "fzn-horario: out of memory\n";
  } catch (const std::exception& error) {
    std::cerr << "fzn-horario: " << error.what() << '\n';
  }
  return horario::flatzinc::failed;
}
