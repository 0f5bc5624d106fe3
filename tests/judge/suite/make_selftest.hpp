// make selftest: runs programs of doctest's tests.
#pragma once

#include "unit_tests.hpp"

namespace judge {

// Many of these tests mostly wait for a limit to pass, so more of them run than there are cores.
inline int run_the_selftests(Settings settings, const Command& programs) {
    UnitTests tests(settings, programs, "selftest", Limits());
    Jobs jobs;
    tests.add_jobs(jobs);
    settings.jobs += 1;
    {
        Waiting waiting("Testing the tools");
        in_parallel(settings, jobs, &waiting);
    }
    return tests.report(20, 200).finish();
}

} // namespace judge
