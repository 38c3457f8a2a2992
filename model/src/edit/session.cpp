#include "edit/session.hpp"

#include <horario/model/read.hpp>

#include "base/describe.hpp"
#include "base/locks.hpp"
#include "base/strings.hpp"
#include "base/wording.hpp"
#include "edit/carry_over.hpp"
#include "edit/error_text.hpp"
#include "edit/live_page.hpp"
#include "write/page/page.hpp"
#include "write/reports/place_text.hpp"

namespace horario::detail {
namespace {

constexpr int bad_request = 400;
constexpr int not_found = 404;
constexpr int conflict = 409;
constexpr int refused = 422;

struct Refusal : std::exception {
  Refusal(int code, Text why, std::string_view way_on = {})
      : status(code), reason(std::move(why)), offer(way_on) {}
  int status;
  Text reason;
  std::string_view offer;  ///< The request that would go on from here, if there is one.
};

Text carried_over_notice(const CarriedOver& carried) {
  constexpr std::size_t most_named = 10;
  Texts sentences{tr("The semester was read again, and your moves are kept. Look them over, and save.")};
  if (carried.dropped.size() > most_named)
    sentences.push_back(tr("No longer in the semester: {}.", n_sections(carried.dropped.size())));
  else if (!carried.dropped.empty())
    sentences.push_back(tr("No longer in the semester: {}.", and_list(verbatim(carried.dropped))));
  if (carried.enrolled_anew) sentences.push_back(tr("The students were given sections anew."));
  return joined(sentences, " ");
}

}  // namespace

Session::Session(const Semester& semester, std::optional<Timetable> start, std::vector<std::string> outputs,
                 std::vector<std::string> inputs, Language language)
    : language_(std::move(language)),
      history_(semester, std::move(outputs), std::move(inputs), language_),
      notice_(history_.open(std::move(start))) {
  const auto has_time = [](const Placement& place) { return !place.block.empty(); };
  const std::scoped_lock lock(mutex_);
  if (history_.is_blank() && !std::ranges::all_of(history_.present().placements, has_time)) improve();
}

std::string Session::data() const {
  return page_data(semester(), std::array{Page{"", &history_.present(), ""}}, language_);
}

void Session::follow_semester(std::function<Semester()> read) {
  const std::scoped_lock lock(mutex_);
  watch_.emplace(semester(), std::move(read));
}

std::string Session::page() {
  const std::scoped_lock lock(mutex_);
  return live_page(data(), reading_, language_);
}

std::string Session::unsaved_file() {
  const std::scoped_lock lock(mutex_);
  return history_.unsaved_file();
}

Editor::Reply Session::answer(std::string_view name, const Request& request) {
  const std::scoped_lock lock(mutex_);
  const auto reply = [this](int status, auto write) {
    return Editor::Reply{status, json_document(JsonWriter::Layout::compact, language_, [&](JsonWriter& json) {
                           write(json);
                           json.key("status").object([&] { write_status(json); });
                         })};
  };
  const auto decline = [&](const Refusal& refusal) {
    return reply(refusal.status, [&](JsonWriter& json) {
      json.member("error", refusal.reason);
      if (!refusal.offer.empty()) json.member("offer", refusal.offer);
    });
  };
  try {
    return reply(200, [&](JsonWriter& json) { act(name, request, json); });
  } catch (const Refusal& refusal) {
    return decline(refusal);
  } catch (const InputError& error) {
    return decline({refused, error_text(error, language_)});
  }
}

void Session::act(std::string_view name, const Request& request, JsonWriter& json) {
  if (name == "status") return;
  if (name == "timetable") {
    json.member("data", data());
    return json.key("locked").values(with_their_parts(semester(), history_.present().locked));
  }
  if (name == "stop") return improving_ ? improver_->stop() : void();
  if (!place_in("options; clearing; move; clear; lock; unlock; undo; redo; improve; save; keep; reread",
                name))
    throw Refusal(not_found, tr("There is no such request."));
  // All the rest are about the timetable that the page has seen, which another tab may have changed.
  if (!request.revision) throw Refusal(bad_request, tr("The request names no revision."));
  if (request.revision != history_.revision())
    throw Refusal(conflict,
                  tr("The timetable has changed elsewhere, so that was not done. This is the new one."));
  if (name == "options")
    return write_live_options(json, semester(), history_.present(), options_for(section_of(request)));
  if (name != "clearing") return change(name, request);
  PlaceOption& option = option_of(request);
  if (!option.clearing)
    option.clearing =
        clear_block(semester(), history_.present(), option.move.section, option.move.placement.block);
  write_live_clearing(json, semester(), history_.present(), *option.clearing);
}

void Session::change(std::string_view name, const Request& request) {
  if (improving_) throw Refusal(conflict, tr("The solver is at work. Stop it, or wait for it."));
  if (name == "move") {
    const PlaceOption& option = option_of(request);
    if (!option.valid()) {
      const Violation& first = option.violations.front();
      throw Refusal(refused, as_text(first.message, first.wording) + ".");
    }
    move(option.move, {});
  } else if (name == "clear") {
    // Only moves that were shown can be accepted.
    const std::optional<Clearing>& clearing = option_of(request).clearing;
    if (!clearing || clearing->status != Status::solved)
      throw Refusal(conflict, tr("Those moves are no longer on offer. Ask again."));
    move(clearing->own, clearing->others);
  } else if (name == "lock" || name == "unlock") {
    lock(section_of(request), name == "lock");
  } else if (name == "improve") {
    improve();
  } else if (name == "save" || name == "keep") {
    save(name == "keep");
  } else if (name == "reread") {
    read_again();
  } else if (name == "undo" ? history_.can_undo() : history_.can_redo()) {
    name == "undo" ? history_.undo() : history_.redo();
    notice_ = name == "undo" ? tr("Undone.") : tr("Redone.");
  }
}

Id Session::section_of(const Request& request) const {
  if (!request.section || *request.section >= semester().sections.size())
    throw Refusal(bad_request, tr("There is no such section."));
  return static_cast<Id>(*request.section);
}

const std::vector<PlaceOption>& Session::options_for(Id section) {
  if (const std::pair wanted(history_.revision(), section); listed_ != wanted) {
    options_ = options_of(semester(), history_.present(), section, false);
    listed_ = wanted;
  }
  return options_;
}

PlaceOption& Session::option_of(const Request& request) {
  if (const std::size_t count = options_for(section_of(request)).size();
      request.option.value_or(count) >= count)
    throw Refusal(bad_request, tr("There is no such place."));
  return options_[request.option.value_or(0)];
}

void Session::move(const Move& own, std::span<const Move> others) {
  Timetable next = history_.present();
  const bool was_out = next.placements[own.section].block.empty();
  make_move(semester(), own, next);
  for (const Move& other : others) make_move(semester(), other, next);
  if (was_out && !semester().students.empty()) enrol(semester(), next);
  history_.add(std::move(next));
  const std::string label = section_label(semester(), own.section);
  const Text place(place_text(semester(), own));
  notice_ = others.empty() ? tr("Moved {} to {}.", label, place)
                           : tr_n("Moved {1} to {2}, and {0} other section.",
                                  "Moved {1} to {2}, and {0} other sections.", others.size(), label, place);
}

void Session::lock(Id section, bool locked) {
  Timetable next = history_.present();
  if (locked && next.placements[section].block.empty()) throw Refusal(refused, tr("Give it a time first."));
  set_lock(semester(), next, section, locked);
  history_.add(std::move(next));
  const std::string label = section_label(semester(), section);
  notice_ = locked ? tr("Locked {}.", label) : tr("Unlocked {}.", label);
}

void Session::improve() {
  improving_ = true;
  notice_ = {};
  improver_.emplace(semester(), history_.present(), seed_++, language_, [this](Improver::Result result) {
    const std::scoped_lock lock(mutex_);
    improving_ = false;
    notice_ = std::move(result.notice);
    try {
      if (result.better) history_.add(std::move(*result.better));
    } catch (const InputError& error) {
      notice_ = error_text(error, language_);
    }
  });
}

void Session::save(bool keep_theirs) {
  if (watch_ && watch_->has_changed())
    throw Refusal(conflict, tr("Not saved: the semester has changed since it was read."), "reread");
  if (const auto changed = history_.files().changed_elsewhere(); !changed.empty() && !keep_theirs)
    throw Refusal(conflict, tr("Not saved: another program has changed {}.", and_list(verbatim(changed))),
                  "keep");
  const std::vector<std::string> copies = history_.save();
  const Text saved = and_list(verbatim(history_.files().paths()));
  if (copies.empty())
    notice_ = tr("Saved to {}.", saved);
  else
    notice_ = tr("Saved to {}. What was there before is kept as {}.", saved, and_list(verbatim(copies)));
}

void Session::read_again() {
  if (!watch_) throw Refusal(not_found, tr("There is no such request."));
  auto [now, watch] = watch_->read_again();
  CarriedOver carried = carry_over(semester(), history_.present(), now);
  Text notice = carried_over_notice(carried);
  history_.start_over(std::move(now), std::move(carried.timetable));
  watch_ = std::move(watch);
  notice_ = std::move(notice);
  ++reading_;
}

void Session::write_status(JsonWriter& json) {
  json.member("reading", reading_);
  json.member("revision", history_.revision());
  json.member("saved", history_.is_saved());
  json.member("undo", history_.can_undo());
  json.member("redo", history_.can_redo());
  json.member("notice", notice_);
  if (!improving_) return;
  const Progress progress = improver_->progress();
  json.key("improving").object([&] {
    json.member("steps", progress.nodes);
    json.member("best", progress.cost);
  });
}

}  // namespace horario::detail
