// A value that follows from constant data, and is worked out only if someone asks for it.
#pragma once

#include <atomic>
#include <mutex>
#include <optional>

namespace horario::detail {

/// Any thread may ask, and all see one value.
template <class Item>
class Lazy {
 public:
  Lazy() = default;
  /// Only what is being built is moved, and nobody has asked yet.
  Lazy(Lazy&& /*other*/) noexcept {}
  Lazy& operator=(Lazy&&) = delete;
  ~Lazy() = default;

  /// The first call stores what `make()` returns.
  template <class Make>
  const Item& get(Make make) const {
    if (!ready()) {
      const std::scoped_lock lock(mutex_);
      if (!item_) item_.emplace(make());
      ready_.store(true, std::memory_order_release);
    }
    return *item_;  // NOLINT(bugprone-unchecked-optional-access): it is ready.
  }
  [[nodiscard]] bool ready() const { return ready_.load(std::memory_order_acquire); }

 private:
  mutable std::mutex mutex_;
  mutable std::atomic<bool> ready_ = false;
  mutable std::optional<Item> item_;
};

}  // namespace horario::detail
