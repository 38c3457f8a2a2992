// A semester, for Horario and for the peers.
#pragma once

#include "subject.hpp"

namespace horario::bench {

/// Whether a TimesOnly states all of it: there is no room or professor to choose, and no hard rule.
[[nodiscard]] bool is_times_only(const Semester& semester);

/// A peer may refute one that is `listed_impossible` on its dealt weeks alone.
[[nodiscard]] SharedSubject semester_subject(Semester semester, bool listed_impossible);

}  // namespace horario::bench
