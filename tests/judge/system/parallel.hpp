// Runs independent jobs on every core.
#pragma once

#include "settings.hpp"
#include "waiting.hpp"

#include <atomic>
#include <functional>

namespace judge {

using Jobs = std::vector<std::function<void()>>;

// Jobs start in their order. An exception is passed on, once all that started have ended.
inline void in_parallel(const Settings& settings, const Jobs& jobs, Waiting* waiting = nullptr) {
    std::atomic<std::size_t> next = 0;
    std::vector<std::exception_ptr> errors(settings.jobs);
    const auto work = [&](std::exception_ptr& error) {
        try {
            for (std::size_t i; (i = next++) < jobs.size();) {
                if (waiting) waiting->progress(std::to_string(100 * i / jobs.size()) + '%');
                jobs[i]();
            }
        } catch (...) {
            next = jobs.size();
            error = std::current_exception();
        }
    };
    std::vector<std::thread> workers;
    workers.reserve(errors.size());
    for (std::exception_ptr& error : errors) workers.emplace_back([&] { work(error); });
    for (std::thread& worker : workers) worker.join();
    for (const std::exception_ptr& error : errors)
        if (error) std::rethrow_exception(error);
}

} // namespace judge
