// The forward-checking kernel: take one mask out of many domains, and trail what changes.
#pragma once

#include <cstring>
#include <horario/engine/detail/lanes.hpp>
#include <horario/engine/options.hpp>
#include <horario/engine/values.hpp>

namespace horario::engine::detail {

/// One line of one domain got smaller. The old words are saved beside it.
struct Change {
  Var var;
  std::uint32_t word;    ///< Where in the domain the line starts.
  std::uint32_t before;  ///< The domain's size.
  std::uint32_t after;
};

/// What a kernel reads and writes.
struct Memory {
  Word* domains;
  std::uint32_t* sizes;
  Change* trail;
  Word* saved;
  std::size_t top;  ///< Changes on the trail.
  std::uint32_t stride;
};

/// Removes `mask` from each of `vars` but `skip`. Returns the first one left with no value, or no_var.
/// The trail must have room for a change to every line.
template <class Lanes, bool Wide>
inline Var revise(Memory& memory, std::span<const Var> vars, Var skip, const Word* mask) {
  constexpr std::uint32_t line = Lanes::words;
  const Memory m = memory;  // Local copies stay in registers across the stores below.
  const std::uint32_t stride = Wide ? m.stride : line;
  std::size_t top = m.top;
  for (const Var var : vars) {
    if (var == skip) continue;
    for (std::uint32_t word = 0; word < stride; word += line) {
      Word* domain = m.domains + std::size_t{var} * stride + word;
      if (!Lanes::intersects(domain, mask + word)) continue;
      const std::uint32_t before = m.sizes[var];
      const std::uint32_t after = before - Lanes::remove(domain, mask + word, m.saved + top * line);
      m.sizes[var] = after;
      m.trail[top++] = {var, word, before, after};
      if (after == 0) [[unlikely]] {
        memory.top = top;
        return var;
      }
    }
  }
  memory.top = top;
  return no_var;
}

/// The same for domains of one word, where a branch for each would cost more than writing them all.
template <class Lanes>
inline Var revise_words(Memory& memory, std::span<const Var> vars, Var skip, const Word* mask) {
  const Memory m = memory;
  const Word removed = *mask;
  std::size_t top = m.top;
  for (const Var var : vars) {
    const Word old = m.domains[var];
    const Word left = old & ~(var == skip ? 0 : removed);
    const std::uint32_t after = Lanes::count(&left);
    m.saved[top] = old;
    m.trail[top] = {var, 0, m.sizes[var], after};
    m.domains[var] = left;
    m.sizes[var] = after;
    top += left != old ? 1 : 0;
    if (left == 0) [[unlikely]] {
      memory.top = top;
      return var;
    }
  }
  memory.top = top;
  return no_var;
}

template <class Lanes>
inline void measure(const Memory& memory, std::size_t variables) {
  const Word* domain = memory.domains;
  for (std::size_t var = 0; var < variables; ++var) {
    std::uint32_t size = 0;
    for (const Word* end = domain + memory.stride; domain != end; domain += Lanes::words)
      size += Lanes::count(domain);
    memory.sizes[var] = size;
  }
}

/// The routines of one instruction set and one width, chosen once a solve.
struct Kernel {
  Var (*revise)(Memory&, std::span<const Var>, Var skip, const Word* mask);
  void (*measure)(const Memory&, std::size_t variables);  ///< Fills in the sizes.
};

// Each target compiles the same loops under its own instruction set; `flatten` pulls the lanes in.
struct PortableTarget {
  using Narrow = ScalarLanes<1, false>;
  using Line = ScalarLanes<line_words, false>;
  template <auto Routine, class... Arguments>
  [[gnu::flatten]] static auto run(Arguments... arguments) {
    return Routine(arguments...);
  }
};

#if defined(__x86_64__)
struct Avx2Target {
  using Narrow = ScalarLanes<1, true>;
  using Line = Avx2Lanes;
  template <auto Routine, class... Arguments>
  [[gnu::flatten, gnu::target("avx2,popcnt")]] static auto run(Arguments... arguments) {
    return Routine(arguments...);
  }
};

struct Avx512Target {
  using Narrow = ScalarLanes<1, true>;
  using Line = Avx512Lanes;
  template <auto Routine, class... Arguments>
  [[gnu::flatten, HORARIO_AVX512]] static auto run(Arguments... arguments) {
    return Routine(arguments...);
  }
};
#endif

template <class Target, class Lanes, bool Wide>
constexpr Kernel kernel_of() {
  constexpr auto loop = [] {
    if constexpr (Lanes::words == 1)
      return &revise_words<Lanes>;
    else
      return &revise<Lanes, Wide>;
  }();
  return {&Target::template run<loop, Memory&, std::span<const Var>, Var, const Word*>,
          &Target::template run<&measure<Lanes>, const Memory&, std::size_t>};
}

template <class Target>
constexpr Kernel kernel_for(std::uint32_t stride) {
  if (stride == 1) return kernel_of<Target, typename Target::Narrow, false>();
  if (stride == line_words) return kernel_of<Target, typename Target::Line, false>();
  return kernel_of<Target, typename Target::Line, true>();
}

inline Kernel choose_kernel(Isa isa, std::uint32_t stride) {
  expect(supported(isa), "horario: this processor lacks the instruction set asked for");
#if defined(__x86_64__)
  const auto allowed = [isa](Isa wanted) {
    return isa == wanted || (isa == Isa::automatic && supported(wanted));
  };
  if (allowed(Isa::avx512)) return kernel_for<Avx512Target>(stride);
  if (allowed(Isa::avx2)) return kernel_for<Avx2Target>(stride);
#endif
  return kernel_for<PortableTarget>(stride);
}

}  // namespace horario::engine::detail
