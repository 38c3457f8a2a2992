#include "improve/moves.hpp"

namespace horario::detail {
namespace {

using engine::no_value;
constexpr std::size_t most_moves = 3;
// In percent, tuned on the 2020 semesters and a generated campus.
constexpr unsigned chance_to_displace = 60;
constexpr unsigned chance_of_beside = 70;
constexpr unsigned chance_of_vacated = 70;

ValueSet blocks_beside(const Choices& choices, Value value) {
  const int reach = choices.semester().weights.passing + 10;
  ValueSet beside(choices.width());
  for (const Meeting& meeting : choices.block(value))
    beside |=
        choices.index().overlapping({meeting.days, static_cast<Minute>(std::max(0, meeting.start - reach)),
                                     static_cast<Minute>(std::min(minutes_in_day, meeting.end + reach))});
  beside -= ValueSet::from_words(choices.width(), choices.overlap().row(value));
  return beside;
}

}  // namespace

Moves::Moves(const Choices& choices, Landscape& landscape, const Bias& bias)
    : choices_(choices),
      landscape_(landscape),
      bias_(bias),
      stride_(engine::detail::stride_for(choices.width())),
      free_(stride_),
      liked_(stride_),
      values_(landscape.values().begin(), landscape.values().end()),
      best_(values_),
      listed_(values_.size()),
      best_cost_(landscape.cost()) {
  for (Var var = 0; var < choices.classes(); ++var)
    if (landscape.open_to(var).size() > 1) movable_.push_back(var);
  for (Value value = 0; value < choices.width(); ++value) beside_.push_back(blocks_beside(choices, value));
  moves_.reserve(values_.size());
  changed_.reserve(values_.size());
}

/// A random block of `among`, from `preferred` if they have any in common.
Value Moves::pick(const Word* among, const Word* preferred, Random& random) {
  using namespace engine::detail;
  if (preferred != nullptr && intersects(among, preferred, stride_)) {
    for (std::uint32_t w = 0; w < stride_; ++w) liked_[w] = among[w] & preferred[w];
    among = liked_.data();
  }
  const std::uint32_t count = count_bits(among, stride_);
  if (count == 0) return no_value;
  std::uint32_t skip = random.below(count);
  std::uint32_t w = 0;
  for (; skip >= count_bits(among[w]); ++w) skip -= count_bits(among[w]);
  Word rest = among[w];
  for (; skip != 0; --skip) rest &= rest - 1;
  return w * word_bits + lowest_bit(rest);
}

/// The open blocks that overlap no rival, other than the one that the class has.
const Word* Moves::free_for(Var var) {
  Word* const free = free_.data();
  std::copy_n(landscape_.open_to(var).words().data(), stride_, free);
  for (const Var rival : landscape_.rivals(var)) {
    if (values_[rival] == no_value) continue;
    const Word* taken = choices_.overlap().row(values_[rival]).data();
    for (std::size_t w = 0, words = stride_; w < words; ++w) free[w] &= ~taken[w];
  }
  engine::detail::clear_bit(free, landscape_.values()[var]);
  return free;
}

/// Most good moves put a class right before or after another of the same people.
const Word* Moves::beside_companion(Var var, Random& random) const {
  const std::span<const Var> companions = landscape_.companions(var);
  if (companions.empty() || random.below(100) >= chance_of_beside) return nullptr;
  const Value value = values_[companions[random.below(companions.size())]];
  return value == no_value ? nullptr : beside_[value].words().data();
}

bool Moves::propose(Random& random) {
  const Var var = movable_[random.below(movable_.size())];
  const Value old = values_[var];
  const bool displace = random.below(100) < chance_to_displace;
  const Value value = pick(displace ? landscape_.open_to(var).words().data() : free_for(var),
                           beside_companion(var, random), random);
  if (value == no_value || value == old) return false;
  moves_.push_back({var, value});
  values_[var] = value;
  if (!displace) return true;

  const Word* overlapping = choices_.overlap().row(value).data();
  for (const Var rival : landscape_.rivals(var)) {
    if (!engine::detail::test_bit(overlapping, values_[rival])) continue;
    if (moves_.size() == most_moves) return false;
    moves_.push_back({rival, no_value});
    values_[rival] = no_value;
  }
  // Even with no rival in the way, changing places with a companion keeps the shape of their weeks.
  if (moves_.size() == 1)
    for (const Var other : landscape_.companions(var))
      if (engine::detail::test_bit(overlapping, values_[other]) && random.below(2) == 0) {
        moves_.push_back({other, no_value});
        values_[other] = no_value;
        break;
      }
  for (Move& move : std::span(moves_).subspan(1)) {
    const Word* preferred = random.below(100) < chance_of_vacated ? choices_.overlap().row(old).data()
                                                                  : beside_companion(move.var, random);
    const Word* free = free_for(move.var);
    const bool swap = engine::detail::test_bit(free, old) && random.below(100) < chance_of_vacated;
    values_[move.var] = move.value = swap ? old : pick(free, preferred, random);
    if (move.value == no_value) return false;
  }
  return true;
}

/// Brings along the classes that hard house rules tie to those that move, as neither could go alone.
bool Moves::follow(Random& random) {
  if (landscape_.rules().empty()) return true;
  for (std::size_t i = 0; i < moves_.size(); ++i) {
    const Block& moved = choices_.block(moves_[i].value);
    for (const RuleBook::Tie& tie : landscape_.rules().ties(moves_[i].var)) {
      const auto suits = [&](Value value) {
        const Block& other = choices_.block(value);
        return tie.leads ? keep_rule(*tie.rule, moved, other) : keep_rule(*tie.rule, other, moved);
      };
      if (suits(values_[tie.other])) continue;
      if (std::any_of(moves_.begin(), moves_.end(), [&](const Move& move) { return move.var == tie.other; }))
        return false;
      engine::detail::for_each_bit(free_for(tie.other), stride_, [&](Value value) {
        if (!suits(value)) engine::detail::clear_bit(free_.data(), value);
      });
      const Value value = pick(free_.data(), beside_companion(tie.other, random), random);
      if (value == no_value) return false;
      moves_.push_back({tie.other, values_[tie.other] = value});
    }
  }
  return true;
}

void Moves::seat(const RoomBook& book, const Plan& plan) {
  seating_.emplace(book, plan);
  best_rooms_ = plan.rooms;
  for (Var var = 0; var < plan.rooms.size(); ++var)
    room_cost_ += book.cost(var, plan.values[var], plan.rooms[var]);
  best_cost_ += room_cost_;
}

bool Moves::find_rooms() {
  if (!seating_) return true;
  for (const Move& move : moves_) seating_->lift(move.var);
  for (std::size_t i = 0; i < moves_.size(); ++i)
    if (!seating_->settle(i, moves_[i].value)) return false;
  return true;
}

void Moves::step(Random& random, double allowance) {
  ++steps_;
  moves_.clear();
  if (propose(random) && follow(random) && find_rooms()) {
    double bias = seating_ ? seating_->change() : 0;
    if (bias_)
      for (const Move& move : moves_)
        bias += bias_(move.var, move.value) - bias_(move.var, landscape_.values()[move.var]);
    const double before = landscape_.cost();
    if (landscape_.apply(moves_, allowance - bias)) return keep(landscape_.cost() - before + bias);
  }
  if (seating_) seating_->undo();
  for (const Move& move : moves_) values_[move.var] = landscape_.values()[move.var];
}

void Moves::keep(double change) {
  if (seating_) {
    room_cost_ += seating_->change();
    seating_->commit();
  }
  for (const Move& move : moves_) {
    if (!listed_[move.var]) changed_.push_back(move.var);
    listed_[move.var] = true;
  }
  change_ += change;
  if (change_ > best_change_ - 1e-6) return;
  best_change_ = change_;
  best_cost_ = landscape_.cost() + room_cost_;
  for (const Var var : changed_) {
    best_[var] = values_[var];
    if (seating_) best_rooms_[var] = seating_->plan().rooms[var];
    listed_[var] = false;
  }
  changed_.clear();
}

}  // namespace horario::detail
