// The variables spell a word that an automaton accepts. The automaton is unrolled into a layer of edges for
// each (Pesant, 2004), and a further variable picks the edge of each layer. Clauses on those keep it domain
// consistent, and the search learns about the states as well.
#pragma once

#include <horario/engine/automaton.hpp>
#include <horario/engine/detail/constraints/function.hpp>

namespace horario::engine::detail {

class Regular {
 public:
  Regular(Blueprint& blueprint, const Automaton& automaton) : blueprint_(blueprint), automaton_(automaton) {
    states_.push_back(automaton.start);
    for (const Transition& transition : automaton.transitions)
      states_.insert(states_.end(), {transition.from, transition.to});
    std::sort(states_.begin(), states_.end());
    states_.erase(std::unique(states_.begin(), states_.end()), states_.end());
    list_edges();
  }

  void post(std::span<const Integer> word) {
    const std::vector<Layer> layers = unroll(word);
    if (layers.empty() ? !accepts(automaton_.start) : layers.front().empty()) return contradict(blueprint_);
    Integer last;
    std::vector<Preimage> arrivals;
    for (std::size_t at = 0; at < word.size(); ++at) {
      const Integer edge =
          add_integer(blueprint_, 0, static_cast<Int>(layers[at].size()) - 1, Kept::by_values);
      post_symbols(layers[at], edge, word[at]);
      // Every state that is left has edges both in and out, so the two lists match.
      const std::vector<Preimage> departures = group(layers[at], edge, &Edge::from);
      for (std::size_t state = 0; state < arrivals.size(); ++state)
        for (const bool in : {true, false})
          Clause(blueprint_)
              .add(last, arrivals[state].places, in)
              .add(edge, departures[state].places, !in)
              .post();
      arrivals = group(layers[at], edge, &Edge::to);
      last = edge;
    }
  }

 private:
  /// All the transitions from one state to another. States are places in `states_`.
  struct Edge {
    Int from;
    Int to;
    Int label;  ///< Its symbols, as a place in `labels_`.
  };
  using Layer = std::vector<Edge>;

  [[nodiscard]] Int place_of(Int state) const {
    return std::lower_bound(states_.begin(), states_.end(), state) - states_.begin();
  }
  [[nodiscard]] bool accepts(Int state) const {
    return std::find(automaton_.accepting.begin(), automaton_.accepting.end(), state) !=
           automaton_.accepting.end();
  }
  [[nodiscard]] const std::vector<Int>& symbols(Int label) const {
    return labels_[static_cast<std::size_t>(label)];
  }

  void list_edges() {
    const auto count = static_cast<Int>(states_.size());
    std::vector<Image> moves;
    for (const auto& [from, symbol, to] : automaton_.transitions)
      moves.emplace_back(place_of(from) * count + place_of(to), checked(symbol));
    std::sort(moves.begin(), moves.end());
    for (std::size_t at = 0; at < moves.size();) {
      const Int pair = moves[at].first;
      std::vector<Int> label;
      for (; at < moves.size() && moves[at].first == pair; ++at) label.push_back(moves[at].second);
      const auto known = std::find(labels_.begin(), labels_.end(), label);
      edges_.push_back({pair / count, pair % count, known - labels_.begin()});
      if (known == labels_.end()) labels_.push_back(std::move(label));
    }
  }

  /// For each variable, the edges that lie on some accepted word.
  [[nodiscard]] std::vector<Layer> unroll(std::span<const Integer> word) const {
    std::vector<Layer> layers(word.size());
    Vector<std::uint8_t> live(states_.size());
    live[place_of(automaton_.start)] = 1;
    for (std::size_t at = 0; at < word.size(); ++at) {
      for (const Edge& edge : edges_)
        if (live[edge.from] != 0 && can_read(word[at], edge)) layers[at].push_back(edge);
      live.assign(states_.size(), 0);
      for (const Edge& edge : layers[at]) live[edge.to] = 1;
    }
    for (std::size_t state = 0; state < states_.size(); ++state)
      live[state] = accepts(states_[state]) ? 1 : 0;
    for (std::size_t at = word.size(); at-- != 0;) {
      for (const Edge& edge : std::exchange(layers[at], {}))
        if (live[edge.to] != 0) layers[at].push_back(edge);
      live.assign(states_.size(), 0);
      for (const Edge& edge : layers[at]) live[edge.from] = 1;
    }
    return layers;
  }

  [[nodiscard]] bool can_read(const Integer& x, const Edge& edge) const {
    for (const Int symbol : symbols(edge.label))
      if (has_value(blueprint_, x, symbol)) return true;
    return false;
  }

  static std::vector<Preimage> group(const Layer& layer, const Integer& edge, Int Edge::*by) {
    std::vector<Image> images;
    for (const Edge& one : layer) images.emplace_back(one.*by, static_cast<Int>(images.size()));
    return preimages(edge, std::move(images));
  }

  /// An edge needs one of its symbols, and a symbol one of its edges.
  void post_symbols(const Layer& layer, const Integer& edge, const Integer& x) {
    for (const auto& [label, places] : group(layer, edge, &Edge::label))
      Clause(blueprint_).add(edge, places, false).add_in(x, ranges_of(symbols(label))).post();
    std::vector<Image> readers;
    for (std::size_t at = 0; at < layer.size(); ++at)
      for (const Int symbol : symbols(layer[at].label)) readers.emplace_back(symbol, static_cast<Int>(at));
    std::vector<Int> alphabet;
    for (const auto& [symbol, places] : preimages(edge, std::move(readers))) {
      Clause(blueprint_).add_outside(x, {symbol, symbol}).add(edge, places, true).post();
      alphabet.push_back(symbol);
    }
    require_in(blueprint_, always, x, ranges_of(std::move(alphabet)));
  }

  Blueprint& blueprint_;
  const Automaton& automaton_;
  std::vector<Int> states_;
  std::vector<std::vector<Int>> labels_;
  std::vector<Edge> edges_;
};

inline bool is_deterministic(const Automaton& automaton) {
  std::vector<std::pair<Int, Int>> moves;
  for (const Transition& transition : automaton.transitions)
    moves.emplace_back(transition.from, transition.symbol);
  std::sort(moves.begin(), moves.end());
  return std::adjacent_find(moves.begin(), moves.end()) == moves.end();
}

}  // namespace horario::engine::detail
