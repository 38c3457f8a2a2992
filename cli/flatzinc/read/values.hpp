// Reads FlatZinc's expressions: literals, names, arrays and annotations.
#pragma once

#include <unordered_map>

#include "model.hpp"
#include "read/lexer.hpp"

namespace horario::flatzinc {

struct Value {
  enum class Type { integer, boolean, set, real, text, annotation };

  Type type = Type::integer;  ///< Of an array, the type of its elements.
  bool array = false;
  Term term{};                 ///< Of an integer or a Boolean.
  Terms terms{};               ///< Of an array of those.
  Domain set{};                ///< Of a set.
  std::string_view name{};     ///< Of an annotation.
  std::vector<Value> items{};  ///< The elements of any other array, or an annotation's arguments.

  [[nodiscard]] bool numeric() const { return type == Type::integer || type == Type::boolean; }
  [[nodiscard]] std::size_t size() const { return terms.size() + items.size(); }
  [[nodiscard]] bool is(Type wanted) const { return !array && type == wanted; }
  [[nodiscard]] bool is_array_of(Type wanted) const { return array && (type == wanted || size() == 0); }
};

class ValueReader {
 public:
  ValueReader(Lexer& lexer, Model& model) : lexer_(lexer), model_(model) {}

  Value value() { return read({}); }
  /// What follows an opening bracket, up to and including the closing one.
  std::vector<Value> arguments() { return read_arguments({}); }
  /// Each `:: annotation` that comes next.
  std::vector<Value> annotations();
  void declare(std::string_view name, Value value);

 private:
  struct Place {
    int depth = 0;
    bool in_annotation = false;  ///< There a name that was never declared is itself an annotation.
  };

  Value read(Place place);
  std::vector<Value> read_arguments(Place place);
  Value read_number();
  Value read_set(Place place);
  Value read_array(Place place);
  Value read_name(Place place);
  Value read_annotation(std::string_view name, Place place);
  Value read_element(std::string_view name, const Value& array);
  template <class ReadItem>
  void read_list(std::string_view closing, ReadItem read_item);

  Lexer& lexer_;
  Model& model_;
  std::unordered_map<std::string_view, Value> declared_;
};

}  // namespace horario::flatzinc
