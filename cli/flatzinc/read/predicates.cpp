#include "read/predicates.hpp"

#include <algorithm>

#include "error.hpp"
#include "read/signatures.hpp"

namespace horario::flatzinc {
namespace {

[[noreturn]] void refuse_predicate(std::string_view name, std::size_t line) {
  const auto mentions = [&](std::string_view word) { return name.find(word) != std::string_view::npos; };
  std::string reason =
      "is not a predicate that Horario knows; compile the model with minizinc --solver horario";
  if (mentions("float")) reason = "needs floats, which Horario does not support";
  if (name.starts_with("set_") || mentions("_set_"))
    reason = "needs set variables, which Horario does not support; minizinc --solver horario replaces them";
  throw Error(line, in_quotes(name) + " " + reason);
}

/// What the argument should have been, or nothing if it suits the letter of its signature.
std::string_view mismatch(char letter, const Value& value) {
  using enum Value::Type;
  if (letter == 'i' && !value.is(integer)) return "an integer";
  if (letter == 'b' && !value.is(boolean)) return "a Boolean";
  if (letter == 's' && !value.is(set)) return "a fixed set of integers";
  if (letter == 'n' && !(value.is(integer) && value.term.fixed())) return "a fixed integer";
  if (letter == 'I' && !value.is_array_of(integer)) return "an array of integers";
  if (letter == 'B' && !value.is_array_of(boolean)) return "an array of Booleans";
  if (letter == 'N' && !(value.is_array_of(integer) && std::ranges::all_of(value.terms, &Term::fixed)))
    return "an array of fixed integers";
  return {};
}

void check_types(std::string_view name, std::string_view parameters, std::span<const Value> arguments,
                 std::size_t line) {
  if (arguments.size() != parameters.size())
    throw Error(line, in_quotes(name) + " takes " + std::to_string(parameters.size()) + " arguments, not " +
                          std::to_string(arguments.size()));
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const std::string_view wanted = mismatch(parameters[i], arguments[i]);
    if (wanted.empty()) continue;
    throw Error(line, "argument " + std::to_string(i + 1) + " of " + in_quotes(name) + " must be " +
                          std::string(wanted));
  }
}

std::vector<Terms> arrange(Shape shape, std::span<const Value> values, Model& model) {
  if (shape == Shape::difference || shape == Shape::strict_difference || shape == Shape::addition) {
    Term second_weight{.number = -1};
    Term total;
    if (shape == Shape::strict_difference) total.number = -1;
    if (shape == Shape::addition) {
      second_weight.number = 1;
      total = values[2].term;
    }
    const Terms all = model.keep({{.number = 1}, second_weight, values[0].term, values[1].term, total});
    return {all.first(2), all.subspan(2, 2), all.last(1)};
  }
  std::vector<Terms> arranged;
  if (shape == Shape::pair) {
    arranged.push_back(model.keep({values[0].term, values[1].term}));
    values = values.subspan(2);
  }
  for (const Value& value : values) {
    if (value.array)
      arranged.push_back(value.terms);
    else if (value.numeric())
      arranged.push_back(model.keep({value.term}));
  }
  if (shape == Shape::result_first) std::swap(arranged[0], arranged[1]);
  return arranged;
}

/// What is wrong with the lengths of the arrays, if anything.
std::string_view length_fault(const Call& call) {
  const auto size = [&](std::size_t argument) { return call.arguments[argument].size(); };
  const auto whole_rows = [&](std::size_t width, std::size_t cells) {
    return width > 0 && cells % width == 0;
  };
  const Kind kind = call.kind;
  if ((is_linear(kind) || kind == Kind::disjunctive) && size(0) != size(1)) return "two arrays of one length";
  if (kind == Kind::cumulative && (size(0) != size(1) || size(0) != size(2)))
    return "three arrays of one length";
  if (kind == Kind::cardinality && (size(1) != size(2) || size(1) != size(3)))
    return "two bounds for each value";
  if ((kind == Kind::maximum || kind == Kind::minimum) && size(0) == 0) return "an array that is not empty";
  if (kind == Kind::table && !whole_rows(size(0), size(1)))
    return "variables, and a value for each in every row";
  if (kind == Kind::regular && !whole_rows(size(1), size(2)))
    return "symbols, and a state for each in every row";
  return {};
}

}  // namespace

Call make_call(std::string_view name, std::span<const Value> arguments, std::size_t line, Model& model) {
  const bool half = name.ends_with("_imp");
  const bool marked = half || name.ends_with("_reif");
  const std::string_view stem = marked ? name.substr(0, name.rfind('_')) : name;
  const auto* const signature = std::ranges::find(signatures, stem, &Signature::name);
  if (signature == signatures.end() || (marked && !is_condition(signature->kind)))
    refuse_predicate(name, line);

  std::string parameters(signature->parameters);
  const bool has_truth = marked || (signature->truth_unmarked && arguments.size() != parameters.size());
  if (has_truth) parameters += 'b';
  check_types(name, parameters, arguments, line);

  Call call{.kind = signature->kind, .line = line, .half = half};
  if (has_truth) call.truth = arguments.back().term;
  arguments = arguments.first(signature->parameters.size());
  if (arguments.back().is(Value::Type::set)) call.set = arguments.back().set;
  call.arguments = arrange(signature->shape, arguments, model);
  if (call.kind == Kind::any) call.arguments.resize(2);  // Only bool_clause has negated Booleans.
  if (const std::string_view fault = length_fault(call); !fault.empty())
    throw Error(line, in_quotes(name) + " needs " + std::string(fault));
  return call;
}

}  // namespace horario::flatzinc
