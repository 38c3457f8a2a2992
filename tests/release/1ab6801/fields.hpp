// Checks on the fields of a struct, which a program may name, fill by position, or bind.
#pragma once

#include <doctest/doctest.h>

#include <cstddef>
#include <type_traits>
#include <vector>

namespace release_1ab6801 {

/// Where a field lies in its struct.
struct Slot {
  std::size_t offset;
  std::size_t size;
  std::size_t alignment;

  friend bool operator==(const Slot&, const Slot&) = default;
};

template <class... Fields>
std::vector<Slot> slots(const void* whole, const Fields&... fields) {
  const auto offset = [whole](const void* field) {
    return static_cast<std::size_t>(static_cast<const char*>(field) - static_cast<const char*>(whole));
  };
  return {Slot{offset(&fields), sizeof(Fields), alignof(Fields)}...};
}

/// Whether they are the first fields of their struct, in order and with only padding between them.
inline bool come_first(const std::vector<Slot>& fields) {
  std::size_t end = 0;
  for (const Slot& field : fields) {
    if (field.offset < end || field.offset >= end + field.alignment) return false;
    end = field.offset + field.size;
  }
  return true;
}

}  // namespace release_1ab6801

/// Declares `probe`, a copy of `value` that can say where the fields of these names lie.
#define PROBE(value, ...)                                                \
  using Probed = std::remove_cvref_t<decltype(value)>;                   \
  struct Probe : Probed {                                                \
    std::vector<Slot> named() const { return slots(this, __VA_ARGS__); } \
  } const probe {                                                        \
    value                                                                \
  }

/// The struct of `value` starts with these fields. More may be appended.
#define CHECK_ORDER(value, ...)       \
  do {                                \
    PROBE(value, __VA_ARGS__);        \
    CHECK(come_first(probe.named())); \
  } while (false)

/// A structured binding of `value` takes just these fields. To append one, give the struct `bound_members`.
#define CHECK_BINDING(value, ...)                       \
  do {                                                  \
    PROBE(value, __VA_ARGS__);                          \
    const Probed& whole = probe;                        \
    const auto& [__VA_ARGS__] = whole;                  \
    CHECK(slots(&whole, __VA_ARGS__) == probe.named()); \
  } while (false)

/// Both of those.
#define CHECK_FIELDS(value, ...)   \
  CHECK_ORDER(value, __VA_ARGS__); \
  CHECK_BINDING(value, __VA_ARGS__)
