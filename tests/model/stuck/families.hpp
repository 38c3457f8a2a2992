// Semesters that are impossible by one section, for a reason that a count shows and a search does not.
#pragma once

#include "model/stuck/draft.hpp"
#include "support/dice.hpp"

namespace horario::testing::stuck {

/// The courses of one family: as many as fit, each with its place, and then one too many.
struct Crowd {
  struct Course {
    Id structure = 0;
    Meeting time;
    int room = 0;
    Ids needs;
  };

  Draft draft;  ///< Has the structures and features.
  std::vector<Course> fitting;
  Course extra;
  std::vector<Rule> rules;  ///< If there are any, one professor or cohort has all the courses and the rules.
  std::vector<Ids> halls;   ///< Otherwise the features of each room that is large enough.
};

inline constexpr int morning = 8 * hour;

/// Classes of `length` in the `span` minutes from `open`, planted at each of `offsets` on `used_days`.
inline Crowd daily_crowd(int open_days, int used_days, int length, int open, int span,
                         const std::vector<int>& offsets) {
  Crowd crowd;
  crowd.extra.structure = crowd.draft.add_structure(single_days(open_days), length, open, span);
  for (int day = 0; day < used_days; ++day)
    for (const int offset : offsets)
      crowd.fitting.push_back({crowd.extra.structure, meeting(on_day(day), open + offset, length), 0, {}});
  return crowd;
}

inline std::vector<int> spaced(int count, int step) {
  std::vector<int> offsets(count);
  for (int i = 0; i < count; ++i) offsets[i] = i * step;
  return offsets;
}

/// Whole half hours, less than `length`.
inline int too_little_for(int length, Dice& dice) {
  return half_hour * dice.between(0, length / half_hour - 1);
}

/// The hours of a day admit k classes, so d days hold k d of them.
inline Crowd capped_days(Dice& dice, int open_days, int used_days) {
  const int length = half_hour * dice.between(3, 6);
  const int each_day = dice.between(1, 2);
  const int span = hour * dice.between(9, 13);
  Crowd crowd = daily_crowd(open_days, used_days, length, morning, span, spaced(each_day, length));
  crowd.rules = {hard_rule(Rule::Kind::max_hours_a_day, each_day * length + too_little_for(length, dice))};
  return crowd;
}

inline Crowd hours_a_day(Dice& dice) {
  const int days = dice.between(3, 5);
  return capped_days(dice, days, days);
}

/// Either rule alone would leave room: a fifth day, or a further class each day.
inline Crowd days_and_hours(Dice& dice) {
  const int days = dice.between(2, 4);
  Crowd crowd = capped_days(dice, 5, days);
  crowd.rules.push_back(hard_rule(Rule::Kind::max_days, days));
  return crowd;
}

/// The break lies within the day, which is too short for it and k + 1 classes.
inline Crowd lunch(Dice& dice) {
  constexpr int noon = 12 * hour;
  const int days = dice.between(3, 5);
  const int length = half_hour * dice.between(2, 5);
  const int each_day = dice.between(2, 3);
  const int rest = half_hour * dice.between(1, 2);
  std::vector<int> offsets = spaced(each_day, length);
  for (int i = 1; i < each_day; ++i) offsets[i] += rest;
  const int span = (each_day + 1) * length + too_little_for(rest, dice);
  Crowd crowd = daily_crowd(days, days, length, noon - length, span, offsets);
  const int from = noon - half_hour * dice.between(0, 2);
  crowd.rules = {lunch_rule(rest, from, noon + rest + half_hour * dice.between(0, 2))};
  return crowd;
}

/// A run holds r classes, so k + 1 need k / r pauses, each a half hour on this grid. The day is shorter.
inline Crowd hours_in_a_row(Dice& dice) {
  const int days = dice.between(3, 5);
  const int length = half_hour * dice.between(2, 4);
  const int in_run = dice.between(1, 2);
  const int each_day = dice.between(2, 3);
  std::vector<int> offsets = spaced(each_day, length);
  for (int i = 0; i < each_day; ++i) offsets[i] += half_hour * (i / in_run);
  const int span = (each_day + 1) * length + too_little_for(half_hour * (each_day / in_run), dice);
  Crowd crowd = daily_crowd(days, days, length, morning, span, offsets);
  crowd.rules = {hard_rule(Rule::Kind::max_hours_in_a_row, in_run * length + too_little_for(length, dice))};
  return crowd;
}

/// Each course takes a day for itself, whatever its length.
inline Crowd different_days(Dice& dice) {
  const int days = dice.between(3, 6);
  const int span = hour * dice.between(6, 13);
  Crowd crowd;
  for (int day = 0; day <= days; ++day) {
    const int length = half_hour * dice.between(2, 6);
    const Id structure = crowd.draft.add_structure(single_days(days), length, morning, span);
    crowd.extra.structure = structure;
    if (day < days) crowd.fitting.push_back({structure, meeting(on_day(day), morning, length), 0, {}});
  }
  crowd.rules = {hard_rule(Rule::Kind::different_days)};
  return crowd;
}

/// The day is too short for k + 1 classes and the k gaps between them.
inline Crowd minimum_gap(Dice& dice) {
  const int days = dice.between(3, 5);
  const int length = half_hour * dice.between(2, 4);
  const int each_day = dice.between(1, 3);
  const int gap = half_hour * dice.between(1, 3);
  const int span = (each_day + 1) * length + (each_day - 1) * gap + too_little_for(gap, dice);
  Crowd crowd = daily_crowd(days, days, length, morning, span, spaced(each_day, length + gap));
  crowd.rules = {hard_rule(Rule::Kind::min_gap, gap)};
  return crowd;
}

/// A day has time for k classes. If they meet once, d days hold k d. If they meet on Mon Wed or on Tue Thu,
/// fewer than four days admit one of those patterns, and so k classes.
inline Crowd few_days(Dice& dice) {
  const int days = dice.between(2, 3);
  const int length = half_hour * dice.between(2, 4);
  const int each_day = dice.between(3, 5);
  const int span = each_day * length + too_little_for(length, dice);
  Crowd crowd;
  if (dice.chance(50)) {
    crowd = daily_crowd(5, days, length, morning, span, spaced(each_day, length));
  } else {
    crowd.extra.structure = crowd.draft.add_structure({0b101, 0b1010}, length, morning, span);
    for (const int offset : spaced(each_day, length))
      crowd.fitting.push_back({crowd.extra.structure, meeting(0b101, morning + offset, length), 0, {}});
  }
  crowd.rules = {hard_rule(Rule::Kind::max_days, days)};
  return crowd;
}

/// Repeats the courses, which fill one room, in each of `rooms`.
inline void fill_halls(Crowd& crowd, int rooms) {
  const std::vector<Crowd::Course> one_room = crowd.fitting;
  for (int room = 1; room < rooms; ++room)
    for (Crowd::Course course : one_room) {
      course.room = room;
      crowd.fitting.push_back(course);
    }
  crowd.halls.resize(rooms);
}

/// A room has time for k classes a day, and minutes to spare that no class can use.
inline Crowd long_classes(Dice& dice) {
  const int days = dice.between(3, 5);
  const int length = half_hour * dice.between(5, 8);
  const int each_day = dice.between(1, 2);
  const int span = each_day * length + half_hour + too_little_for(length - half_hour, dice);
  Crowd crowd = daily_crowd(days, days, length, morning, span, spaced(each_day, length));
  fill_halls(crowd, dice.between(2, 4));
  return crowd;
}

/// Tue Thu is full, so one class of 75 minutes meets on Mon Wed. There it covers two of the hourly places of
/// the Mon Wed Fri classes, which have one to spare.
inline Crowd mixed_days(Dice& dice) {
  const int span = 3 * hour * dice.between(1, 3);
  Crowd crowd;
  const Id thrice = crowd.draft.add_structure({0b10101}, 50, morning, span, hour);
  const Id twice = crowd.draft.add_structure({0b101, 0b1010}, 75, morning, span, dice.chance(50) ? 90 : 30);
  for (const int offset : spaced(span / 90, 90))
    crowd.fitting.push_back({twice, meeting(0b1010, morning + offset, 75), 0, {}});
  for (const int offset : spaced(span / hour, hour))
    crowd.fitting.push_back({thrice, meeting(0b10101, morning + offset, 50), 0, {}});
  fill_halls(crowd, dice.between(2, 3));
  crowd.fitting.pop_back();
  crowd.extra.structure = twice;
  return crowd;
}

/// Each feature is in two neighbouring rooms of a ring. No one feature is short of places, nor are all the
/// rooms, since one has no feature. The ring as a whole is.
inline Crowd room_features(Dice& dice) {
  const int days = dice.between(3, 5);
  const int length = half_hour * dice.between(3, 6);
  const int each_day = dice.between(1, 2);
  const int span = each_day * length + too_little_for(length, dice);
  Crowd crowd = daily_crowd(days, days, length, morning, span, spaced(each_day, length));
  const auto ring = static_cast<Id>(dice.between(3, 4));
  fill_halls(crowd, static_cast<int>(ring));
  for (Id room = 0; room < ring; ++room) {
    crowd.draft.semester.features.push_back("feature " + std::to_string(room + 1));
    crowd.halls[room] = {room, (room + 1) % ring};
  }
  crowd.halls.emplace_back();
  for (Crowd::Course& course : crowd.fitting) course.needs = {static_cast<Id>(course.room)};
  crowd.extra.needs = {dice.below(ring)};
  return crowd;
}

/// Every hour of every room is taken.
inline Crowd too_few_rooms(Dice& dice) {
  const int hours = dice.between(4, 10);
  Crowd crowd;
  crowd.extra.structure = crowd.draft.add_structure({0b10101}, 50, morning, hours * hour, hour);
  for (const int offset : spaced(hours, hour))
    crowd.fitting.push_back({crowd.extra.structure, meeting(0b10101, morning + offset, 50), 0, {}});
  fill_halls(crowd, dice.between(1, 4));
  return crowd;
}

}  // namespace horario::testing::stuck
