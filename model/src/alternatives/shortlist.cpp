#include "alternatives/shortlist.hpp"

namespace horario::detail {

std::size_t Shortlist::reach_of(const Candidate& candidate) const {
  std::size_t least = wanted_;
  for (const Candidate& other : chosen_)
    least = std::min(least, likeness_.distance(candidate.look, other.look));
  return least;
}

void Shortlist::offer(Candidate candidate) {
  if (candidate.moves < chosen_.front().moves) {
    offers_.clear();
    chosen_ = {std::move(candidate)};
  } else if (candidate.moves == chosen_.front().moves) {
    const std::size_t reach = reach_of(candidate);
    if (reach > 0) offers_.push_back({std::move(candidate), reach});
  }
}

std::size_t Shortlist::reach() const {
  std::size_t most = 0;
  for (const Offer& offer : offers_) most = std::max(most, offer.reach);
  return most;
}

void Shortlist::choose() {
  const Candidate next = std::min_element(offers_.begin(), offers_.end(), [](const Offer& a, const Offer& b) {
                           return a.reach != b.reach ? a.reach > b.reach : a.candidate.beats(b.candidate);
                         })->candidate;
  for (Offer& offer : offers_)
    offer.reach = std::min(offer.reach, likeness_.distance(offer.candidate.look, next.look));
  std::erase_if(offers_, [](const Offer& offer) { return offer.reach == 0; });
  const auto beaten = [&](const Candidate& other) { return next.beats(other); };
  chosen_.insert(std::find_if(chosen_.begin(), chosen_.end(), beaten), next);
}

}  // namespace horario::detail
