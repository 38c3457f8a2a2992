#include "report.hpp"

#include <algorithm>
#include <ostream>
#include <utility>

namespace horario::flatzinc {
namespace {

void append_values(std::string& text, const Output& output, const Values& values) {
  std::string_view separator;
  for (const Term term : output.terms) {
    text += std::exchange(separator, ", ");
    if (output.boolean)
      text += values(term) != 0 ? "true" : "false";
    else
      text += std::to_string(values(term));
  }
}

void append_output(std::string& text, const Output& output, const Values& values) {
  text += output.name;
  text += " = ";
  if (output.dimensions.empty()) {
    append_values(text, output, values);
  } else {
    text += "array" + std::to_string(output.dimensions.size()) + "d(";
    for (const Domain& range : output.dimensions)
      text += std::to_string(range.least) + ".." + std::to_string(range.greatest) + ", ";
    text += '[';
    append_values(text, output, values);
    text += "])";
  }
  text += ";\n";
}

}  // namespace

void Report::start(const Model& model) {
  booleans_ = std::ranges::count(model.variables, true, &Variable::boolean);
  integers_ = model.variables.size() - booleans_;
  if (!settings_.verbose) return;
  log_ << "% " << settings_.deadline.elapsed().count() << " s: read " << integers_ << " integers, "
       << booleans_ << " Booleans and " << model.calls.size() << " constraints\n";
}

void Report::add(const Model& model, const Values& values) {
  ++solutions_;
  held_.clear();
  for (const Output& output : model.outputs) append_output(held_, output, values);
  held_ += "----------\n";
  if (model.goal != Goal::satisfy) {
    best_ = values(model.objective);
    if (settings_.verbose)
      log_ << "% " << settings_.deadline.elapsed().count() << " s: objective " << *best_ << '\n';
    if (!settings_.all && !settings_.intermediate) return;
  }
  out_ << held_ << std::flush;
  held_.clear();
}

void Report::finish(const Outcome& outcome) {
  out_ << held_;
  if (solutions_ > 0 && outcome.exhausted) out_ << "==========\n";
  if (solutions_ == 0 && outcome.exhausted) out_ << "=====UNSATISFIABLE=====\n";
  if (solutions_ == 0 && !outcome.exhausted) out_ << "=====UNKNOWN=====\n";
  if (settings_.statistics) write_statistics(outcome);
  out_ << std::flush;
}

void Report::write_statistics(const Outcome& outcome) {
  const auto write = [&](std::string_view name, auto value) {
    out_ << "%%%mzn-stat: " << name << '=' << std::to_string(value) << '\n';
  };
  write("initTime", (settings_.deadline.elapsed() - outcome.time).count());
  write("solveTime", outcome.time.count());
  write("solutions", solutions_);
  if (best_) write("objective", *best_);
  write("variables", integers_ + booleans_);
  write("intVariables", integers_);
  write("boolVariables", booleans_);
  write("nodes", outcome.statistics.nodes);
  write("failures", outcome.statistics.failures);
  write("restarts", outcome.statistics.restarts);
  write("propagations", outcome.statistics.revisions);
  out_ << "%%%mzn-stat-end\n";
}

}  // namespace horario::flatzinc
