// The engine's words, and the few containers and bit operations that the model borrows from inside it.
#pragma once

#include <horario/engine/detail/lists.hpp>
#include <horario/engine/detail/random.hpp>
#include <horario/engine/options.hpp>
#include <horario/engine/values.hpp>

namespace horario::detail {

using engine::no_value;
using engine::no_var;
using engine::Status;
using engine::Value;
using engine::ValueSet;
using engine::Var;

using engine::detail::bit;
using engine::detail::Buffer;
using engine::detail::count_bits;
using engine::detail::for_each_bit;
using engine::detail::Lists;
using engine::detail::lowest_bit;
using engine::detail::Random;
using engine::detail::set_bit;
using engine::detail::test_bit;
using engine::detail::Word;
using engine::detail::words_for;

template <class Item>
void sort_unique(std::vector<Item>& items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

template <class Item>
Lists<Item> as_lists(const std::vector<std::vector<Item>>& lists) {
  return {lists.size(), [&](auto add) {
            for (std::size_t list = 0; list < lists.size(); ++list)
              for (const Item& item : lists[list]) add(list, item);
          }};
}

/// Not std::shuffle, whose result differs between standard libraries.
template <class Item>
void shuffle(std::span<Item> items, Random& random) {
  for (std::size_t left = items.size(); left > 1; --left)
    std::swap(items[left - 1], items[random.below(left)]);
}

}  // namespace horario::detail
