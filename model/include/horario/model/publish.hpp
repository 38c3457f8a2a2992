// Timetables for people, and semesters to start from. docs/outputs.md describes the formats.
#pragma once

#include <horario/model/write.hpp>

namespace horario {

/// Each as a user would type it; empty if it is not given.
struct PublishOptions {
  std::string professor;   ///< Narrows a calendar or a text grid, as `cohort` does.
  std::string cohort;      ///< "PROGRAM TERM"
  std::string term_start;  ///< YYYY-MM-DD. A calendar needs both dates and the zone.
  std::string term_end;
  std::string time_zone;  ///< A name of the tz database.
  /// The path of the calendar that a new one revises. If empty, that is the file which it overwrites.
  std::string replaces = {};
  Language
      language{};  ///< A calendar is in its `for_scripts()`. A timetable's CSV and JSON have no language.
};

/// write_timetable with options.
void publish(const Semester& semester, const Timetable& timetable, const PublishOptions& options,
             const std::vector<std::string>& paths, const std::vector<std::string>& other_inputs = {});

/// A warning for each section that a calendar leaves out, since it has no date in the term. Throws
/// InputError.
[[nodiscard]] std::vector<InputProblem> calendar_warnings(const Semester& semester,
                                                          const Timetable& timetable,
                                                          const PublishOptions& options);

/// The week of the professor or cohort of `options`, for a terminal. Throws InputError.
[[nodiscard]] std::string to_grid(const Semester& semester, const Timetable& timetable,
                                  const PublishOptions& options);

struct NamedTimetable {
  std::string name;
  const Timetable* timetable = nullptr;
  std::string note;
};

/// Writes all of `timetables` side by side in each of `paths`: .html, .xlsx, .csv or .json.
void publish(const Semester& semester, std::span<const NamedTimetable> timetables,
             const std::vector<std::string>& paths, const std::vector<std::string>& other_inputs = {});
void publish(const Semester& semester, std::span<const NamedTimetable> timetables,
             const std::vector<std::string>& paths, const std::vector<std::string>& other_inputs,
             const Language& language);

/// Writes a small commented semester, as a workbook if `path` ends with `.xlsx` and as a folder otherwise.
/// Throws InputError if `path` exists, unless it is an empty folder.
void write_starter(const std::string& path);
void write_starter(const std::string& path, const Language& language);

/// The same, with the sections of `last_term`, and structures and blocks made from their pins. Gives the
/// sections that have neither a time nor a structure, which it sets aside in a table named `arranged`.
std::vector<Id> write_starter(const std::string& path, const Semester& last_term,
                              const Language& language = {});

}  // namespace horario
