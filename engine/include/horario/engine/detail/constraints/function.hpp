// One variable as a function of another, in clauses. They keep both domain consistent, or a variable that is
// kept by its bounds as nearly so as it can be.
#pragma once

#include <horario/engine/detail/posting/clause.hpp>

namespace horario::engine::detail {

/// The value of a function, and then its argument.
using Image = std::pair<Int, Int>;

/// The values of a variable that have one image, as it stores them.
struct Preimage {
  Int image;
  ValueSet places;
};

/// In the order of their images. `x` must be kept by its values, and have each argument.
inline std::vector<Preimage> preimages(const Integer& x, std::vector<Image> images) {
  std::sort(images.begin(), images.end());
  std::vector<Preimage> all;
  for (const auto& [image, argument] : images) {
    if (all.empty() || all.back().image != image) all.push_back({image, ValueSet(x.words * word_bits)});
    all.back().places.insert(static_cast<Value>(argument - x.offset));
  }
  return all;
}

/// `x` is one of the arguments, and `y` its image.
inline void post_function(Blueprint& blueprint, const Integer& x, std::vector<Image> images,
                          const Integer& y) {
  const std::vector<Preimage> all = preimages(x, std::move(images));
  ValueSet rest(x.words * word_bits);
  std::vector<Int> range;
  for (const Preimage& preimage : all) {
    rest |= preimage.places;
    range.push_back(preimage.image);
  }
  Clause(blueprint).add(x, rest, true).post();
  if (all.empty()) return;
  require_in(blueprint, always, y, y.by_bounds() ? Ranges{{range.front(), range.back()}} : ranges_of(range));
  for (std::size_t at = 0; at < all.size(); ++at) {
    const auto& [image, places] = all[at];
    if (!y.by_bounds()) {
      Clause(blueprint).add_outside(y, {image, image}).add(x, places, true).post();
      Clause(blueprint).add_inside(y, {image, image}).add(x, places, false).post();
    } else if (at + 1 < all.size()) {
      // What is left are the arguments of the greater images.
      rest -= places;
      Clause(blueprint).add_inside(y, {below_all, image}).add(x, rest, true).post();
      Clause(blueprint).add_inside(y, {all[at + 1].image, above_all}).add(x, rest, false).post();
    }
  }
}

/// The same, with a new variable for the image unless one is given. There must be an argument.
inline Integer define_function(Blueprint& blueprint, const Integer& x, std::vector<Image> images,
                               std::optional<Integer> y) {
  const auto [low, high] = std::minmax_element(images.begin(), images.end());
  if (!y) y = add_integer(blueprint, low->first, high->first, Kept::automatic);
  post_function(blueprint, x, std::move(images), *y);
  return *y;
}

/// Beyond this many arguments the clauses would take too much memory.
inline constexpr Int most_arguments = 4096;

inline bool suits_function(const Blueprint& blueprint, const Integer& x) {
  return !x.by_bounds() && size_of(blueprint, x) <= most_arguments && x.words <= most_arguments / 32;
}

}  // namespace horario::engine::detail
