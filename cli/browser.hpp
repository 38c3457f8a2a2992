#pragma once

#include <functional>
#include <string>

namespace horario::cli {

/// Without one, xdg-open would start a text browser in our terminal.
[[nodiscard]] bool has_desktop();

/// Asks the desktop to open an address, and does not wait. `on_failure` may be called later, on another
/// thread.
void open_in_browser(const std::string& address, std::function<void()> on_failure);

}  // namespace horario::cli
