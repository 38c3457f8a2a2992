// What only the command line needs: its reports, and checks made before a solve. None of it is public.
#pragma once

#include <horario/model/competition.hpp>
#include <horario/model/publish.hpp>

namespace horario {

/// The optional parts of an answer's JSON.
struct AnswerParts {
  const Quality* quality = nullptr;
  const Timetable* from = nullptr;  ///< List the moves since this.
  bool alternatives = false;
};

/// What `solve --json`, `check --json` and `compare --json` print.
[[nodiscard]] std::string to_json(const Semester& semester, const Answer& answer, double seconds,
                                  const AnswerParts& parts = {});
[[nodiscard]] std::string to_json(const Semester& semester, const Report& report,
                                  const Quality* quality = nullptr);
[[nodiscard]] std::string to_json(const Semester& semester, std::span<const Compared> timetables);
[[nodiscard]] std::string to_json(const InputError& error);
/// What `check` prints.
[[nodiscard]] std::string to_text(const Semester& semester, const Report& report);
/// What `compare` prints.
[[nodiscard]] std::string to_text(const Semester& semester, std::span<const Compared> timetables);
/// The totals in a few lines.
[[nodiscard]] std::string to_text(const Quality& quality);
/// A line for each section that a solved `answer` drops, adds or moves since `from`, and one for their count.
[[nodiscard]] std::string moves_to_text(const Semester& semester, const Timetable& from,
                                        const Answer& answer);

/// `text` with its control codes spelt out, so that it cannot steer a terminal.
[[nodiscard]] std::string printable(std::string_view text);

/// Throws InputError unless each of `paths` has a known extension, can be written, and is neither an input of
/// `semester`, nor one of `other_inputs`, nor a file that the semester's folder would take for a table.
void check_outputs(const Semester& semester, const std::vector<std::string>& paths,
                   const std::vector<std::string>& other_inputs = {});

/// Whether `path` ends with `.lp`.
[[nodiscard]] bool is_model_path(std::string_view path);

/// Whether `path` ends with `.html`.
[[nodiscard]] bool is_page_path(std::string_view path);
/// Whether `path` ends with `.ics`.
[[nodiscard]] bool is_calendar_path(std::string_view path);

/// Throws InputError unless `options` name someone of `semester`, and are what `paths` need.
void check_options(const Semester& semester, const PublishOptions& options,
                   const std::vector<std::string>& paths);

namespace competition {

/// Whether `path` ends with `.xml`.
[[nodiscard]] bool is_xml_path(std::string_view path);

/// What `check` prints.
[[nodiscard]] std::string to_text(const Report& report);
/// The four parts of the cost, on one line.
[[nodiscard]] std::string parts_to_text(const Report& report);
/// What `check --json` and `solve --json` print.
[[nodiscard]] std::string to_json(const Problem& problem, const Report& report);
[[nodiscard]] std::string to_json(const Problem& problem, const Answer& answer, double seconds);

/// Throws InputError unless each of `paths` ends with `.xml` or `.html`, can be written, and is no input.
void check_outputs(const Problem& problem, const std::vector<std::string>& paths,
                   const Solution& solution = {});

}  // namespace competition
}  // namespace horario
