// Long waits: tells the user what one is for, and puts an end to it.
#pragma once

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <csignal>
#include <cstdio>
#include <string>
#include <thread>
#include <unistd.h>

namespace judge {

// Time in which we stood still, as after Ctrl-Z, does not count.
class Deadline {
public:
    explicit Deadline(int seconds) : left_(std::chrono::seconds(seconds)) {
        std::signal(SIGCONT, [](int) { ++restarts; });
    }
    bool passed() const {
        const Clock::time_point now = Clock::now();
        if (restarts_seen_ == restarts) left_ -= now - looked_;
        looked_ = now, restarts_seen_ = restarts;
        return left_ < Clock::duration::zero();
    }

private:
    using Clock = std::chrono::steady_clock;
    static inline std::atomic<int> restarts = 0;
    mutable Clock::duration left_;
    mutable Clock::time_point looked_ = Clock::now();
    mutable int restarts_seen_ = restarts;
};

// It stays silent for the first two seconds of its life, and then writes a line to standard error.
// On a terminal that line shows the progress, and is wiped at the end.
class Waiting {
public:
    explicit Waiting(std::string what) : what_(std::move(what)), thread_([this] { watch(); }) {}
    ~Waiting() {
        set([&] { over_ = true; });
        wake_.notify_one();
        thread_.join();
    }

    void progress(const std::string& text) {
        set([&] { progress_ = text + ", "; });
    }

private:
    template <class Change> void set(Change change) {
        const std::lock_guard<std::mutex> lock(mutex_);
        change();
    }

    void watch() {
        std::unique_lock<std::mutex> lock(mutex_);
        const auto ends_within = [&](int milliseconds) {
            return wake_.wait_for(lock, std::chrono::milliseconds(milliseconds),
                                  [&] { return over_; });
        };
        if (ends_within(2000)) return;
        if (!isatty(STDERR_FILENO)) return void(std::fprintf(stderr, "%s ...\n", what_.c_str()));
        for (int quarters = 8; quarters == 8 || !ends_within(250); ++quarters)
            std::fprintf(stderr, "\r%.44s ... %s%d s\x1b[K", what_.c_str(), progress_.c_str(),
                         quarters / 4);
        std::fputs("\r\x1b[K", stderr);
    }

    std::string what_, progress_;
    bool over_ = false;
    std::mutex mutex_;
    std::condition_variable wake_;
    std::thread thread_;
};

} // namespace judge
