// Answers the live page's requests.
#pragma once

#include <horario/model/editor.hpp>
#include <horario/model/options.hpp>
#include <span>

#include "edit/history.hpp"
#include "edit/improver.hpp"
#include "edit/semester_watch.hpp"
#include "write/json/json_writer.hpp"

namespace horario::detail {

/// The whole numbers that a request gives.
struct Request {
  std::optional<std::uint64_t> revision;
  std::optional<std::uint64_t> section;
  std::optional<std::uint64_t> option;
};

class Session {
 public:
  Session(const Semester& semester, std::optional<Timetable> start, std::vector<std::string> outputs,
          std::vector<std::string> inputs, Language language);
  /// The search is stopped, and what it has found is kept.
  ~Session() { improver_.reset(); }
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;

  void follow_semester(std::function<Semester()> read);
  [[nodiscard]] std::string page();
  [[nodiscard]] Editor::Reply answer(std::string_view name, const Request& request);
  [[nodiscard]] std::string unsaved_file();

 private:
  void act(std::string_view name, const Request& request, JsonWriter& json);
  void change(std::string_view name, const Request& request);
  [[nodiscard]] Id section_of(const Request& request) const;
  [[nodiscard]] const std::vector<PlaceOption>& options_for(Id section);
  [[nodiscard]] PlaceOption& option_of(const Request& request);
  void move(const Move& own, std::span<const Move> others);
  void lock(Id section, bool locked);
  void improve();
  /// With `keep_theirs`, it goes on though another program changed a file.
  void save(bool keep_theirs);
  void read_again();
  void write_status(JsonWriter& json);
  [[nodiscard]] std::string data() const;
  [[nodiscard]] const Semester& semester() const { return history_.semester(); }

  Language language_;
  std::mutex mutex_;  ///< The improver's thread ends by changing what follows.
  History history_;
  std::optional<SemesterWatch> watch_;
  std::uint64_t reading_ = 0;  ///< How often the semester was read again.
  Text notice_;
  /// The revision and the section that `options_` are of.
  std::optional<std::pair<std::uint64_t, Id>> listed_;
  std::vector<PlaceOption> options_;
  bool improving_ = false;
  std::uint64_t seed_ = 0;
  std::optional<Improver> improver_;
};

}  // namespace horario::detail
