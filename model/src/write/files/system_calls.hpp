// What the files of this folder share. They alone in the library call the operating system to write.
#pragma once

#include <cerrno>
#include <system_error>

namespace horario::detail {

/// Throws the std::system_error of the call that has just failed.
[[noreturn]] inline void throw_errno() { throw std::system_error(errno, std::generic_category()); }

}  // namespace horario::detail
