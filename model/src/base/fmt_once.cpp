// The one copy of fmt's implementation. Other files include <fmt/core.h>, which only declares it.
// Debian has no archive of fmt, and its shared library would bring the shared libstdc++ to start-up.
#define FMT_HEADER_ONLY
#include <fmt/format.h>

namespace horario::detail {

// Taking their addresses makes the compiler emit them. They stay weak, so a program may link fmt itself too.
[[gnu::used]] std::string (*const fmt_vformat)(fmt::string_view, fmt::format_args) = &fmt::vformat;
[[gnu::used]] void (*const fmt_assert_fail)(const char*, int, const char*) = &fmt::detail::assert_fail;

}  // namespace horario::detail
