// Keeps `auto [kind, message, sections] = violation` compiling when a member is appended to a public struct.
#pragma once

#include <tuple>
#include <type_traits>
#include <utility>

namespace horario::detail {

/// Its `bound_members` point to those that a structured binding takes.
template <class Struct>
concept Bound = std::is_same_v<Struct, std::remove_cv_t<Struct>> && requires {
  Struct::bound_members;
};

template <std::size_t position, class Struct>
requires Bound<std::remove_cvref_t<Struct>>
constexpr auto&& get(Struct&& whole) {
  return std::forward<Struct>(whole).*std::get<position>(std::remove_cvref_t<Struct>::bound_members);
}

}  // namespace horario::detail

namespace horario {
using detail::get;
namespace competition {
using detail::get;
}
}  // namespace horario

template <horario::detail::Bound Struct>
struct std::tuple_size<Struct> : std::tuple_size<decltype(Struct::bound_members)> {};

template <std::size_t position, horario::detail::Bound Struct>
struct std::tuple_element<position, Struct>
    : std::remove_reference<decltype(horario::get<position>(std::declval<Struct>()))> {};
