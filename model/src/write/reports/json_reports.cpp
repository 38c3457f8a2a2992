// What the commands print about a semester with --json.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <horario/model/reports.hpp>
#include <horario/model/write.hpp>
#include <nlohmann/json.hpp>
#include <set>

#include "base/describe.hpp"
#include "write/tables/timetable_table.hpp"

namespace horario {
namespace {

using Json = nlohmann::ordered_json;

std::string dump_json(const Json& json) {
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

/// Keys must differ, which the headings of a user's own columns need not.
std::vector<std::string> json_keys(const detail::Table& table) {
  std::vector<std::string> keys;
  std::set<std::string> taken;
  for (std::size_t column = 0; column < table.width(0); ++column) {
    std::string key(table.at(0, column));
    while (!taken.insert(key).second) key += fmt::format(" ({})", column + 1);
    keys.push_back(key);
  }
  return keys;
}

Json json_rows(const Semester& semester, const Timetable& timetable) {
  const auto table = detail::timetable_table(semester, timetable);
  const auto keys = json_keys(table);
  Json rows = Json::array();
  for (std::size_t row = 1; row < table.rows(); ++row) {
    Json::object_t cells;
    cells.reserve(keys.size());
    for (std::size_t column = 0; column < keys.size(); ++column)
      cells.emplace_back(keys[column], table.at(row, column));
    rows.emplace_back(std::move(cells));
  }
  return rows;
}

Json json_sections(const Semester& semester, const std::vector<Id>& ids) {
  Json list = Json::array();
  for (const Id id : ids)
    list.push_back({{"course", semester.sections[id].course}, {"section", semester.sections[id].name}});
  return list;
}

Json json_rounded(std::optional<double> number) {
  return number ? Json(std::round(*number * 100) / 100) : Json();
}

Json json_week(const std::optional<WeekFigures>& week) {
  if (!week) return {};
  return {{"idle_hours", json_rounded(week->idle_hours)},
          {"longest_gap_minutes", week->longest_gap},
          {"days", json_rounded(week->days)},
          {"earliest_start", detail::format_time(week->earliest_start)},
          {"latest_end", detail::format_time(week->latest_end)}};
}

/// `json` names whose they are.
Json json_figures(Json json, const Figures& figures) {
  json["violations"] = figures.violations;
  json["untakeable"] = figures.untakeable;
  json["week"] = json_week(figures.week);
  json["cost"] = json_rounded(figures.cost);
  return json;
}

Json json_totals(const Quality& quality) {
  const auto group = [](const GroupFigures& all) -> Json {
    return {{"broken", all.broken}, {"week", json_week(all.week)}};
  };
  return {{"violations", quality.violations},
          {"untakeable", quality.untakeable},
          {"cost", json_rounded(quality.cost)},
          {"all_cohorts", group(quality.all_cohorts)},
          {"all_professors", group(quality.all_professors)}};
}

Json json_quality(const Semester& semester, const Quality* quality) {
  if (quality == nullptr) return {};
  Json json = json_totals(*quality);
  json["cohorts"] = Json::array();
  json["professors"] = Json::array();
  for (std::size_t i = 0; i < semester.cohorts.size(); ++i) {
    const Cohort& cohort = semester.cohorts[i];
    json["cohorts"].push_back(
        json_figures({{"program", cohort.program}, {"term", cohort.term}}, quality->cohorts[i]));
  }
  for (std::size_t i = 0; i < semester.professors.size(); ++i)
    json["professors"].push_back(
        json_figures({{"professor", semester.professors[i]}}, quality->professors[i]));
  return json;
}

Json json_placement(const Placement& placement) {
  Json meetings = Json::array();
  for (const auto& [days, start, end] : placement.block) {
    meetings.push_back({{"days", detail::format_days(days)},
                        {"start", detail::format_time(start)},
                        {"end", detail::format_time(end)}});
  }
  return {{"meetings", std::move(meetings)}, {"room", placement.room}};
}

void add_json_moves(const Semester& semester, const Timetable& from, const Answer& answer, Json& json) {
  Json moved = json_sections(semester, answer.moved);
  for (std::size_t i = 0; i < answer.moved.size(); ++i) {
    moved[i]["old"] = json_placement(from.placements[answer.moved[i]]);
    moved[i]["new"] = json_placement(answer.timetable.placements[answer.moved[i]]);
  }
  json["moved"] = std::move(moved);
  json["fewest_moves"] = answer.fewest_moves;
}

void add_json_alternatives(const Semester& semester, const Answer& answer, Json& json) {
  const auto add = [&](const Timetable& timetable, const Report& report, const std::string& difference) {
    json["alternatives"].push_back({{"cost", json_rounded(report.cost)},
                                    {"difference", difference},
                                    {"timetable", json_rows(semester, timetable)}});
  };
  add(answer.timetable, answer.report, "");
  for (const auto& other : answer.alternatives) add(other.timetable, other.report, other.difference);
  json["no_more_alternatives"] = answer.no_more_alternatives;
}

const char* json_status(Status status) {
  if (status == Status::solved) return "solved";
  return status == Status::impossible ? "impossible" : "unknown";
}

void add_json_conflict(const Semester& semester, const Explanation& explanation, Json& json) {
  json["conflict"] = json_sections(semester, explanation.conflict);
  json["minimal"] = explanation.minimal;
  json["involved"] = json_sections(semester, explanation.involved);
  json["suggestions"] = Json::array();
  for (const auto& [text, status] : explanation.suggestions)
    json["suggestions"].push_back({{"change", text}, {"status", json_status(status)}});
}

}  // namespace

std::string to_json(const Semester& semester, const Timetable& timetable) {
  Json json;
  json["timetable"] = json_rows(semester, timetable);
  return dump_json(json);
}

std::string answer_to_json(const Semester& semester, const Answer& answer, double seconds,
                           const AnswerParts& parts) {
  const bool solved = answer.status == Status::solved;
  Json json;
  json["status"] = json_status(answer.status);
  json["cost"] = json_rounded(answer.report.cost);
  json["optimal"] = answer.optimal;
  json["seconds"] = seconds;
  json["nodes"] = answer.statistics.nodes;
  json["timetable"] = solved ? json_rows(semester, answer.timetable) : Json();
  json["quality"] = json_quality(semester, parts.quality);
  if (solved && parts.from != nullptr) add_json_moves(semester, *parts.from, answer, json);
  if (solved && parts.alternatives) add_json_alternatives(semester, answer, json);
  if (!solved) json["explanation"] = answer.explanation.text;
  if (answer.status == Status::impossible) add_json_conflict(semester, answer.explanation, json);
  if (answer.status == Status::unknown) json["hardest"] = json_sections(semester, answer.explanation.hardest);
  return dump_json(json);
}

std::string report_to_json(const Semester& semester, const Report& report, const Quality* quality) {
  Json violations = Json::array();
  for (const auto& [kind, message, sections] : report.violations) {
    violations.push_back(
        {{"kind", kind}, {"message", message}, {"sections", json_sections(semester, sections)}});
  }
  return dump_json({{"valid", report.valid()},
                    {"cost", json_rounded(report.cost)},
                    {"violations", std::move(violations)},
                    {"unscheduled", json_sections(semester, report.unscheduled)},
                    {"quality", json_quality(semester, quality)}});
}

std::string comparison_to_json(const Semester& semester, std::span<const Compared> timetables) {
  const auto places = ranks(timetables);
  Json list = Json::array();
  for (std::size_t i = 0; i < timetables.size(); ++i) {
    const auto& [name, quality] = timetables[i];
    list.push_back({{"file", name},
                    {"rank", places[i]},
                    {"valid", quality.violations == 0},
                    {"cost", json_rounded(quality.cost)},
                    {"quality", json_quality(semester, &quality)}});
  }
  return dump_json({{"timetables", std::move(list)}});
}

std::string error_to_json(const InputError& error) {
  Json json;
  for (const auto& problem : error.problems()) {
    json["errors"].push_back({{"file", problem.file},
                              {"row", problem.row},
                              {"column", problem.column},
                              {"value", problem.value},
                              {"fix", problem.fix},
                              {"message", problem.message()}});
  }
  return dump_json(json);
}

}  // namespace horario
