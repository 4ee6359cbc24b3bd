#pragma once

#include <chrono>
#include <functional>
#include <limits>
#include <utility>

namespace antidim {

enum class Stage { kDistances, kAtLeast, kSearch };

// Carries progress out of long work, and its time limit in.
class Monitor {
 public:
  using Listener = std::function<void(Stage stage, double fraction)>;
  static constexpr double kNoLimit = std::numeric_limits<double>::infinity();

  explicit Monitor(double limitSeconds = kNoLimit, Listener listener = {})
      : limitSeconds_(limitSeconds), listener_(std::move(listener)) {}

  [[nodiscard]] double elapsed() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }
  [[nodiscard]] double limitSeconds() const { return limitSeconds_; }
  [[nodiscard]] bool expired() const { return limitSeconds_ != kNoLimit && elapsed() >= limitSeconds_; }
  // The share of the time limit that has passed.
  [[nodiscard]] double timeUsed() const { return expired() ? 1 : elapsed() / limitSeconds_; }
  // For a part of the work that has the same deadline, but whose progress would mislead.
  [[nodiscard]] Monitor silenced() const { return Monitor(limitSeconds_ - elapsed()); }

  // Tells the listener, at most ten times a second.
  void report(Stage stage, double fraction) {
    if (!listener_) return;
    const double now = elapsed();
    if (now - lastReport_ < kReportInterval) return;
    lastReport_ = now;
    listener_(stage, fraction);
  }

 private:
  using Clock = std::chrono::steady_clock;
  static constexpr double kReportInterval = 0.1;

  Clock::time_point start_ = Clock::now();
  double limitSeconds_;
  double lastReport_ = 0;
  Listener listener_;
};

// For progress: `done` of `total` as a fraction.
inline double share(std::size_t done, std::size_t total) {
  return total == 0 ? 1 : static_cast<double>(done) / static_cast<double>(total);
}

}  // namespace antidim
