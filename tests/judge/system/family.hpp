// What a running command and all its descendants have used so far. It is part of launch.cpp.
#pragma once

#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <dirent.h>
#include <map>
#include <set>
#include <string>
#include <unistd.h>

#ifdef __APPLE__
#include <libproc.h>
#include <mach/mach_time.h>
#endif

namespace family {

struct Usage {
    long long milliseconds = 0, kilobytes = 0;
    bool wants_a_processor = false; // some thread has one, or is waiting for one
};

// The folder of each thread under /proc. Systems other than Linux give none.
inline std::map<pid_t, std::string> threads_of(pid_t process) {
    std::map<pid_t, std::string> threads;
    const std::string folder = "/proc/" + std::to_string(process) + "/task/";
    DIR* const list = opendir(folder.c_str());
    while (const dirent* const thread = list ? readdir(list) : nullptr)
        if (const pid_t id = std::atoi(thread->d_name)) threads[id] = folder + thread->d_name;
    if (list) closedir(list);
    return threads;
}

inline std::set<pid_t> children_of(pid_t parent) {
    std::set<pid_t> children;
    for (const auto& [thread, folder] : threads_of(parent)) {
        std::FILE* const file = std::fopen((folder + "/children").c_str(), "r");
        for (int pid; file && std::fscanf(file, "%d", &pid) == 1;) children.insert(pid);
        if (file) std::fclose(file);
    }
    return children;
}

// The fields of a folder's stat file from the state on, or nothing.
inline std::string status_in(const std::string& folder) {
    char line[1024] = "";
    if (std::FILE* const file = std::fopen((folder + "/stat").c_str(), "r")) {
        line[std::fread(line, 1, sizeof line - 1, file)] = 0;
        std::fclose(file);
    }
    const char* const name_end = std::strrchr(line, ')');
    return name_end && name_end[1] ? name_end + 2 : "";
}

// A thread that runs or is ready to run, or 0.
inline pid_t working_thread(pid_t process) {
    for (const auto& [thread, folder] : threads_of(process))
        if (status_in(folder)[0] == 'R') return thread;
    return 0;
}

#ifdef __APPLE__
inline Usage usage_of(pid_t command) {
    mach_timebase_info_data_t tick;
    mach_timebase_info(&tick);
    pid_t group[256] = {};
    proc_listpids(PROC_PGRP_ONLY, command, group, sizeof group);
    Usage usage;
    for (const pid_t pid : group) {
        proc_taskinfo info = {};
        if (pid != 0) proc_pidinfo(pid, PROC_PIDTASKINFO, 0, &info, sizeof info);
        usage.wants_a_processor = usage.wants_a_processor || info.pti_numrunning > 0;
        usage.kilobytes += info.pti_resident_size / 1024;
        usage.milliseconds +=
            (info.pti_total_user + info.pti_total_system) * tick.numer / tick.denom / 1000000;
    }
    return usage;
}
#else
// Its time includes that of the children that it has waited for.
inline void add_process(pid_t pid, Usage& usage) {
    // First come 11 other fields, then 4 times, 6 other fields, and the resident pages.
    long long ticks[4], pages;
    if (std::sscanf(status_in("/proc/" + std::to_string(pid)).c_str(),
                    "%*s %*s %*s %*s %*s %*s %*s %*s %*s %*s %*s %lld %lld %lld %lld "
                    "%*s %*s %*s %*s %*s %*s %lld",
                    ticks, ticks + 1, ticks + 2, ticks + 3, &pages) != 5)
        return;
    usage.wants_a_processor = usage.wants_a_processor || working_thread(pid) != 0;
    usage.milliseconds += (ticks[0] + ticks[1] + ticks[2] + ticks[3]) * 1000 / sysconf(_SC_CLK_TCK);
    usage.kilobytes += pages * (sysconf(_SC_PAGESIZE) / 1024);
    for (const pid_t child : children_of(pid)) add_process(child, usage);
}

// Descendants whose parent has died are now our own children.
inline Usage usage_of(pid_t command) {
    std::set<pid_t> roots = children_of(getpid());
    roots.insert(command);
    Usage usage;
    for (const pid_t root : roots) add_process(root, usage);
    return usage;
}
#endif

} // namespace family
