// The live page of `horario edit`, apart from the server that carries it. docs/editing.md describes it.
#pragma once

#include <functional>
#include <horario/model/timetable.hpp>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace horario {

namespace detail {
class Session;
}

class Editor {
 public:
  struct Reply {
    int status;  ///< As in HTTP.
    std::string json;
  };

  /// Opens unsaved work if there is any, or else `start`, or else what was last saved to `outputs`; with none
  /// of these it begins to solve. `semester` must outlive this. Throws InputError.
  Editor(const Semester& semester, std::optional<Timetable> start, std::vector<std::string> outputs,
         std::vector<std::string> other_inputs = {}, const Language& language = {});
  ~Editor();
  Editor(const Editor&) = delete;
  Editor& operator=(const Editor&) = delete;

  /// From now on, Save notices a change to the semester's files, and offers to go on with what `read` gives.
  /// That reads the semester as it was read at first, or throws InputError.
  void follow_semester(std::function<Semester()> read);

  /// HTML, which posts its requests to names beside its own address.
  [[nodiscard]] std::string page();
  /// Answers one of them. Their names and bodies are the page's own, and may change with any release.
  [[nodiscard]] Reply answer(std::string_view name, std::string_view body);
  /// The file that holds the work until it is saved; empty if all is saved.
  [[nodiscard]] std::string unsaved_file();

 private:
  std::unique_ptr<detail::Session> session_;
};

}  // namespace horario
