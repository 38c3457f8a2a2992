#include "check/load_prices.hpp"

#include <algorithm>

namespace horario::detail {
namespace {

constexpr std::size_t no_meeting = ~std::size_t{0};

/// The meetings of one day, with their prices.
struct Market {
  int day;
  std::vector<DayMeeting> meetings;
  std::vector<double> prices;
  std::vector<double> drift;  ///< Demand less supply, smoothed over the rounds.
  std::vector<bool> bought;
};

/// A choice of meetings, by its last one.
struct Purchase {
  double profit = no_load;
  std::size_t last = no_meeting;
};

/// The recurrence of bound_day, with a price for each meeting in place of their count.
double buy(Market& market, const CohortTimes& cohort, std::vector<Purchase>& work) {
  const bool in_a_row = cohort.rule.kind == Rule::Kind::max_hours_in_a_row;
  const std::vector<DayMeeting>& day = market.meetings;
  work.assign(2 * day.size() + 1, {});
  const std::span ending = std::span(work).first(day.size());  // With each meeting; `last` is the one before.
  const std::span best = std::span(work).subspan(day.size());  // Of the meetings before each.
  for (std::size_t i = 0; i < day.size(); ++i) {
    const DayMeeting& meeting = day[i];
    Purchase from = best[meeting.earlier];
    if (in_a_row) from.profit -= cohort.rule.amount;
    if (from.profit <= -cohort.rule.amount) from = {-1.0 * cohort.rule.amount, no_meeting};
    for (std::size_t j = meeting.earlier; in_a_row && j > 0; --j) {
      const int gap = meeting.start - day[j - 1].end;
      if (gap > cohort.passing) break;
      if (ending[j - 1].profit + gap > from.profit) from = {ending[j - 1].profit + gap, j - 1};
    }
    ending[i] = {from.profit + meeting.end - meeting.start - market.prices[i], from.last};
    best[i + 1] = ending[i].profit > best[i].profit ? Purchase{ending[i].profit, i} : best[i];
  }
  market.bought.assign(day.size(), false);
  for (std::size_t i = best.back().last; i != no_meeting; i = ending[i].last) market.bought[i] = true;
  return best.back().profit;
}

/// One step against the subgradient, as long as would lower the bound by `fall` if it were linear.
void move_prices(std::vector<Market>& markets, const std::vector<bool>& sold, double fall) {
  constexpr double memory = 0.7;
  double norm = 0;
  for (Market& market : markets) {
    for (std::size_t i = 0; i < market.meetings.size(); ++i) {
      if (market.meetings[i].taken) continue;
      double& drift = market.drift[i];
      drift = memory * drift + (market.bought[i] ? 1 : 0) - (sold[market.meetings[i].time] ? 1 : 0);
      if (drift > 0 || market.prices[i] > 0) norm += drift * drift;
    }
  }
  const double step = fall / std::max(norm, 1.0);
  for (Market& market : markets)
    for (std::size_t i = 0; i < market.meetings.size(); ++i)
      market.prices[i] = std::max(0.0, market.prices[i] + step * market.drift[i]);
}

}  // namespace

LoadBound LoadPrices::tighten(const CohortTimes& cohort, const PartialChoice& choice, int enough) {
  // The prices of the node above are a good start, so fewer rounds do.
  const int rounds = prices_.empty() ? 60 : 15;
  prices_.resize(cohort.times.size() * days_in_week, 1);
  const auto kept = [&](const Market& market, const DayMeeting& meeting) -> double& {
    return prices_[meeting.time * days_in_week + market.day];
  };
  // The margin is for rounding errors.
  const auto whole = [&](double bound) { return static_cast<int>(bound + 1e-3) / cohort.unit * cohort.unit; };
  std::vector<Market> markets;
  for (int day = 0; day < days_in_week; ++day) {
    if (!has_day(choice.days, day)) continue;
    Market& market = markets.emplace_back(Market{day, cohort.left_on(choice, day), {}, {}, {}});
    for (const DayMeeting& meeting : market.meetings)
      market.prices.push_back(meeting.taken ? 0 : kept(market, meeting) * (meeting.end - meeting.start));
    market.drift.resize(market.meetings.size());
  }

  const std::vector<Id> open = cohort.open_on(choice, choice.days);
  std::vector<double> demand(cohort.times.size());  // Later rounds count for more.
  std::vector<Purchase> work;
  double least = -no_load;
  double pace = 1.5;
  for (int round = 0; round < rounds; ++round) {
    double bound = 0;
    std::vector<double> takings(cohort.times.size());
    for (Market& market : markets) {
      bound += buy(market, cohort, work);
      for (std::size_t i = 0; i < market.meetings.size(); ++i) {
        takings[market.meetings[i].time] += market.prices[i];
        if (market.bought[i]) demand[market.meetings[i].time] += round + 1;
      }
    }
    std::vector<Id> dearest = open;
    CourseMatching(choice.matching).add_heaviest(cohort.times, dearest, takings);
    std::vector<bool> sold(cohort.times.size());
    for (const Id id : dearest) {
      sold[id] = true;
      bound += takings[id];
    }
    if (bound >= least) pace *= 0.95;
    least = std::min(least, bound);
    if (whole(least) <= enough) return {};
    move_prices(markets, sold, pace * (bound - enough));
  }
  for (const Market& market : markets)
    for (std::size_t i = 0; const DayMeeting& meeting : market.meetings)
      kept(market, meeting) = market.prices[i++] / std::max(1, meeting.end - meeting.start);
  return {whole(least),
          *std::max_element(open.begin(), open.end(), [&](Id a, Id b) { return demand[a] < demand[b]; })};
}

}  // namespace horario::detail
