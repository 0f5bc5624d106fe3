// Runs independent jobs on every core.
#pragma once

#include "../settings.hpp"

#include <atomic>
#include <functional>
#include <future>

namespace judge {

// Jobs start in their order. The first exception is passed on, once all that started have ended.
inline void in_parallel(const std::vector<std::function<void()>>& jobs) {
    std::atomic<std::size_t> next = 0;
    const auto work = [&] {
        try {
            for (std::size_t i; (i = next++) < jobs.size();) jobs[i]();
        } catch (...) {
            next = jobs.size();
            throw;
        }
    };
    std::vector<std::future<void>> workers(std::max(1, std::stoi(setting("JOBS", "2"))));
    for (auto& worker : workers) worker = std::async(std::launch::async, work);
    for (auto& worker : workers) worker.get();
}

} // namespace judge
