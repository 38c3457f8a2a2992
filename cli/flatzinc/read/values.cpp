#include "read/values.hpp"

#include "error.hpp"

namespace horario::flatzinc {
namespace {

// The reader calls itself for each bracket, so this keeps it within the stack.
constexpr int deepest = 200;

}  // namespace

std::vector<Value> ValueReader::annotations() {
  std::vector<Value> found;
  while (lexer_.accept("::")) {
    // MiniZinc names a constraint with a bare string.
    if (lexer_.next().type == Token::Type::text)
      lexer_.take();
    else
      found.push_back(read_annotation(lexer_.name(), {}));
  }
  return found;
}

void ValueReader::declare(std::string_view name, Value value) {
  if (!declared_.emplace(name, std::move(value)).second) lexer_.fail(in_quotes(name) + " is declared twice");
}

template <class ReadItem>
void ValueReader::read_list(std::string_view closing, ReadItem read_item) {
  while (!lexer_.accept(closing)) {
    read_item();
    if (!lexer_.accept(",") && lexer_.next().text != closing) lexer_.expected("',' or " + in_quotes(closing));
  }
}

Value ValueReader::read(Place place) {
  if (++place.depth > deepest)
    lexer_.fail("brackets are nested more than " + std::to_string(deepest) + " deep");
  const Token::Type type = lexer_.next().type;
  if (type == Token::Type::integer || type == Token::Type::real) return read_number();
  if (type == Token::Type::word) return read_name(place);
  if (lexer_.accept("[")) return read_array(place);
  if (lexer_.accept("{")) return read_set(place);
  if (type != Token::Type::text) lexer_.expected("a value");
  lexer_.take();
  return {.type = Value::Type::text};
}

std::vector<Value> ValueReader::read_arguments(Place place) {
  std::vector<Value> found;
  read_list(")", [&] { found.push_back(read(place)); });
  return found;
}

/// A number, or a range of them.
Value ValueReader::read_number() {
  const Token first = lexer_.take();
  Token last = first;
  const bool range = lexer_.accept("..");
  if (range && lexer_.next().type != first.type) lexer_.expected("the end of the range");
  if (range) last = lexer_.take();
  if (first.type == Token::Type::real) return {.type = Value::Type::real};
  // A range may reach further, as long as some of it is within reach.
  if (first.number > largest) lexer_.fail(in_quotes(first.text) + " is too large: the limit is 2^60");
  if (last.number < -largest) lexer_.fail(in_quotes(last.text) + " is too small: the limit is -2^60");
  if (!range) return {.term = {.number = first.number}};
  return {.type = Value::Type::set, .set = {.least = first.number, .greatest = last.number}};
}

Value ValueReader::read_set(Place place) {
  std::vector<Int> members;
  bool real = false;
  read_list("}", [&] {
    const Value member = read(place);
    if (member.is(Value::Type::real))
      real = true;
    else if (!member.is(Value::Type::integer) || !member.term.fixed())
      lexer_.fail("a set may hold only numbers");
    members.push_back(member.term.number);
  });
  if (real) return {.type = Value::Type::real};
  return {.type = Value::Type::set, .set = Domain::of(std::move(members))};
}

Value ValueReader::read_array(Place place) {
  Value array{.array = true};
  std::vector<Term> terms;
  read_list("]", [&] {
    Value element = read(place);
    if (terms.empty() && array.items.empty()) array.type = element.type;
    if (!place.in_annotation && !element.is(array.type))
      lexer_.fail("the elements of an array must be of one type, and no arrays");
    if (element.numeric() && !element.array)
      terms.push_back(element.term);
    else
      array.items.push_back(std::move(element));
  });
  array.terms = model_.keep(std::move(terms));
  return array;
}

Value ValueReader::read_name(Place place) {
  const std::string_view name = lexer_.name();
  if (name == "true") return {.type = Value::Type::boolean, .term = {.number = 1}};
  if (name == "false") return {.type = Value::Type::boolean, .term = {.number = 0}};
  const auto found = declared_.find(name);
  if (found == declared_.end() || lexer_.next().text == "(") {
    if (!place.in_annotation) lexer_.fail(in_quotes(name) + " is not declared above");
    return read_annotation(name, place);
  }
  if (lexer_.accept("[")) return read_element(name, found->second);
  return found->second;
}

Value ValueReader::read_annotation(std::string_view name, Place place) {
  Value annotation{.type = Value::Type::annotation, .name = name};
  place.in_annotation = true;
  if (lexer_.accept("(")) annotation.items = read_arguments(place);
  return annotation;
}

/// Older FlatZinc may name an element, as in x[3].
Value ValueReader::read_element(std::string_view name, const Value& array) {
  if (!array.array) lexer_.fail(in_quotes(name) + " is not an array");
  if (lexer_.next().type != Token::Type::integer) lexer_.expected("an index");
  const Token index = lexer_.take();
  if (index.number < 1 || index.number > static_cast<Int>(array.size()))
    lexer_.fail(in_quotes(name) + " has no element " + in_quotes(index.text));
  lexer_.expect("]");
  if (!array.numeric()) return array.items[index.number - 1];
  return {.type = array.type, .term = array.terms[index.number - 1]};
}

}  // namespace horario::flatzinc
