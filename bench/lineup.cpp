#include "lineup.hpp"

#include <algorithm>

namespace horario::bench {
namespace {

std::vector<std::string_view> contenders(Kind kind) {
  switch (kind) {
    case Kind::loose:
      return {"gecode-easy", "cadical-easy", "cp-sat-local", "highs-easy", "cbc-easy"};
    case Kind::tight:
      return {"cp-sat-local", "highs-easy", "gecode-hard", "cadical-hard", "cbc-easy"};
    case Kind::overfull:
      return {"highs-hard", "cp-sat-linear", "gecode-hard", "cadical-hard"};
    case Kind::csp:
    case Kind::latin_square:
      return {"cadical-hard", "cadical-easy", "cp-sat-hard"};
    case Kind::graph:
      return {"gecode-hard", "cadical-hard", "cp-sat-hard"};
    case Kind::times:
      return {"gecode-easy", "cp-sat-local", "highs-hard", "cadical-hard", "gecode-hard", "cp-sat-hard"};
    case Kind::few_rules:
      return {"cp-sat-linear", "cp-sat-easy", "cp-sat-hard", "cp-sat-local"};
    case Kind::many_rules:
      return {"cp-sat-local", "cp-sat-easy", "cp-sat-hard", "cp-sat-linear"};
    case Kind::classic:
      return {"gecode-hard"};
    case Kind::competition:
      break;
  }
  return {};
}

bool has_no_model(const Peer& peer, Kind kind) {
  if (!peer.missing.empty()) return false;
  return kind == Kind::competition || (kind == Kind::csp && !peer.on_csp) ||
         ((kind == Kind::few_rules || kind == Kind::many_rules) && !peer.on_program);
}

}  // namespace

std::vector<Peer> lineup(Kind kind, std::vector<Peer> all, bool everyone) {
  if (kind == Kind::classic) everyone = false;  // No other setting has a model of these.
  const std::vector<std::string_view> names = contenders(kind);
  const auto rank = [&](const Peer& peer) { return std::ranges::find(names, peer.name) - names.begin(); };
  std::erase_if(all, [&](const Peer& peer) {
    return !everyone && rank(peer) == std::ssize(names) && !has_no_model(peer, kind);
  });
  std::ranges::stable_sort(all, {}, rank);
  return all;
}

}  // namespace horario::bench
