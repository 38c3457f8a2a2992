// What the commands have in common.
#pragma once

#include <boost/program_options/options_description.hpp>
#include <boost/program_options/variables_map.hpp>
#include <horario/model.hpp>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace horario::cli {

namespace po = boost::program_options;

enum class Exit : std::uint8_t {
  success = 0,    ///< Solved, or valid.
  negative = 1,   ///< Proved impossible, or violations found.
  bad_input = 2,  ///< Or bad usage.
  no_answer = 3,
};

class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct Arguments {
  std::vector<std::string> operands;  ///< The semester first.
  po::variables_map options;

  [[nodiscard]] bool has(const char* option) const { return options.count(option) != 0; }
  [[nodiscard]] const std::string& text(const char* option) const {
    return options[option].as<std::string>();
  }
  /// The files given with -o.
  [[nodiscard]] std::vector<std::string> outputs() const;
};

struct Command {
  std::string_view name;
  std::string_view usage;
  std::string_view summary;
  std::string_view details;
  std::string_view example;  ///< --help puts the real folder in place of datasets/.
  std::size_t most_operands;
  void (*add_options)(po::options_description&);
  Exit (*run)(const Arguments&);
};

using Commands = std::span<const Command* const>;

extern const Command init_command;
extern const Command solve_command;
extern const Command check_command;
extern const Command compare_command;
extern const Command options_command;
extern const Command edit_command;
extern const Command export_command;

void add_json_option(po::options_description& options);
void add_style_option(po::options_description& options);
/// Its own, and those that every command has.
[[nodiscard]] po::options_description option_table(const Command& command);

/// What --column says.
[[nodiscard]] ReadOptions read_options(const Arguments& arguments);
/// Reads a timetable, and prints its warnings.
[[nodiscard]] Timetable load_timetable(const Semester& semester, const std::string& path);
/// Reads the semester named first, and prints its warnings. Its style is --style, its setting, or balanced.
[[nodiscard]] Semester load_semester(const Arguments& arguments, Purpose purpose);

/// Writes to standard output. Throws InputError if that fails, so that a full disk is no success.
void print(std::string_view text);
/// Writes one line to standard error, without control codes.
void tell(std::string_view line);
/// Many of one kind take one line.
void tell_warnings(const std::vector<InputProblem>& warnings);
/// Warns that an exported timetable breaks rules.
void tell_not_valid();

}  // namespace horario::cli
