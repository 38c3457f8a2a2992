#include "read/parser.hpp"

#include "error.hpp"
#include "read/declarations.hpp"
#include "read/predicates.hpp"

namespace horario::flatzinc {
namespace {

/// A predicate is judged where it is called, so its declaration tells nothing.
void skip_predicate(Lexer& lexer) {
  lexer.name();
  lexer.expect("(");
  while (!lexer.accept(")")) {
    if (lexer.next().type == Token::Type::end || lexer.next().text == ";") lexer.expected("')'");
    lexer.take();
  }
}

void read_constraint(Lexer& lexer, ValueReader& values, Model& model) {
  const std::size_t line = lexer.next().line;
  const std::string_view name = lexer.name();
  lexer.expect("(");
  Call call = make_call(name, values.arguments(), line, model);
  for (const Value& annotation : values.annotations())
    if (annotation.name == "domain" || annotation.name == "domain_propagation") call.by_values = true;
  model.calls.push_back(std::move(call));
}

/// Takes in one annotation of the solve item, and those within it.
void add_search(const Value& annotation, Model& model) {
  const std::string_view name = annotation.name;
  const std::vector<Value>& items = annotation.items;
  const auto lists_terms = [&](std::size_t i) { return items[i].array && items[i].items.empty(); };
  const auto require = [&](bool well_formed, const std::string& wanted) {
    if (!well_formed) throw Error(model.solve_line, in_quotes(name) + " takes " + wanted);
  };
  if (name == "seq_search" || name == "warm_start_array") {
    require(items.size() == 1 && items[0].is_array_of(Value::Type::annotation), "an array of annotations");
    for (const Value& part : items[0].items) add_search(part, model);
  } else if (name == "int_search" || name == "bool_search") {
    require(items.size() >= 3 && lists_terms(0), "an array of declared variables, a selection and a choice");
    model.phases.push_back({items[0].terms, items[1].name, items[2].name});
  } else if (name == "warm_start") {
    require(items.size() == 2 && lists_terms(0) && lists_terms(1), "an array of variables and one of values");
    model.hints.push_back({items[0].terms, items[1].terms});
  } else {
    model.ignored.push_back(name);
  }
}

void read_solve(Lexer& lexer, ValueReader& values, Model& model) {
  model.solve_line = lexer.take().line;
  for (const Value& annotation : values.annotations()) add_search(annotation, model);
  if (lexer.accept("satisfy")) return;
  if (lexer.accept("minimize"))
    model.goal = Goal::minimise;
  else if (lexer.accept("maximize"))
    model.goal = Goal::maximise;
  else
    lexer.expected("'satisfy', 'minimize' or 'maximize'");
  const Value objective = values.value();
  if (objective.array || !objective.numeric()) lexer.fail("the objective must be an integer");
  model.objective = objective.term;
}

}  // namespace

Model parse(std::string_view text, const Deadline& deadline) {
  Model model;
  Lexer lexer(text);
  ValueReader values(lexer, model);
  while (lexer.next().text != "solve") {
    deadline.check();
    if (lexer.accept("constraint"))
      read_constraint(lexer, values, model);
    else if (lexer.accept("predicate"))
      skip_predicate(lexer);
    else
      read_declaration(lexer, values, model);
    lexer.expect(";");
  }
  read_solve(lexer, values, model);
  lexer.expect(";");
  if (lexer.next().type != Token::Type::end) lexer.expected("nothing after the solve item");
  return model;
}

}  // namespace horario::flatzinc
