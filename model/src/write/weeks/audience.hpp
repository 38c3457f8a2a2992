// Whose week a grid or a calendar shows.
#pragma once

#include <horario/model/publish.hpp>

namespace horario::detail {

struct Audience {
  std::string name;
  std::vector<Id> sections;
  bool is_room = false;  ///< Then meetings of its sections in other rooms are not its own.
};

[[nodiscard]] std::vector<Audience> cohort_audiences(const Semester& semester, const Language& language);
[[nodiscard]] std::vector<Audience> professor_audiences(const Semester& semester);

/// The professor or cohort of `options`, or else everyone, named in its language. Throws InputError.
[[nodiscard]] Audience chosen_audience(const Semester& semester, const PublishOptions& options);

}  // namespace horario::detail
