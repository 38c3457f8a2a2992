// Several variables take the values of one of the rows listed.
#pragma once

#include <horario/engine/detail/lists.hpp>
#include <horario/engine/propagator.hpp>

namespace horario::engine::detail {

class Table final : public Propagator {
 public:
  Table(std::span<const Var> vars, std::vector<std::vector<Value>> rows, Value width)
      : vars_(vars.begin(), vars.end()), rows_(std::move(rows)), width_(width) {
    for (const std::vector<Value>& row : rows_) {
      expect(row.size() == vars_.size(), "horario: a row needs one value for each variable");
      for (const Value value : row) expect(value < width, "horario: a value must be less than the width");
    }
    rows_with_ = Lists<std::uint32_t>(vars_.size() * width, [this](auto add) {
      for (std::uint32_t row = 0; row < rows_.size(); ++row)
        for (std::size_t column = 0; column < vars_.size(); ++column)
          add(column * width_ + rows_[row][column], row);
    });
  }

  /// Removes each value that is in no row still open.
  [[nodiscard]] bool propagate(Domains& domains, Var /*changed*/) const override {
    const auto open = [&](std::uint32_t row) {
      return std::equal(vars_.begin(), vars_.end(), rows_[row].begin(),
                        [&](Var var, Value value) { return domains.contains(var, value); });
    };
    bool alive = true;
    for (std::size_t column = 0; alive && column < vars_.size(); ++column)
      domains.for_each(vars_[column], [&](Value value) {
        const std::span<const std::uint32_t> rows = rows_with_[column * width_ + value];
        if (alive && std::none_of(rows.begin(), rows.end(), open))
          alive = domains.remove(vars_[column], value);
      });
    return alive;
  }

 private:
  std::vector<Var> vars_;
  std::vector<std::vector<Value>> rows_;
  Value width_;
  Lists<std::uint32_t> rows_with_;  ///< For each column and value.
};

}  // namespace horario::engine::detail
