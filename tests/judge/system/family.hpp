// What a running command and all its descendants have used so far. It is part of launch.cpp.
#pragma once

#include <cstdio>
#include <cstring>
#include <dirent.h>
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
};

// Linux lists them for each thread. Other systems give none.
inline std::set<pid_t> children_of(pid_t parent) {
    std::set<pid_t> children;
    const std::string folder = "/proc/" + std::to_string(parent) + "/task/";
    DIR* const threads = opendir(folder.c_str());
    while (const dirent* const thread = threads ? readdir(threads) : nullptr) {
        std::FILE* const file = std::fopen((folder + thread->d_name + "/children").c_str(), "r");
        for (int pid; file && std::fscanf(file, "%d", &pid) == 1;) children.insert(pid);
        if (file) std::fclose(file);
    }
    if (threads) closedir(threads);
    return children;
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
        usage.kilobytes += info.pti_resident_size / 1024;
        usage.milliseconds +=
            (info.pti_total_user + info.pti_total_system) * tick.numer / tick.denom / 1000000;
    }
    return usage;
}
#else
// Its time includes that of the children that it has waited for.
inline void add_process(pid_t pid, Usage& usage) {
    char line[1024] = "";
    if (std::FILE* const file =
            std::fopen(("/proc/" + std::to_string(pid) + "/stat").c_str(), "r")) {
        line[std::fread(line, 1, sizeof line - 1, file)] = 0;
        std::fclose(file);
    }
    // After the name come 11 other fields, 4 times, 6 other fields, and the resident pages.
    const char* const name_end = std::strrchr(line, ')');
    long long ticks[4], pages;
    if (!name_end ||
        std::sscanf(name_end,
                    ") %*s %*s %*s %*s %*s %*s %*s %*s %*s %*s %*s %lld %lld %lld %lld "
                    "%*s %*s %*s %*s %*s %*s %lld",
                    ticks, ticks + 1, ticks + 2, ticks + 3, &pages) != 5)
        return;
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
