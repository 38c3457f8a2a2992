#include "read/declarations.hpp"

#include <algorithm>
#include <optional>

#include "error.hpp"

namespace horario::flatzinc {
namespace {

// An array that does not list its variables could ask for any amount of memory in one line.
constexpr Int most_unlisted = 1'000'000;

class Declaration {
 public:
  Declaration(Lexer& lexer, ValueReader& values, Model& model)
      : lexer_(lexer), values_(values), model_(model), line_(lexer.next().line) {}

  void read() {
    if (lexer_.accept("array")) read_length();
    variable_ = lexer_.accept("var");
    read_type();
    lexer_.expect(":");
    name_ = lexer_.name();
    if (type_ == Value::Type::real) fail("is a float, and Horario supports only integers and Booleans");
    if (type_ == Value::Type::set && variable_)
      fail("is a set variable, which Horario does not support; minizinc --solver horario replaces them");

    const std::vector<Value> annotations = values_.annotations();
    Value value = lexer_.accept("=") ? read_value() : make_variables();
    for (const Value& annotation : annotations) add_output(annotation, value);
    values_.declare(name_, std::move(value));
  }

 private:
  [[noreturn]] void fail(const std::string& fault) const {
    throw Error(line_, in_quotes(name_) + " " + fault);
  }

  void read_length() {
    lexer_.expect("[");
    const Value indices = values_.value();
    const bool from_one =
        indices.is(Value::Type::set) && indices.set.least == 1 && indices.set.listed.empty();
    if (!from_one) lexer_.fail("an array's indices must be 1..n");
    length_ = indices.set.size();
    lexer_.expect("]");
    lexer_.expect("of");
  }

  void read_type() {
    const bool is_set = lexer_.accept("set");
    if (is_set) lexer_.expect("of");
    if (lexer_.accept("bool")) {
      type_ = Value::Type::boolean;
      domain_ = {.least = 0, .greatest = 1};
    } else if (lexer_.accept("float")) {
      type_ = Value::Type::real;
    } else if (!lexer_.accept("int")) {
      read_domain();
    }
    if (is_set && type_ != Value::Type::real) type_ = Value::Type::set;
  }

  void read_domain() {
    const Token& next = lexer_.next();
    const bool literal =
        next.type == Token::Type::integer || next.type == Token::Type::real || next.text == "{";
    if (!literal && !variable_ && !length_) lexer_.expected("a declaration, 'constraint' or 'solve'");
    if (!literal) lexer_.expected("a type, such as int, bool or 1..9");
    Value domain = values_.value();
    if (domain.type == Value::Type::integer) lexer_.expected("'..'");
    if (domain.type == Value::Type::real) type_ = Value::Type::real;
    domain_ = std::move(domain.set);
  }

  Value read_value() {
    Value value = values_.value();
    const bool suits = length_ ? value.is_array_of(type_) : value.is(type_);
    if (!suits) fail("is given a value of another type");
    if (length_ && static_cast<Int>(value.size()) != *length_)
      fail("should have " + std::to_string(*length_) + " elements, not " + std::to_string(value.size()));
    if (!value.numeric()) return value;
    const Terms terms = length_ ? value.terms : Terms(&value.term, 1);
    if (!variable_ && !std::ranges::all_of(terms, &Term::fixed))
      fail("is a parameter, but is given a variable");
    for (const Term term : terms) confine(term);
    return value;
  }

  /// The declared domain also holds for what the name stands for.
  void confine(Term term) {
    if (!term.fixed())
      model_.variables[term.variable].domain.intersect(domain_);
    else if (!domain_.contains(term.number))
      model_.variables.push_back({name_, line_, false, Domain::of({})});  // This leaves no solution.
  }

  Term make_variable() {
    model_.variables.push_back({name_, line_, type_ == Value::Type::boolean, domain_});
    return {.variable = model_.variables.size() - 1};
  }

  Value make_variables() {
    if (!variable_) fail("is a parameter, so it needs '=' and a value");
    if (!length_) return {.type = type_, .term = make_variable()};
    if (*length_ + std::ssize(model_.variables) > most_unlisted)
      fail("is so long that it must list its variables");
    std::vector<Term> terms(*length_);
    for (Term& term : terms) term = make_variable();
    return {.type = type_, .array = true, .terms = model_.keep(std::move(terms))};
  }

  void add_output(const Value& annotation, const Value& value) {
    if (annotation.name != "output_var" && annotation.name != "output_array") return;
    if (!value.numeric()) fail("is a set, which cannot be output");
    if (value.array != (annotation.name == "output_array"))
      fail("has the wrong annotation: output_array is for arrays, and output_var for the rest");
    const bool boolean = type_ == Value::Type::boolean;
    if (value.array)
      model_.outputs.push_back({name_, boolean, value.terms, read_dimensions(annotation)});
    else
      model_.outputs.push_back({name_, boolean, model_.keep({value.term}), {}});
  }

  std::vector<Domain> read_dimensions(const Value& annotation) const {
    const std::string fault = "needs output_array([RANGE, ...]), with ranges that match its length";
    if (annotation.items.size() != 1 || !annotation.items[0].array) fail(fault);
    std::vector<Domain> dimensions;
    double cells = 1;
    for (const Value& range : annotation.items[0].items) {
      if (!range.is(Value::Type::set) || !range.set.listed.empty()) fail(fault);
      dimensions.push_back(range.set);
      cells *= static_cast<double>(range.set.size());
    }
    if (dimensions.empty() || cells != static_cast<double>(*length_)) fail(fault);
    return dimensions;
  }

  Lexer& lexer_;
  ValueReader& values_;
  Model& model_;
  std::size_t line_;
  std::optional<Int> length_;  ///< Of an array.
  bool variable_ = false;
  Value::Type type_ = Value::Type::integer;
  Domain domain_;
  std::string_view name_;
};

}  // namespace

void read_declaration(Lexer& lexer, ValueReader& values, Model& model) {
  Declaration(lexer, values, model).read();
}

}  // namespace horario::flatzinc
