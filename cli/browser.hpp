#pragma once

#include <string>

namespace horario::cli {

/// Asks the desktop to open an address, and does not wait. False if there is no desktop to ask.
bool open_in_browser(const std::string& address);

}  // namespace horario::cli
